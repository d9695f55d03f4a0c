import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { listExported, type NamedRoute, pathOf, warningsOf } from '@routelock/contracts/internal'
import { type Contracts as Collected, collectContracts } from '@routelock/openapi/internal'
import type { BuildFailure, Plugin } from 'esbuild'
import { config } from 'zod/v4/core'
import { DEFINITIONS, originalOf } from '../compile/original-of.ts'
import { InputError, messageOf } from '../io/input-error.ts'
import { esbuild } from '../io/on-demand.ts'
import { setStage } from '../io/progress.ts'
import { warn } from '../io/warn.ts'
import { checkingEncodings } from './encodings.ts'
import { locator, type SourceLine, watchingDefinitions } from './locate.ts'
import { withoutCode } from './members.ts'

export interface Contracts extends Collected {
  /** Where a route is defined, if that was asked for and its source is at hand. */
  sourceOf(route: object): SourceLine | undefined
  /** Every route, once for each place in which the module exports it. */
  exported: NamedRoute[]
  /** The value of `beside`. */
  beside?: unknown
}

export interface Loading {
  /** Whether to find out where each route is defined. */
  locating?: boolean
  /** The folder from which zod and the contracts package are found, if not the module's own. */
  packagesIn?: string
  /** Collects the definitions that are mistakes, by name, in place of an error. */
  mistakes?: Map<string, string>
  /** JavaScript to run in place of the file's own text. */
  code?: string
  /** An expression to bundle with the module, so that what it imports is what the module has. `all` is the module. */
  beside?: string
}

/** Installed JavaScript is loaded from where it is. All else is bundled, so any TypeScript syntax and path alias works. */
const leaveInstalled = (packagesIn: string | undefined): Plugin => ({
  name: 'leave-installed',
  setup(bundler) {
    bundler.onResolve({ filter: /.*/ }, async ({ path, pluginData, kind, resolveDir, importer }) => {
      if (pluginData) return
      const from = packagesIn && /^(zod|@routelock\/contracts)$/.test(path) ? packagesIn : resolveDir
      // Compiled routes are read as their originals, which only the main entry of the client takes.
      const wanted = path === '@routelock/client/compiled' ? '@routelock/client' : path
      const found = await bundler.resolve(wanted, { kind, resolveDir: from, importer, pluginData: true })
      // A frontend's module may name compiled routes, which have no schemas.
      const original = originalOf(found.path)
      // Definitions are bundled even if they are installed, since those from CommonJS need the banner's `require`.
      if (original === `./${DEFINITIONS}`) return { path: join(dirname(found.path), DEFINITIONS) }
      if (original) return bundler.resolve(original, { kind, resolveDir: dirname(found.path) })
      if (!/[\\/]node_modules[\\/].*\.[cm]?js$/.test(found.path))
        return from === resolveDir && wanted === path ? undefined : found
      return { path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href, external: true }
    })
  },
})

const replacing = (file: string, contents: string): Plugin => ({
  name: 'replace-entry',
  setup(bundler) {
    bundler.onLoad({ filter: /./ }, ({ path }) => (path === realpathSync(file) ? { contents } : undefined))
  },
})

async function importModule(
  specifier: string,
  { locating = false, packagesIn, code, beside }: Loading,
): Promise<{ exports: Record<string, unknown> } & Pick<Contracts, 'sourceOf' | 'beside'>> {
  const isFile = existsSync(specifier)
  if (!isFile && /^[./]|\.[cm]?[jt]sx?$/.test(specifier)) throw new InputError(`${specifier}: there is no such file`)
  const target = isFile ? resolve(specifier) : specifier
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'routelock-')))
  const outfile = join(folder, 'contracts.mjs')
  const home = JSON.stringify(pathToFileURL(resolve(specifier)).href)
  try {
    await esbuild().build({
      stdin: {
        contents: `import * as all from ${JSON.stringify(target)}\nexport default all\nexport const beside = ${beside}`,
        resolveDir: process.cwd(),
      },
      absWorkingDir: process.cwd(),
      bundle: true,
      format: 'esm',
      platform: 'node',
      outfile,
      logLevel: 'silent',
      plugins: [
        ...(locating ? [watchingDefinitions] : []),
        ...(code ? [replacing(target, code)] : []),
        leaveInstalled(packagesIn),
        checkingEncodings,
      ],
      sourcemap: locating && 'external',
      sourcesContent: false,
      define: { 'import.meta.url': home, 'import.meta.dirname': JSON.stringify(dirname(resolve(specifier))) },
      banner: { js: `const require = process.getBuiltinModule('module').createRequire(${home});` },
    })
    const loaded = await import(pathToFileURL(outfile).href)
    return { exports: loaded.default, beside: loaded.beside, sourceOf: locating ? locator(outfile) : () => undefined }
  } catch (error) {
    const [first] = (error as BuildFailure).errors ?? []
    if (first?.detail instanceof InputError) throw first.detail
    if (first?.location?.file === '<stdin>')
      throw new InputError(`${specifier}: there is no such module or installed package`)
    const place = first?.location
      ? `${first.location.file}:${first.location.line}:${first.location.column + 1}`
      : specifier
    throw new InputError(`${place}: the module could not be loaded: ${first?.text ?? messageOf(error)}`)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function printWarnings({ routes }: Collected): void {
  for (const { name, route, prepared } of routes)
    for (const warning of warningsOf(prepared)) warn(`Route ${name}, ${route.method} ${pathOf(prepared)}: ${warning}`)
}

/** Runs a contracts module, and checks every route that it exports. */
export async function loadContracts(specifier: string, loading: Loading = {}): Promise<Contracts> {
  // Each schema parses a handful of values here, too few for zod's generated code to pay.
  config({ jitless: true })
  setStage('Loading the contracts')
  const { exports, ...found } = await importModule(specifier, loading)
  try {
    const plain = withoutCode(exports) as object
    const collected = collectContracts(plain, loading.mistakes)
    if (!loading.mistakes) printWarnings(collected)
    return { ...collected, ...found, exported: listExported(plain).filter(({ route }) => !route.until) }
  } catch (error) {
    throw new InputError(`${specifier}: ${messageOf(error)}`)
  }
}
