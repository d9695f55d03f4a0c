import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    testTimeout: 30_000,
    silent: 'passed-only',
    hookTimeout: 60_000,
    // Tests load the built packages as Node does, not through Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    typecheck: { enabled: true, include: ['{packages/*/test,test}/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
  },
})
