import Module, { createRequire } from 'node:module'

// Vite's aliases do not reach `require`, with which React DOM and Testing Library load React.
const here = createRequire(import.meta.url)
const resolve = Module._resolveFilename

Module._resolveFilename = (request, ...rest) => {
  const renamed = request.replace(/^(react|react-dom)(?=\/|$)/, '$1-18')
  return renamed === request ? resolve.call(Module, request, ...rest) : here.resolve(renamed)
}
