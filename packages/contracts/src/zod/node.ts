// How zod stores a schema. `test/zod.test.ts` pins what this folder relies on.
import type { MaybePromise } from '../maybe-promise.ts'
import type { Schema } from './schema.ts'

/** The fields of zod's definitions that Routelock reads. Each is present only on the types that have it. */
export interface Def {
  type: string
  checks?: Check[] | undefined
  coerce?: boolean
  shape?: Record<string, Node>
  catchall?: Node | undefined
  element?: Node
  items?: Node[]
  rest?: Node | undefined
  keyType?: Node
  valueType?: Node
  options?: Node[]
  discriminator?: string
  left?: Node
  right?: Node
  innerType?: Node
  in?: Node
  out?: Node
  transform?: Step
  reverseTransform?: Step
  /** Set by `commaSeparated`. */
  commas?: boolean
  /** Set by `asJson` and `extensible`, which bring their rules along so that other bundles do without them. */
  jsonRule?: unknown
  extensibleRule?: unknown
  /** Set by the methods of a version, outermost first. */
  marks?: { version: unknown }[] | undefined
  [field: string]: unknown
}

export interface Check {
  _zod: { def: { check: string; [field: string]: unknown }; check(payload: Parsed): unknown; idle?: Check }
}

/** A schema as the wire code sees it. */
export interface Node {
  _zod: {
    def: Def
    constr: unknown
    traits: Set<string>
    bag: Record<string, unknown>
    optin?: 'optional' | 'defaulted'
    optout?: 'optional'
    values?: Set<unknown>
    propValues?: Record<string, Set<unknown>>
    pattern?: RegExp
    innerType?: Node
    parent?: Node
    /** Set by `inPlaceOf`. */
    declared?: Node
    /** Parses, and then applies the checks. */
    run: Parser
    parse: Parser
  }
}

/** A value on its way through a parse, with all that is wrong with it so far. */
export interface Parsed {
  // biome-ignore lint/suspicious/noExplicitAny: it is whatever the schema before has let through
  value: any
  issues: Issue[]
  aborted?: boolean
}

/** An issue that has no message yet. */
export interface Issue {
  code: string
  path?: PropertyKey[]
  /** True if later checks may still run. */
  continue?: boolean | undefined
  keys?: string[]
  /** The value is valid, but its place cannot hold it. */
  unwritable?: boolean
  /** The parse stopped here, at the issue limit. It holds what `continue` was before. */
  cut?: { continue: boolean | undefined }
  [field: string]: unknown
}

/** The settings and state of one parse. zod hands it on to every schema. Compiled code starts with an empty one. */
export interface Run {
  async?: boolean
  /** How many issues a list or record collects before it gives up. */
  issueLimit?: number | undefined
  warn?: ((warning: Warning) => void) | undefined
  tally?: Tally
  /** The recursive schemas that are being parsed, innermost first. */
  entered?: Entry
  /** The last recursive part of this value that had to wait. */
  sibling?: Promise<unknown>
}

/** Something to tell the developer once. Whoever raises it brings the words, so other bundles do without them. */
export interface Warning {
  path: string[]
  /** Set if the definition shows it already, so that the server has said it at its start. */
  declared?: boolean
  /** `place` is the path, after the part of the request or response. */
  words(place: string[]): string
}

export interface Tally {
  /** The members that are waiting for asynchronous code. */
  waiting: number
  /** The times that a recursive schema has been entered. */
  entries: number
  remembered: Map<Node, Map<unknown, Parsed>>
}

export interface Entry {
  node: Node
  value: unknown
  outer: Entry | undefined
}

export type Parser = (payload: Parsed, run: Run) => MaybePromise<Parsed>

/** Gives the next form of a value, or adds issues to the payload. Compiled code passes no `run`. */
export type Step = (value: Parsed['value'], payload: Parsed, run?: Run) => unknown

/** Every schema has these internals; the public type leaves them out to spare the compiler. */
export const nodeOf = (schema: Schema): Node => schema as Node

export const isSchema = (value: unknown): value is Schema => '_zod' in Object(value)

/** Only this folder and the rules for single kinds of schema may call this. `test/layout.test.ts` lists them. */
export const defOf = <S extends Schema>(schema: S): Def & S['_zod']['def'] => nodeOf(schema)._zod.def

/** An object's fields as they were given. Reading its `shape` makes zod copy them, which a quick look can do without. */
export const givenShapeOf = ({ _zod: { def } }: Node): Def['shape'] =>
  Object(Object.getOwnPropertyDescriptor(def, 'shape')?.get).raw ?? def.shape

/** The values of a schema that lists them, such as an enum. */
export const valuesOf = (node: Node): unknown[] | undefined => node._zod.values && [...node._zod.values]

export const discriminatorOf = (node: Node): string | undefined => defOf(node).discriminator

/** The tags that a member of a discriminated union answers to. */
export const tagsOf = (member: Node, key: string): unknown[] => [...(member._zod.propValues?.[key] ?? [])]

/** What a field with this schema means when it is absent: an error, nothing, or a value that the schema supplies. */
export function absenceOf({ _zod: { optin, optout } }: Node): 'refused' | 'kept' | 'filled' {
  if (!optin) return 'refused'
  return optin === 'optional' && optout ? 'kept' : 'filled'
}

/** The class of a `z.instanceof`. */
export const classOf = (node: Node): unknown => node._zod.bag.Class

/** The schema's type, where `z.instanceof(Date)` counts as a date, refined or not. */
export function typeOf(node: Node): string {
  const { def, parent } = node._zod
  if (def.type !== 'custom') return def.type
  if (classOf(node) === Date) return 'date'
  return parent ? typeOf(parent) : def.type
}

export const checksOf = (node: Node): Check['_zod']['def'][] => defOf(node).checks?.map(({ _zod }) => _zod.def) ?? []

/** The schema under a wrapper such as `optional` or `lazy`. */
export const unwrap = ({ _zod }: Node): Node | undefined => _zod.def.innerType ?? _zod.innerType

export const firstVersionOn = (node: Node): unknown => defOf(node).marks?.[0]?.version
