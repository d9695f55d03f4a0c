import { copyFile, readFile } from 'node:fs/promises'
import { basename, resolve } from 'node:path'
import type { Plugin } from 'esbuild'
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

const APART = '?apart'

/**
 * Gives some entry points their own copy of each module. An app's esbuild splits code by file, so a page with compiled routes
 * would load all that a route which loads its original uses of any file that the two have in common.
 */
export const buildingApart = (entries: string[]): Plugin => ({
  name: 'building-apart',
  setup(bundler) {
    const files = entries.map((entry) => resolve(`src/${entry}.ts`))
    bundler.onLoad({ filter: /./ }, async ({ path, suffix }) => {
      if (suffix !== APART && !files.includes(path)) return
      const contents = (await readFile(path, 'utf8')).replaceAll(
        'contracts/internal-http',
        'contracts/internal-runtime',
      )
      return { contents, loader: 'ts', pluginData: APART }
    })
    bundler.onResolve({ filter: /^(\.|eventsource-parser)/ }, async ({ path, resolveDir, kind, pluginData }) =>
      pluginData === APART ? { ...(await bundler.resolve(path, { resolveDir, kind })), suffix: APART } : undefined,
    )
  },
})
