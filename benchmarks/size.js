import { measureBundles } from './harness/bundles.js'
import { sizeTable } from './report/tables.js'

const bundles = await measureBundles()
console.log(sizeTable(bundles))
if (bundles.some(({ bytes, target = Infinity }) => bytes > target)) process.exitCode = 1
