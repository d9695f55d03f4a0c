// The routes with their schemas, written from their values. So only what is part of a route can be in the output.
import { existsSync } from 'node:fs'
import type { BodyKind, Route } from '@routelock/contracts'
import { currentForm, isSchema, type NamedRoute, prepareRoute } from '@routelock/contracts/internal'
import { fieldsOf, literal, plainMetaOf } from '@routelock/contracts/internal-compile'
import { config, locales } from 'zod/v4/core'
import { InputError, messageOf } from '../io/input-error.ts'
import { describeRoutes } from '../load-contracts/describe-module.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import { OutputModule } from './output-module.ts'
import type { PackageEntry } from './package-entry.ts'
import type { Surroundings } from './packages.ts'
import type { Published } from './published.ts'
import { readFunction } from './read-function.ts'
import { CONTRACTS, RUNTIME_ORIGINAL, SchemaWriter } from './schema-writer.ts'
import { accessorOf, exportsOf, treeOf } from './write-module.ts'

/** A contracts module that is being compiled. */
export interface Compiling {
  module: string
  contracts: Contracts & Surroundings
  published: Published
}

const INFO = ['method', 'pathSuffix', 'verbatimCookies', '~version', 'extensible'] as const
const DOCUMENTATION = ['summary', 'description', 'tags', 'security', 'deprecated', 'deprecation', 'unstable'] as const
const REQUEST = ['params', 'query', 'headers', 'cookies', 'body'] as const

function writePath(parts: string[]): string {
  const pieces = parts.map((part, index) => (index % 2 ? `\`\${params[${literal(part)}]}\`` : literal(part)))
  return parts.length > 1 ? `(params) => ${pieces.join(' + ')}` : pieces.join('')
}

class RouteWriter {
  readonly out: OutputModule
  readonly schemas: SchemaWriter
  private readonly written = new Map<Route, string>()

  constructor(surroundings: Surroundings, published: Published, names?: Map<unknown, string>) {
    this.out = new OutputModule(published)
    this.schemas = new SchemaWriter(this.out, surroundings, names)
  }

  /** Today's form has no marks, and so leads to no older schema and no conversion. */
  write({ route: declared, name }: NamedRoute): string {
    const known = this.written.get(declared)
    if (known) return known
    const { route, template } = currentForm(prepareRoute(declared))
    const fields = this.out.at({ route: name, path: [] }, () => [
      ...[...INFO, ...DOCUMENTATION, ...REQUEST].map((key) => [key, this.writePart(key, route[key])]),
      ['path', writePath(template.parts)],
      ['meta', route.meta && literal(plainMetaOf(route))],
      ['responses', this.out.under('responses', () => this.writeEach(route.responses))],
    ])
    const local = this.out.declare(this.out.call(CONTRACTS, 'defineRoute', fieldsOf(fields)))
    this.written.set(declared, local)
    return local
  }

  private writePart(key: string, part: unknown): string | undefined {
    return part === undefined ? undefined : this.out.under(key, () => this.writeDeclared(part))
  }

  private writeEach(parts: object): string {
    return fieldsOf(Object.entries(parts).map(([key, part]) => [key, this.writePart(key, part)]))
  }

  private writeDeclared(declared: unknown): string {
    const { '~response': isResponse, body, headers, description, refuse, kind, place } = Object(declared)
    if (isSchema(declared) || !(isResponse || (kind && place))) return this.schemas.values.write(declared)
    if (!isResponse) return this.writeBody(declared as BodyKind)
    const parts = { body: this.writeDeclared(body), headers: this.writePart('headers', headers) }
    const response = this.out.call(CONTRACTS, 'response', fieldsOf({ ...parts, description: literal(description) }))
    // The function of a `refusal` is the server's. A description asks only whether there is one.
    return refuse ? `{ ...${response}, refuse() {} }` : response
  }

  private writeBody(declared: BodyKind): string {
    const { kind, schema, contentType, items = {}, members = {}, anyType, optional, framing, tolerance } = declared
    const framed = framing ? [literal(framing)] : []
    const own = schema && this.writeDeclared(schema)
    const typed = (more = {}) => fieldsOf({ contentType: literal(contentType), ...more })
    const given = {
      json: () => (anyType ? [own] : [own, typed()]),
      text: () => [typed({ schema: own })],
      binary: () => [typed()],
      form: () => [own],
      multipart: () => [own],
      ndjson: () => [this.writeDeclared(items.item), ...framed],
      sse: () => [this.writeEach(items), ...framed],
      media: () => [this.writeEach(members)],
    }[kind]()
    const body = this.out.call(CONTRACTS, anyType ? 'orAnyType' : kind, ...(given as string[]))
    const whole = optional ? this.out.call(CONTRACTS, 'optionalBody', body) : body
    return tolerance ? this.out.call(CONTRACTS, 'tolerant', whole, literal(tolerance)) : whole
  }

  /** The messages that the module has set up for every schema. */
  writeMessages(): void {
    const { customError, localeError } = config()
    const isEnglish = !localeError || `${localeError}` === `${locales.en().localeError}`
    const own = { ...(customError && { customError }), ...(!isEnglish && { localeError }) }
    if (!Object.keys(own).length) return
    const written = this.out.at({ route: 'z.config', path: [] }, () => this.schemas.values.write(own))
    this.out.add(this.out.call('zod/v4/core', 'config', written))
  }
}

/** An app has to get the very class that it imports from the package, and the very instances of it. */
function sharingClasses(surroundings: Surroundings, entry: PackageEntry | undefined): Surroundings {
  const isClass = (value: unknown) => typeof value === 'function' && !!readFunction(value)?.isClass
  function addressOf(value: unknown): ReturnType<Surroundings['addressOf']> {
    const isShared =
      isClass(value) || (typeof value === 'object' && isClass(Object.getPrototypeOf(value ?? {})?.constructor))
    const name = isShared ? surroundings.exportOf(value) : undefined
    return (
      surroundings.addressOf(value) ??
      (name && entry?.names.has(name) ? { specifier: entry.specifier, keys: [name] } : undefined)
    )
  }
  return { ...surroundings, addressOf }
}

/** The module that a browser loads for the routes that could not be compiled. An installed package is only imported. */
export function writeOriginal(
  { module, contracts, published }: Compiling,
  routes: NamedRoute[],
  entry: PackageEntry | undefined,
): { code: string; notes: string[] } {
  const writer = new RouteWriter(sharingClasses(contracts, entry), published)
  const imported = (named: NamedRoute) => writer.out.refer({ specifier: module, keys: [] }) + accessorOf(named)
  const isFile = existsSync(module)
  if (isFile) writer.writeMessages()
  const tree = treeOf(routes, 0, (named) => (isFile ? writer.write(named) : imported(named)))
  const code = writer.out.finish([`export const routes = ${tree}`, `export { wireOf } from '${RUNTIME_ORIGINAL}'`])
  const copies = writer.out.classes.map(
    ({ name, place }) =>
      `${place} has a second class ${name}, whose instances are not yours. Export it from your package's entry, and build that first.`,
  )
  return { code, notes: [...new Set(copies)] }
}

/** Each path's part of a snapshot, code included. It does not depend on which schemas are exported. */
function describe(contracts: Contracts): Map<string, string> {
  try {
    const { paths, components } = describeRoutes({ ...contracts, names: new Map() }).document
    const parts = Object.entries({ ...Object(paths), ...Object(components).schemas })
    return new Map(parts.map(([name, part]) => [name, JSON.stringify(part)]))
  } catch (error) {
    return new Map([['the routes', messageOf(error)]])
  }
}

/** A function may depend on more than its text and its variables, so what was written is run and compared. */
async function expectSameRoutes(module: string, contracts: Contracts, code: string): Promise<void> {
  const fail = (cause: string): never => {
    throw new InputError(`${module}: its routes cannot be written down as they are: ${cause}`)
  }
  const expected = describe(contracts)
  const actual = await loadContracts(module, { mistakes: new Map(), code }).then(describe, (error) =>
    fail(messageOf(error)),
  )
  const differing = [...expected.keys()].filter((name) => actual.get(name) !== expected.get(name))
  // What a function makes of an absent value may differ from one call to the next.
  const again = differing.length ? describe(contracts) : expected
  const changed = differing.filter((name) => again.get(name) === expected.get(name))
  if (changed.length) fail(`${changed.join(', ')} would change. Give each function there only plain values to use.`)
}

/** The module that `snapshot`, `check` and `diff` read in place of the compiled one. */
export async function writeDefinitions({ module, contracts, published }: Compiling): Promise<string> {
  const writer = new RouteWriter(contracts, published, contracts.names)
  const routes = exportsOf(
    contracts.exported,
    (local, tree) => `const ${local} = ${tree}`,
    (named) => writer.write(named),
  )
  writer.out.settle()
  // A snapshot calls a schema by the name of its export.
  const schemas = [...writer.schemas.exported].map(([name, local]) => `export { ${local} as ${literal(name)} }`)
  const code = writer.out.finish([...routes, ...schemas])
  await expectSameRoutes(module, contracts, code)
  return code
}
