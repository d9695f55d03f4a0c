import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** Only `test:long` runs these. It runs all others too, with more cases, on every adapter, and with the corpus. */
const LONG = [
  'test/small-heap/*.test.ts',
  'test/{browser,faults,compiled/conformance.isolated,declarations,extensible-types}.test.ts',
  'test/compiled/{build-step,corpus,privacy,types,written}.test.ts',
  'packages/cli/test/*/{corpus,servers}.test.ts',
  'packages/cli/test/drift/{history,ids.isolated,oracle,property,versions-oracle}.test.ts',
]

const everywhere = (name: string) => `{packages,examples,test}/**/${name}`

/** A file that changes something global, such as by mocking a module, gets modules of its own. */
const ISOLATED = [everywhere('*.isolated.test.ts')]

/** The CLI turns off zod's generated code for good, so the files that may load it keep to themselves. */
const CLI = ['{packages/cli,test}/**/*.test.ts', everywhere('*.cli.test.ts')]

const TYPE_TESTS = {
  enabled: true,
  include: ['{packages/*/test,test}/**/*.test-d.ts'],
  tsconfig: 'test/tsconfig.json',
}

/** The files of one project share their modules, which saves loading the CLI or every framework for each. */
function projectsFor(isLong: boolean) {
  const skipped = ['**/node_modules/**', ...(isLong ? [] : LONG)]
  return [
    { name: 'cli', include: CLI, exclude: [...skipped, ...ISOLATED], isolate: false },
    {
      name: 'shared',
      include: [everywhere('*.test.ts')],
      exclude: [...skipped, ...ISOLATED, ...CLI],
      isolate: false,
      setupFiles: ['test/support/shared-project.ts'],
    },
    { name: 'isolated', include: ISOLATED, exclude: skipped, ...(!isLong && { typecheck: TYPE_TESTS }) },
  ].map((test) => ({ extends: true as const, test }))
}

export default defineConfig(({ mode }) => ({
  test: {
    projects: projectsFor(mode === 'long'),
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
