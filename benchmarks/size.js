import { measureBundles } from './harness/bundles.js'
import { sizeTable } from './report/tables.js'

const bundles = await measureBundles()
console.log(sizeTable(bundles).text)
for (const { name, bytes, ceiling } of bundles.filter((one) => one.bytes > one.ceiling)) {
  console.error(`${name}: ${bytes} bytes is over the ceiling of ${ceiling}.`)
  process.exitCode = 1
}
