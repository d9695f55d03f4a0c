// The routes as they were defined, bundled with the code that they use and with no other.

import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { currentForm, type NamedRoute, prepareRoute } from '@routelock/contracts/internal'
import { literal } from '@routelock/contracts/internal-compile'
import type { Plugin, PluginBuild } from 'esbuild'
import { InputError, messageOf } from '../io/input-error.ts'
import { esbuild } from '../io/on-demand.ts'
import { describeRoutes } from '../load-contracts/describe-module.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import { HEADER } from './original-of.ts'
import { pruneBundle } from './prune-bundle.ts'
import { withoutHistory } from './without-history.ts'
import { accessorOf, exportsOf, treeOf } from './write-module.ts'

const packageOf = (file: string): string =>
  dirname(file) === file || existsSync(join(file, 'package.json')) ? file : packageOf(dirname(file))

/** Whether an import that looks like a package is a path alias for a file of the importer's own package. */
async function isAlias(bundler: PluginBuild, path: string, importer: string): Promise<boolean> {
  const options = { kind: 'import-statement', importer, resolveDir: dirname(importer), pluginData: true } as const
  const { path: file } = await bundler.resolve(path, options)
  return isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file) && packageOf(file) === packageOf(importer)
}

const leavingPackages: Plugin = {
  name: 'leave-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, importer, pluginData }) =>
      pluginData || isAbsolute(path) || (isAbsolute(importer) && (await isAlias(bundler, path, importer)))
        ? undefined
        : { path, external: true },
    )
  },
}

/** A route keeps the date that its marks gave it, since the bundle has no marks. */
function fromModule(named: NamedRoute): string {
  const date = currentForm(prepareRoute(named.route)).route['~version']
  const source = `all${accessorOf(named)}`
  return date ? `Object.assign(${source}, { '~version': ${literal(date)} })` : source
}

/** `exports` are statements that take what they export from `all`. */
async function bundle(module: string, exports: string[], aliases: string[] = []): Promise<string> {
  const isFile = existsSync(module)
  const { outputFiles } = await esbuild().build({
    stdin: {
      contents: [`import * as all from ${literal(isFile ? resolve(module) : module)}`, ...exports].join('\n'),
      resolveDir: process.cwd(),
    },
    // The bundle names each CommonJS file from this folder.
    absWorkingDir: isFile ? dirname(resolve(module)) : process.cwd(),
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    plugins: [leavingPackages],
  })
  const pruned = pruneBundle(withoutHistory(outputFiles[0]?.text ?? ''), aliases)
  // Only without whitespace does esbuild drop every comment.
  const bare = esbuild().transformSync(pruned, { minifyWhitespace: true, legalComments: 'none' }).code
  return HEADER + esbuild().transformSync(bare).code
}

/** The module that a browser loads for the routes that could not be compiled. */
export const bundleOriginal = (module: string, routes: NamedRoute[]): Promise<string> =>
  bundle(module, [
    `export const routes = ${treeOf(routes, 0, fromModule)}`,
    "export { wireOf } from '@routelock/contracts/runtime-original'",
  ])

/** Each route's part of a snapshot, code included. It does not depend on which schemas are exported. */
function describe(contracts: Contracts): string {
  try {
    return JSON.stringify(describeRoutes({ ...contracts, names: new Map() }).document)
  } catch (error) {
    return messageOf(error)
  }
}

/** Pruning cannot see every way in which one statement changes another's value, so its result is run and compared. */
async function expectSameRoutes(module: string, contracts: Contracts, code: string): Promise<void> {
  const quiet = () => ({ mistakes: new Map<string, string>() })
  const expected = describe(contracts)
  const outcome = await loadContracts(module, { ...quiet(), code }).then(describe, (error: Error) => error)
  if (outcome === expected) return
  // Routes that hold the time or a random value differ from one run to the next.
  if (typeof outcome === 'string' && describe(await loadContracts(module, quiet())) !== expected) return
  throw new InputError(
    `${module}: its routes depend on a side effect of code that they do not refer to, and such code is not published. Build each value in the expression that declares it.${typeof outcome === 'string' ? '' : ` Without that code: ${outcome.message}`}`,
  )
}

/** The module that `snapshot`, `check` and `diff` read in place of the compiled one. */
export async function bundleDefinitions(module: string, contracts: Contracts): Promise<string> {
  const routes = exportsOf(contracts.exported, (local, tree) => `const ${local} = ${tree}`, fromModule)
  // A snapshot calls a schema by the name of its export.
  const names = [...contracts.names.values()]
  const schemas = names.map(
    (name, index) => `const $schema${index} = all[${literal(name)}]\nexport { $schema${index} as ${literal(name)} }`,
  )
  const code = await bundle(module, [...routes, ...schemas], names)
  await expectSameRoutes(module, contracts, code)
  return code
}
