import { measureBundles } from './harness/bundles.js'
import { sizeTable } from './report/tables.js'

// The targets are missed, so this fails. `--no-growth` still shows that, but fails only when a
// bundle has grown past its ceiling, which may be lowered and never raised.
const limit = process.argv.includes('--no-growth') ? 'ceiling' : 'target'

const bundles = await measureBundles()
console.log(sizeTable(bundles))
for (const bundle of bundles.filter((one) => one.bytes > one[limit])) {
  console.error(`${bundle.name}: ${bundle.bytes} bytes is over the ${limit} of ${bundle[limit]}.`)
  process.exitCode = 1
}
