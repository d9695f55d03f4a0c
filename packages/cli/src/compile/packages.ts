// The packages that a contracts module imports. What they export is imported by the output too, and so is not copied.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { types } from 'node:util'
import { literal } from '@routelock/contracts/internal-compile'
import type { Plugin } from 'esbuild'
import { config, locales } from 'zod/v4/core'
import { esbuild } from '../io/on-demand.ts'
import { closureOf } from '../load-contracts/closure.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import { memberOf } from '../load-contracts/members.ts'
import { parseModule } from './frozen-values.ts'
import { packageOf } from './package-entry.ts'
import { assignedIn } from './read-function.ts'

/** Where a value can be had. A global has no `specifier`. */
export interface Address {
  specifier?: string
  isRequired?: boolean
  keys: string[]
}

export interface Surroundings {
  addressOf(value: unknown): Address | undefined
  /** The `script` of the functions that are in the project's files, and not in an installed package. */
  ownScript: unknown
  /** The name under which the module itself exports a value. */
  exportOf(value: unknown): string | undefined
  /** The environment variable whose value is in a text, unless the source spells that out too. */
  variableIn(text: string): string | undefined
  /** Whether the project's code gives a variable of this name a second value. */
  isAssigned(name: string): boolean
  /** Whether a route had better be imported than get a copy of this variable, which may change. */
  isLive?(name: string, route: string): boolean
  /** The project's own code, as one module. */
  source: string
  /** The files that it is from. */
  files: string[]
  /** The packages that it imports only for what they do as they load. */
  bareImports: string[]
}

interface Imported {
  specifier: string
  file: string
  isRequired: boolean
}

/** Whether an import that looks like a package is a path alias for a file of the importer's own package. */
const isAlias = (file: string, importer: string) =>
  isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file) && packageOf(file) === packageOf(importer)

/** `source` is the project's own code. */
async function importsOf(module: string): Promise<{ imports: Imported[]; source: string; files: string[] }> {
  const found = new Map<string, Imported>()
  const listing: Plugin = {
    name: 'list-packages',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, async ({ path, importer, resolveDir, kind, pluginData }) => {
        if (pluginData || isAbsolute(path)) return
        const { path: file } = await bundler.resolve(path, { kind, importer, resolveDir, pluginData: true })
        if (isAbsolute(importer) && isAlias(file, importer)) return
        if (file && kind !== 'dynamic-import' && !file.endsWith('.json'))
          found.set(`${kind} ${path} ${file}`, { specifier: path, file, isRequired: kind === 'require-call' })
        return { path, external: true }
      })
    },
  }
  // zod's own wrappers, such as that of `superRefine`, use what its core exports.
  const contents = `import ${literal(resolve(module))}\nimport 'zod/v4/core'`
  const stdin = { contents, resolveDir: dirname(resolve(module)) }
  const options = { bundle: true, format: 'esm', platform: 'node', write: false, logLevel: 'silent' } as const
  // Loading the module meets the same mistake, and says where it is.
  const built = await esbuild()
    .build({
      ...options,
      stdin,
      ignoreAnnotations: true,
      treeShaking: false,
      metafile: true,
      absWorkingDir: process.cwd(),
      plugins: [listing],
    })
    .catch(() => {})
  const imports = [...found.keys()].sort().map((key) => found.get(key) as Imported)
  const files = Object.keys(built?.metafile.inputs ?? {}).flatMap((name) => (name === '<stdin>' ? [] : resolve(name)))
  return { imports, source: built?.outputFiles[0]?.text ?? '', files }
}

const GLOBALS = ['Array', 'BigInt', 'Date', 'Intl', 'JSON', 'Math', 'Number', 'Object', 'String', 'Symbol', 'crypto']
/** How many keys deep an export is looked for, as in `z.iso.date`. */
const EXPORT_DEPTH = 2
/** A shorter value of an environment variable is found in other text by chance. */
const SHORTEST_SECRET = 8

function addressesOf(roots: [unknown, Address][]): Map<unknown, Address> {
  const addresses = new Map<unknown, Address>([[process.env, { keys: ['process', 'env'] }]])
  let level = roots
  for (let depth = 0; level.length; depth++)
    level = level.flatMap(([value, address]) => {
      if (addresses.has(value) || (Object(value) !== value && typeof value !== 'symbol')) return []
      addresses.set(value, address)
      if (depth === EXPORT_DEPTH || typeof value === 'symbol' || types.isProxy(value)) return []
      return Object.getOwnPropertyNames(value).flatMap((key): [unknown, Address][] => {
        const { value: member, isGetter } = memberOf(value as object, key)
        // What zod's settings hold now was put there by the project.
        return isGetter || key === 'globalConfig' ? [] : [[member, { ...address, keys: [...address.keys, key] }]]
      })
    })
  return addresses
}

let hasConfigured = false

/** Loads a module, and gives ways to tell its own values from those around it. */
export async function loadWithPackages(module: string): Promise<Contracts & Surroundings> {
  const { imports, source, files } = existsSync(module)
    ? await importsOf(module)
    : { imports: [], source: '', files: [] }
  const loaders = imports.map(
    ({ file, isRequired }) => `async () => ${isRequired ? 'require' : 'import'}(${literal(file)})`,
  )
  // `--watch` loads the module again, and it may no longer have the settings that it had.
  if (hasConfigured) config({ customError: undefined, ...locales.en() })
  hasConfigured = /\bconfig\d*\(/.test(source)
  const contracts = await loadContracts(module, { beside: `() => [all, ${loaders}]` })
  const beside = contracts.beside as () => [object, ...(() => Promise<unknown>)[]]
  const [exports, ...loads] = beside()
  // An optional package may be unable to load, and then no route holds anything of it.
  const namespaces = await Promise.all(loads.map((load) => load().catch(() => undefined)))
  let addresses: Map<unknown, Address> | undefined
  function addressOf(value: unknown): Address | undefined {
    const name = typeof value === 'function' && memberOf(value, 'name').value
    if (typeof name === 'string' && Object(globalThis)[name] === value) return { keys: [name] }
    addresses ??= addressesOf([
      ...GLOBALS.map((key): [unknown, Address] => [Object(globalThis)[key], { keys: [key] }]),
      ...imports.map((own, index): [unknown, Address] => [namespaces[index], { ...own, keys: [] }]),
    ])
    return addresses.get(value)
  }
  const variables = Object.entries(process.env as Record<string, string>)
    .filter(([, value]) => value.length >= SHORTEST_SECRET && !source.includes(value))
    .sort(([, a], [, b]) => b.length - a.length)
  let assigned: Set<string> | undefined
  // A bundler tells two variables of one name apart by a number, which may differ from one bundle to the next.
  const unnumbered = (name: string) => name.replace(/\d+$/, '')
  function isAssigned(name: string): boolean {
    assigned ??= new Set([...assignedIn(parseModule(source))].map(unnumbered))
    return assigned.has(unnumbered(name))
  }
  return {
    ...contracts,
    source,
    files,
    isAssigned,
    bareImports: Array.from(source.matchAll(/^import "(?!zod\b|@routelock\/)(.*)";$/gm), ([, name]) => name as string),
    addressOf,
    ownScript: closureOf(beside).script,
    exportOf: (value) => Object.keys(exports).find((name) => memberOf(exports, name).value === value),
    variableIn: (text) => variables.find(([, value]) => text.includes(value))?.[0],
  }
}
