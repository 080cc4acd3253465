// Jest with jsdom resolves the signal library to its browser build, which is an ES module, and then
// cannot load that. The CommonJS build lies beside it.
try {
  module.exports = require('@preact/signals-core')
} catch {
  const file = require.resolve('@preact/signals-core').replace(/\.module\.js$/, '.js')
  // Bundlers refuse a plain `require` of a path that is computed.
  module.exports = Reflect.get(module, 'require')(file)
}
