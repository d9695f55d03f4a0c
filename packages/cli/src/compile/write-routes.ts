// The routes with their schemas, written from their values. So only what is part of a route can be in the output.
import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import type { BodyKind, Route } from '@routelock/contracts'
import { currentForm, isSchema, type NamedRoute, prepareRoute } from '@routelock/contracts/internal'
import { fieldsOf, literal, plainMetaOf } from '@routelock/contracts/internal-compile'
import { config, locales } from 'zod/v4/core'
import { InputError, messageOf } from '../io/input-error.ts'
import { describeRoutes } from '../load-contracts/describe-module.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import { nameOfPlace, OutputModule, Unwritable } from './output-module.ts'
import type { PackageEntry } from './package-entry.ts'
import type { Surroundings } from './packages.ts'
import type { Published } from './published.ts'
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

/** An app has to get the very class, object or function that it imports from the package, and whatever it has made of it. */
function sharingExports(
  surroundings: Surroundings,
  entry: PackageEntry | undefined,
  routes: NamedRoute[],
): Surroundings {
  function addressOf(value: unknown): ReturnType<Surroundings['addressOf']> {
    const name = Object(value) === value ? surroundings.exportOf(value) : undefined
    return (
      surroundings.addressOf(value) ??
      (name && entry?.names.has(name) ? { specifier: entry.specifier, keys: [name] } : undefined)
    )
  }
  const isLive = (variable: string, route: string) =>
    routes.some(({ name, keys }) => name === route && entry?.names.has(keys[0] as string)) &&
    surroundings.isAssigned(variable)
  return { ...surroundings, addressOf, isLive }
}

/**
 * The module that a browser loads for the routes that could not be compiled. A route of an installed package is only
 * imported. So is one that cannot be written down: from the package's entry, or else from its source.
 */
export function writeOriginal(
  compiling: Compiling,
  routes: NamedRoute[],
  { entry, out }: { entry: PackageEntry | undefined; out: string },
  imported: Map<string, Unwritable> = new Map(),
): { code: string; notes: string[] } {
  const { module, contracts, published } = compiling
  const writer = new RouteWriter(sharingExports(contracts, entry, routes), published)
  const isFile = existsSync(module)
  const notes: string[] = []
  function write(named: NamedRoute): string {
    const cause = imported.get(named.name)
    if (isFile && !cause) return writer.write(named)
    const built = entry?.names.has(named.keys[0] as string) ? entry.specifier : undefined
    const specifier = isFile ? (built ?? relative(out, module).replaceAll('\\', '/')) : module
    const advice = built ? '' : " Publish that too, or build your package's entry first."
    if (cause)
      notes.push(`${nameOfPlace(cause.place)} uses ${cause.what}, so its route is imported from ${specifier}.${advice}`)
    return writer.out.refer({ specifier, keys: [] }) + accessorOf(named)
  }
  try {
    if (isFile) writer.writeMessages()
    const code = writer.out.finish([
      `export const routes = ${treeOf(routes, 0, write)}`,
      `export { wireOf } from '${RUNTIME_ORIGINAL}'`,
    ])
    const copies = writer.out.classes.map(
      ({ name, place }) =>
        `${place} has a second class ${name}, whose instances are not yours. Export it from your package's entry, and build that first.`,
    )
    for (const [variable, place] of writer.out.variables)
      notes.push(
        `${place} reads ${variable} when it loads, since its value may be a secret. Have your bundler define it.`,
      )
    if (entry?.needs && code.includes(` from ${literal(entry.specifier)}`))
      notes.push(
        `original.js imports your package's entry, which needs ${entry.needs}, so no browser's bundle of the output will build. Move that code to another entry point.`,
      )
    return { code, notes: [...notes, ...new Set(copies)] }
  } catch (error) {
    if (!(error instanceof Unwritable) || imported.has(error.place.route)) throw error
    return writeOriginal(compiling, routes, { entry, out }, imported.set(error.place.route, error))
  }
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
async function changedBy(code: string, module: string, contracts: Contracts): Promise<string[]> {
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
  return differing.filter((name) => again.get(name) === expected.get(name))
}

/** The module that `snapshot`, `check` and `diff` read in place of the compiled one. */
export async function writeDefinitions({
  module,
  contracts,
  published,
}: Compiling): Promise<{ code: string; notes: string[] }> {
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
  // Without the project's functions, it holds only data and zod's own code.
  const changed = published.notes().length ? await changedBy(code, module, contracts) : []
  const note = (name: string) =>
    `A snapshot of the output has other code for ${name} than one of the source, so a check of the two asks for a review.`
  return { code, notes: changed.map(note) }
}
