export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** What JSON Schema cannot say about a schema. It is part of the snapshot format. */
export interface Extension {
  /** What the text stands for. */
  type?: 'date' | 'bigint' | 'file'
  /** Inclusive bounds of a date, a bigint, or a file's size, as decimal integers. Dates count milliseconds. */
  min?: string
  max?: string
  mime?: string[]
  /** The exact expression behind `format`. */
  format?: string
  /** Expressions with flags, or ones that narrow `format`, as `/source/flags`. */
  patterns?: string[]
  /** Fingerprints of code that can reject a value. */
  checks?: string[]
  /** Fingerprints of code that changes what a value means. */
  effects?: string[]
  /** A default that `default` cannot hold: the fingerprint of one that is computed, or what an absent text field reads as. */
  default?: string
  /** Set if the default is parsed like a value that was sent, and comes out as another. */
  prefault?: true
  /** The values of an enum by their names in the code, if those are not the values themselves. */
  labels?: Record<string, null | boolean | number | string>
  /** Set if a receiver takes other members too. For a union, it is the key of the tag. */
  extensible?: true | string
  /** What a `-limits` check allows, in words. */
  limits?: string
}

/** JSON Schema 2020-12. `Ref` is what `$ref` holds, and `Child` what subschemas are. */
export interface Keywords<Child, Ref> {
  $ref?: Ref
  type?: string | string[]
  const?: Json
  enum?: Json[]
  allOf?: Child[]
  anyOf?: Child[]
  oneOf?: Child[]
  not?: Child
  if?: Child
  then?: Child
  else?: Child
  discriminator?: { propertyName: string; mapping?: Record<string, string> }
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number
  minLength?: number
  maxLength?: number
  pattern?: string
  format?: string
  contentEncoding?: string
  contentMediaType?: string
  prefixItems?: Child[]
  items?: Child
  unevaluatedItems?: Child
  contains?: Child
  minContains?: number
  maxContains?: number
  minItems?: number
  maxItems?: number
  uniqueItems?: boolean
  properties?: Record<string, Child>
  patternProperties?: Record<string, Child>
  additionalProperties?: Child
  unevaluatedProperties?: Child
  propertyNames?: Child
  required?: string[]
  dependentRequired?: Record<string, string[]>
  dependentSchemas?: Record<string, Child>
  minProperties?: number
  maxProperties?: number
  default?: Json
  readOnly?: boolean
  writeOnly?: boolean
  title?: string
  description?: string
  deprecated?: boolean
  examples?: Json[]
  'x-routelock'?: Extension
}

/** Which schema in the code a description is of, under all wrappers. It is in no file, since JSON leaves a symbol out. */
export const SOURCE: unique symbol = Symbol.for('routelock.source')

export interface SchemaOrigin {
  id: number
  isRecord: boolean
}

export interface JsonSchema extends Keywords<JsonSchema | boolean, string> {
  [SOURCE]?: SchemaOrigin
  [DECLARED]?: Record<string, unknown>
  [STRICT_COPY]?: string
}

export const regexOf = (literal: string): RegExp =>
  new RegExp(literal.slice(1, literal.lastIndexOf('/')), literal.slice(literal.lastIndexOf('/') + 1))

/** JSON Schema asks for Unicode mode, but many published patterns are valid only without it. */
export function compilePattern(source: string): RegExp {
  try {
    return new RegExp(source, 'u')
  } catch {
    return new RegExp(source)
  }
}

/**
 * The version of `x-routelock`, and so of `routelock.json`. Format 2 adds what tells a `prefault` from a `default`, the names
 * in an enum, which fields may be absent, the keys of a record in an intersection, and the kind of a body. Format 3 tells symbols
 * apart, an enum of one from a literal, and a discriminated union from others. It holds a repeated schema once, and
 * fingerprints code by what it does. Format 4 adds versions, webhooks, and the value of a default that is an instance of a
 * class. A document with none of those has format 3. An older snapshot is compared with the
 * contracts as its own format describes them, so raising this takes keeping the old description, and a fixture of the old version
 * in the tests.
 */
export const FORMAT = 4

/** How `externalDocs` marks the link of a `deprecation`. */
export const DEPRECATION_NOTICE = 'Notice of deprecation'

/** How a bigint is described. */
export const BIGINT_PATTERN: RegExp = /^-?\d+$/

/**
 * Where an export has widened a schema, this keyword holds those that it has replaced, with `null` for one that it has
 * added. Its `anyOf` names the keyword that held the members.
 */
export const DECLARED = 'x-declared'

/** On a component that is the copy of a widened one, this keyword names that. */
export const STRICT_COPY = 'x-copy-of'

/** A component's name holds only ASCII letters, digits, `.`, `-` and `_`. So an export spells `é` as `_u00e9`. */
export const escapedName = (name: string): string =>
  name.replace(/[\u0080-\uffff]/g, (unit) => `_u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

export const unescapedName = (name: string): string =>
  name.replace(/_u(?!00[0-7])([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
