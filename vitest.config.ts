import { globSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const ALL = '{packages,examples,test}/**/*.test.ts'

/** Only `test:long` runs these. */
const LONG = [
  'test/small-heap/*.test.ts',
  'test/{browser,faults,compiled/conformance,declarations,extensible-types}.test.ts',
  'packages/cli/test/*/{corpus,servers}.test.ts',
]

const filesOf = (patterns: string | string[]) =>
  globSync(patterns, { cwd: import.meta.dirname, exclude: ['**/node_modules'] }).map((file) =>
    file.replaceAll('\\', '/'),
  )

const says = (file: string, pattern: RegExp) => pattern.test(readFileSync(`${import.meta.dirname}/${file}`, 'utf8'))

/** Both runs have these. `test:long` tries more cases, on every adapter, and reads the corpus. */
const isGrowing = (file: string) => says(file, /support\/runs\.ts|adapterNames|CORPUS/)

/**
 * The files of one project share their modules, which saves loading the CLI or every framework for each. Those that change
 * something global are isolated. The CLI turns off zod's generated code, so its tests keep to themselves.
 */
function projectOf(file: string): string {
  if (says(file, /vi\.mock|jitless|opentelemetry|'msw|\.test\.ts'/)) return 'isolated'
  return says(file, /support\/(cli|drift|import|compiled)\.ts/) ? 'cli' : 'shared'
}

function projectsFor(mode: string) {
  const long = filesOf(LONG)
  const files = filesOf(ALL).filter((file) =>
    mode === 'long' ? long.includes(file) || isGrowing(file) : !long.includes(file),
  )
  const typecheck = {
    enabled: true,
    include: ['{packages/*/test,test}/**/*.test-d.ts'],
    tsconfig: 'test/tsconfig.json',
  }
  return ['cli', 'shared', 'isolated'].map((name) => ({
    extends: true as const,
    test: {
      name,
      include: files.filter((file) => projectOf(file) === name),
      isolate: name === 'isolated',
      ...(name === 'isolated' && mode !== 'long' && { typecheck }),
    },
  }))
}

export default defineConfig(({ mode }) => ({
  test: {
    projects: projectsFor(mode),
    env: mode === 'long' ? { LONG_RUN: 'true' } : {},
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 30_000,
    silent: 'passed-only',
    hookTimeout: 60_000,
    // Tests load the built packages as Node does, not through Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/compiled\/\w+\.js$/] } },
  },
}))
