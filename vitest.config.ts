import { globSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { configDefaults, defineConfig } from 'vitest/config'

const ALL = '{packages,examples,test}/**/*.test.ts'

/** Only `test:long` runs these. */
const LONG = [
  'test/small-heap/*.test.ts',
  'test/{browser,faults,compiled/conformance,declarations,extensible-types}.test.ts',
  'packages/cli/test/*/{corpus,servers}.test.ts',
]

/** Both runs have these. `test:long` tries more cases, on every adapter, and reads the corpus. */
const growingTests = () =>
  globSync(ALL, { cwd: import.meta.dirname, exclude: ['**/node_modules'] }).filter((file) =>
    /support\/runs\.ts|adapterNames|CORPUS/.test(readFileSync(`${import.meta.dirname}/${file}`, 'utf8')),
  )

export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'long'
      ? { include: [...LONG, ...growingTests()], env: { LONG_RUN: 'true' } }
      : { include: [ALL], exclude: [...configDefaults.exclude, ...LONG] }),
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 30_000,
    silent: 'passed-only',
    hookTimeout: 60_000,
    // Tests load the built packages as Node does, not through Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/compiled\/\w+\.js$/] } },
    typecheck: {
      enabled: mode !== 'long',
      include: ['{packages/*/test,test}/**/*.test-d.ts'],
      tsconfig: 'test/tsconfig.json',
    },
  },
}))
