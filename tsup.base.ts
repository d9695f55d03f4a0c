import { copyFile } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Options } from 'tsup'

/** Builds a package's entry points as ESM and CommonJS, with types for each. */
export function packageBuild(entries: string[], options: Options = {}): Options {
  return {
    entry: Object.fromEntries(entries.map((path) => [basename(path), `src/${path}.ts`])),
    format: ['esm', 'cjs'],
    target: 'es2022',
    splitting: true,
    // This has Rollup write the CommonJS. Sucrase, the default, takes a class's field for the export of the same name.
    treeshake: true,
    removeNodeProtocol: false,
    clean: true,
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    ...options,
  }
}

/** For a library that is bundled in, because it has no CommonJS build of its own. */
export const withLicenceOf = (library: string): Options => ({
  onSuccess: () =>
    copyFile(`node_modules/${library}/LICENSE`, `dist/${library.replace(/^@/, '').replace('/', '-')}.LICENSE`),
})
