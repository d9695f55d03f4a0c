// The types of what `routelock import` has written, from its values. That source says nothing that they do not, and the
// checker would take longer over a large API than all the rest of the command.
import { readFileSync } from 'node:fs'
import type { BodyKind, Route } from '@routelock/contracts'
import { isSchema, type Node, prepareRoute } from '@routelock/contracts/internal'
import { absenceOf, childrenOf, contains, literal, partsOf } from '@routelock/contracts/internal-compile'
import type { Contracts } from '../load-contracts/load-module.ts'

/** Only the checker knows this type. */
class NeedsChecker extends Error {}

const IMPORTED = /^\/\/ .* is written by `routelock import`/
const IMPORTS = ['import type * as $z from "zod"', 'import type * as $c from "@routelock/contracts"']
/** A type that is longer than this is declared once. */
const LONG = 100

const SIDES = ['output', 'input'] as const
const LEAVES = /^(string|number|boolean|bigint|date|file|null|unknown|any|never)$/
const WRAPPERS = /^Zod(Optional|Nullable|Default|Prefault)$/

const TEXT_OR_COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/g
/** An assertion, an enum, a brand or a type argument, which only an edit can have added. */
const FOR_THE_CHECKER = /(?<!\* )\bas (?!const\b)|\bsatisfies |\benum \w|\.brand\b|>\(|\bfunction\b/

/** The names of the constants that have a type, unless a file says more to the checker than that. */
function annotatedIn(files: string[]): string[] {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8')
    const code = text.replace(TEXT_OR_COMMENT, '')
    if (!IMPORTED.test(text) || FOR_THE_CHECKER.test(code)) throw new NeedsChecker()
    return Array.from(code.matchAll(/\b(?:const|let) ([\w$]+):/g), ([, name]) => name as string)
  })
}

const membersOf = (entries: [string, string][], modifier = '') =>
  `{ ${entries.map(([key, type]) => `${modifier}${/^[1-9]\d\d$/.test(key) ? key : literal(key)}: ${type}`).join('; ')} }`

const mapValues = <T>(all: object, write: (member: T) => string) =>
  Object.entries(all).map(([key, member]): [string, string] => [key, write(member)])

function constantType(value: unknown): string {
  if (Array.isArray(value)) return `readonly [${value.map(constantType)}]`
  return Object(value) === value ? membersOf(mapValues(value as object, constantType), 'readonly ') : literal(value)
}

class ValueTypes {
  private readonly declared: Map<string, string> = new Map()
  private readonly known = new Map<Node, string | undefined>()

  /** The schemas that contain themselves. As in the source, each has the types of its values, and not of its parts. */
  private readonly recursive: Node[]

  constructor(recursive: Node[]) {
    this.recursive = recursive
    for (const [index, node] of recursive.entries()) this.known.set(node, `$z.ZodType<output${index}, input${index}>`)
  }

  declarations(): string[] {
    const aliases = this.recursive.flatMap((node, index) =>
      SIDES.map((side) => `type ${side}${index} = ${this.valuesOf(node, side)}`),
    )
    return [...aliases, ...[...this.declared].map(([type, name]) => `type ${name} = ${type}`)]
  }

  /** It spells out only the way to a recursive schema, since an alias cannot reach itself through zod's types. */
  private valuesOf(node: Node, side: (typeof SIDES)[number]): string {
    const { fields, content } = partsOf(node)
    const { type, innerType, element, options, keyType, valueType, shape, catchall } = Object(fields)
    const inner = (child: Node): string => {
      if (this.recursive.includes(child)) return `${side}${this.recursive.indexOf(child)}`
      const recurs = contains(child, (own) => this.recursive.includes(own))
      return recurs ? `(${this.valuesOf(child, side)})` : `$z.${side}<${this.schema(child)}>`
    }
    if (content) return inner(content)
    if (element) return `${inner(element)}[]`
    if (options) return options.map(inner).join(' | ')
    if (type === 'optional' || type === 'nullable')
      return `${inner(innerType)} | ${type === 'optional' ? 'undefined' : 'null'}`
    if (keyType && this.schema(keyType) === '$z.ZodString') return `{ [key: string]: ${inner(valueType)} }`
    const members = Object.entries<Node>(shape ?? {}).map(([key, field]) => {
      const kind = `${partsOf(field).fields.type}`
      if (/fault|nullable|union|lazy/.test(kind) && absenceOf(field) !== 'refused') throw new NeedsChecker()
      return `${literal(key)}${kind === 'optional' ? '?' : ''}: ${inner(field)}`
    })
    if (!shape || catchall) throw new NeedsChecker()
    return `{ ${members.join('; ')} }`
  }

  route(route: Route): string {
    if (prepareRoute(route).history || '~whole' in route) throw new NeedsChecker()
    const { params, query, headers, body, responses, cookies, security, extensible = false } = route
    const schemes = security?.map((one) =>
      Object.fromEntries(Object.entries(one).map(([name, { description, flows, ...kept }]) => [name, kept])),
    )
    return `$c.Route<${[
      ...[params, query, headers, body].map((part) => this.part(part)),
      membersOf(mapValues(responses, (own) => this.part(own))),
      'string',
      this.part(cookies),
      schemes ? this.named(constantType(schemes)) : 'readonly $c.SecurityRequirement[]',
      extensible,
    ].join(', ')}>`
  }

  private named(type: string): string {
    if (type.length > LONG && !this.declared.has(type)) this.declared.set(type, `Type${this.declared.size}`)
    return this.declared.get(type) ?? type
  }

  private part(declared: unknown): string {
    if (declared == null) return `${declared}`
    if (isSchema(declared)) return this.schema(declared as Node)
    const { '~response': isResponse, body, headers, refuse } = Object(declared)
    if (refuse) throw new NeedsChecker()
    return isResponse
      ? `$c.ResponseWithHeaders<${this.part(body)}, ${this.part(headers)}>`
      : this.body(declared as BodyKind)
  }

  private body({ kind, schema, members, optional, anyType }: BodyKind): string {
    if (optional || anyType) throw new NeedsChecker()
    if (schema) return `$c.SchemaKind<${this.part(schema)}>`
    if (members) return `$c.MediaKind<${membersOf(mapValues(members, (own) => this.part(own)))}>`
    if (kind === 'binary') return '$c.BodyKind<$c.BinarySource, $c.BinaryBody>'
    if (kind === 'text') return '$c.BodyKind<string, string>'
    throw new NeedsChecker()
  }

  private schema(node: Node): string {
    if (!this.known.has(node)) this.known.set(node, undefined).set(node, this.named(this.write(node)))
    const type = this.known.get(node)
    // The schema is inside itself.
    if (!type) throw new NeedsChecker()
    return type
  }

  private write(node: Node): string {
    const { typeName = '', fields, isExtensible } = partsOf(node)
    const {
      type,
      checks = [],
      coerce,
      innerType,
      element,
      options,
      shape,
      catchall,
      keyType,
      valueType,
      ...more
    } = Object(fields)
    const isRefined = checks.some((check: Node) => partsOf(check).fields.check === 'custom')
    if (isExtensible || isRefined || !/^Zod(?!Mini)/.test(typeName)) throw new NeedsChecker()
    const of = (...given: string[]) => `$z.${typeName}<${given.join(', ')}>`
    const capitalised = type === 'bigint' ? 'BigInt' : `${type[0].toUpperCase()}${type.slice(1)}`
    if (LEAVES.test(type)) return `$z.Zod${coerce ? 'Coerced' : ''}${capitalised}`
    if (WRAPPERS.test(typeName) || element) return of(this.schema(innerType ?? element))
    if (type === 'literal') return of(more.values.map((value: unknown) => literal(value)).join(' | '))
    if (type === 'enum') return of(membersOf(mapValues(more.entries, (value) => literal(value))))
    if (type === 'intersection') return of(this.schema(more.left), this.schema(more.right))
    if (options) {
      const members = `readonly [${options.map((option: Node) => this.schema(option))}]`
      return more.discriminator === undefined ? of(members) : of(members, literal(more.discriminator))
    }
    if (keyType && !more.partial) return of(this.schema(keyType), this.schema(valueType))
    if (!shape) throw new NeedsChecker()
    const others = catchall && this.schema(catchall)
    const config =
      { '$z.ZodNever': '$strict', '$z.ZodUnknown': '$loose' }[others as string] ??
      (others ? `$catchall<${others}>` : '$strip')
    const keys = Object.entries(shape).map(([key, field]) => `${literal(key)}: ${this.schema(field as Node)}`)
    return of(`{ ${keys.join('; ')} }`, `$z.core.${config}`)
  }
}

/** It gives nothing unless all the `files` are as `import` writes them, and every route is of the usual kinds. */
export function importedTypes({
  files,
  names,
  exported,
}: Contracts & { files: string[] }): { before: string[]; types: string[] } | undefined {
  try {
    const recursive = annotatedIn(files).map((name) => {
      const node = [...names].find(([, own]) => own === name)?.[0] as Node | undefined
      const holdsItself = node && childrenOf(node).some(([child]) => contains(child, (own) => own === node))
      if (!holdsItself) throw new NeedsChecker()
      return node
    })
    const writer = new ValueTypes(recursive)
    const types = exported.map(({ route }) => writer.route(route))
    return files.length ? { before: [...IMPORTS, ...writer.declarations()], types } : undefined
  } catch (error) {
    if (!(error instanceof NeedsChecker)) throw error
  }
}
