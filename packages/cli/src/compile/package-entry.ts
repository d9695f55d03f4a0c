// The entry of the package that the output is part of. A class or an enum that it exports needs no second copy.
import { existsSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { literal } from '@routelock/contracts/internal-compile'
import { esbuild } from '../io/on-demand.ts'

export interface PackageEntry {
  /** Its path from the output's folder. */
  specifier: string
  /** What it exports. */
  names: Set<string>
  hasTypes: boolean
  /** A module of Node's that it imports, and that a browser's bundler would not find. */
  needs: string | undefined
}

export const packageOf = (file: string): string =>
  dirname(file) === file || existsSync(join(file, 'package.json')) ? file : packageOf(dirname(file))

/** There is none until the package has been built, or if the output goes to another package than the module's. */
export async function packageEntryOf(module: string, out: string): Promise<PackageEntry | undefined> {
  const root = packageOf(dirname(resolve(out)))
  if (!existsSync(module) || root !== packageOf(resolve(module))) return
  try {
    const { name, exports, main } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    if (!exports && !main) return
    const { metafile } = await esbuild().build({
      stdin: { contents: `export * from ${literal(exports ? name : './')}`, resolveDir: root },
      absWorkingDir: root,
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'silent',
      plugins: [
        {
          name: 'leave-packages',
          setup: (bundler) =>
            bundler.onResolve({ filter: /^[^./]/ }, ({ importer }) =>
              importer === '<stdin>' ? undefined : { external: true },
            ),
        },
      ],
    })
    const file = join(root, `${metafile.inputs['<stdin>']?.imports[0]?.path}`)
    const specifier = relative(resolve(out), file).replaceAll('\\', '/')
    const names = new Set(Object.values(metafile.outputs)[0]?.exports)
    const hasTypes = existsSync(file.replace(/\.([cm]?)js$/, '.d.$1ts'))
    const needs = Object.values(metafile.inputs)
      .flatMap(({ imports }) => imports)
      .find(({ path, external }) => external && isBuiltin(path))?.path
    return specifier.startsWith('../') ? { specifier, names, hasTypes, needs } : undefined
  } catch {
    return
  }
}

/** The paths that a package's manifest gives for its entry, whether or not they exist yet: its code, and then its types. */
export function entryFilesOf(out: string): string[] {
  const root = packageOf(dirname(resolve(out)))
  try {
    const { exports, main } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    const pathIn = (target: unknown): unknown =>
      typeof target === 'object' && target
        ? pathIn(Object(target)['.'] ?? Object(target).import ?? Object(target).default)
        : target
    const file = resolve(root, `${pathIn(exports) ?? main}`)
    return /\.[cm]?js$/.test(file) && !file.startsWith(resolve(out) + sep)
      ? [file, file.replace(/\.([cm]?)js$/, '.d.$1ts')]
      : []
  } catch {
    return []
  }
}
