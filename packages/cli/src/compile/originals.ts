// What the output needs of the original module: its code for the routes that load it, and its source for the types.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Plugin, PluginBuild } from 'esbuild'
import { esbuild } from '../io/on-demand.ts'
import { HEADER } from './original-of.ts'

const isInstalled = (file: string) => /[\\/]node_modules[\\/]/.test(file)
const asSpecifier = (path: string) => (path.startsWith('.') ? path : `./${path}`).replaceAll(sep, '/')

const packageOf = (file: string): string =>
  dirname(file) === file || existsSync(join(file, 'package.json')) ? file : packageOf(dirname(file))

/** The file that an import leads to, unless that belongs to another package. */
async function ownFile(bundler: PluginBuild, path: string, importer: string): Promise<string | undefined> {
  const options = { kind: 'import-statement', importer, resolveDir: dirname(importer), pluginData: true } as const
  const { path: file } = await bundler.resolve(path, options)
  const isOwn =
    path.startsWith('.') || (isAbsolute(file) && !isInstalled(file) && packageOf(file) === packageOf(importer))
  return isOwn && file ? file : undefined
}

const leavingPackages: Plugin = {
  name: 'leave-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, importer, pluginData }) =>
      pluginData || (isAbsolute(importer) && (await ownFile(bundler, path, importer)))
        ? undefined
        : { path, external: true },
    )
  },
}

export async function bundleOriginal(specifier: string): Promise<string> {
  const target = existsSync(specifier) ? resolve(specifier) : specifier
  const { outputFiles } = await esbuild().build({
    stdin: {
      contents: `export * as routes from ${JSON.stringify(target)}\nexport { wireOf } from '@routelock/contracts/runtime-original'`,
      resolveDir: process.cwd(),
    },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    plugins: [leavingPackages],
  })
  // Its comments name each file from the working folder, which would make the output depend on that.
  return HEADER + esbuild().transformSync(outputFiles[0]?.text ?? '', { legalComments: 'inline' }).code
}

const IMPORT = /(\bfrom\s*|\bimport\s*\(?\s*)(['"])([^'"\n]+)\2/g

/** The project's own files that a module imports, for their types too, each with where its imports lead. */
async function importsFrom(entry: string): Promise<Map<string, Map<string, string>>> {
  const files = new Map([[entry, new Map<string, string>()]])
  const scan = async (bundler: PluginBuild) => {
    for (const [file, targets] of files)
      for (const [, , , path = ''] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
        const found =
          (await ownFile(bundler, path, file)) ?? (await ownFile(bundler, path.replace(/(\.js)?$/, '.d.ts'), file))
        if (found) targets.set(path, found)
        if (found && !files.has(found)) files.set(found, new Map())
      }
  }
  const plugins: Plugin[] = [{ name: 'scan', setup: (bundler) => bundler.onStart(() => scan(bundler)) }]
  await esbuild().build({ stdin: { contents: '' }, write: false, logLevel: 'silent', plugins })
  return files
}

/**
 * Writing declarations takes the compiler, and many seconds. So the types come from a copy of the source, which the
 * compiler of whoever installs it is told not to check. `entry` is the specifier of the module among the files.
 */
export async function copyForTypes(
  specifier: string,
): Promise<{ entry: string; files: Map<string, string>; sources: string[] }> {
  if (!existsSync(specifier)) return { entry: specifier, files: new Map(), sources: [] }
  const imports = await importsFrom(resolve(specifier))
  const sources = [...imports.keys()]
  let root = dirname(resolve(specifier))
  while (sources.some((file) => !file.startsWith(root + sep)) && root !== dirname(root)) root = dirname(root)
  const nameOf = (file: string) => join('types', relative(root, file))
  const specifierOf = (file: string, from: string) =>
    asSpecifier(relative(from, nameOf(file))).replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js')

  const files = new Map<string, string>()
  for (const [file, targets] of imports) {
    const text = readFileSync(file, 'utf8').replace(IMPORT, (whole, start, quote, path) => {
      const target = targets.get(path)
      return target ? `${start}${quote}${specifierOf(target, dirname(nameOf(file)))}${quote}` : whole
    })
    files.set(nameOf(file), file.endsWith('.json') ? text : `// @ts-nocheck\n${text.replace(/^#!.*/, '')}`)
    // A built module has its types beside it.
    const declarations = file.replace(/\.([cm]?)js$/, '.d.$1ts')
    if (declarations !== file && existsSync(declarations))
      files.set(nameOf(declarations), readFileSync(declarations, 'utf8'))
  }
  return { entry: specifierOf(resolve(specifier), '.'), files, sources }
}
