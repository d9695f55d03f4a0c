import { defineConfig } from 'tsup'

// A file for each module, so that a bundler can drop those that a frontend does not use.
export default defineConfig({
  entry: ['src/*.ts'],
  format: 'esm',
  clean: true,
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
})
