import { transformAsync } from '@babel/core'
import reactCompiler from 'babel-plugin-react-compiler'
import { defineConfig, type Plugin } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'
import { gcFlags } from '../../scripts/gc-flags.ts'

/** Compiles the tests' components, as an application would compile its own. */
const compileTests: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!filename.endsWith('.test.tsx')) return
    // Outlining would lift callbacks out of the test whose variables they use.
    const options = {
      panicThreshold: 'all_errors',
      include: ['test/**/*.test.tsx'],
      environment: { enableFunctionOutlining: false },
    }
    return transformAsync(source, {
      filename,
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: [[reactCompiler, options]],
      sourceMaps: true,
    })
  },
}

const react18 = [{ find: /^(react|react-dom)(\/.*)?$/, replacement: '$1-18$2' }]

export default defineConfig(({ mode }) => ({
  plugins: mode === 'compiled' ? [compileTests] : [],
  resolve: { alias: [...entryAliases, ...(mode === 'react-18' ? react18 : [])] },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    name: 'react',
    maxWorkers: '100%',
    include: ['test/**/*.test.{ts,tsx}'],
    environment: 'jsdom',
    setupFiles: [...(mode === 'react-18' ? ['test/require-react-18.ts'] : []), 'test/setup.ts'],
    execArgv: gcFlags,
    testTimeout: 60_000,
  },
}))
