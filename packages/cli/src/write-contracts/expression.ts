import type { Json } from '@routelock/openapi/internal-json-schema'
import type { Linked } from '../read-openapi/linked.ts'
import type { Direction, Space } from '../value-sets/space.ts'
import { enclose, keyOf, literal, quote, Z } from './source.ts'

/** Worst first: valid data is refused, something cannot be sent or read, or invalid data gets through. */
export const HARMS = ['refuses', 'drops', 'unchecked'] as const
export type Harm = (typeof HARMS)[number]

type Side = 'input' | 'output'

/** zod source for a schema. Its type is needed only where the schema is recursive and so cannot be inferred. */
export interface Expression {
  code: string
  type(side: Side): string
  /** Set if it takes any value, and so `undefined` too. */
  isAnything?: boolean | undefined
  /** Set on an enum or a discriminated union: its own code, its tag, and the calls that follow it. */
  growable?: { core: string; tag?: string | undefined; calls: string } | undefined
}

/** What a schema is written for, and where to record what that takes. */
export interface Scope {
  direction: Direction
  /** Whether files can travel here. */
  files: boolean
  space: Space
  /** The way from the body or component to the schema being written. */
  path: string
  /** The recursive schemas that are being written out around this one. */
  outer?: Linked[]
  /** Whether formats and bounds are left unenforced, and an optional field may be null. */
  tolerant: boolean
  /** Whether a schema is that of a tolerant response too. */
  isTolerated(schema: Linked): boolean
  /** Whether a `date-time` is a `Date`. */
  dates: boolean
  lose(path: string, what: string, harm?: Harm): void
  /** A reference to a component, or `undefined` if the schema is not one. */
  refer(schema: Linked, scope: Scope): Expression | undefined
  /** A reference to a component, or else the schema written out. */
  write(schema: Linked, scope: Scope): Expression
  isRecursive(schema: Linked): boolean
}

export const plain = (code: string, type: string): Expression => ({ code, type: () => type })
export const chained = ({ code, growable, ...rest }: Expression, calls: string): Expression => ({
  ...rest,
  code: code + calls,
  growable: growable && { ...growable, calls: growable.calls + calls },
})
export const below = (scope: Scope, step: string): Scope => ({ ...scope, path: scope.path + step })

/** Mocks and `verify` use these. */
export const withExamples = (expression: Expression, examples: unknown[] = []): Expression =>
  examples.length && expression !== NULL ? chained(expression, `.meta({ examples: ${literal(examples)} })`) : expression

export const UNKNOWN: Expression = { ...plain(`${Z}.unknown()`, 'unknown'), isAnything: true }
export const NEVER: Expression = plain(`${Z}.never()`, 'never')
export const NULL: Expression = plain(`${Z}.null()`, 'null')

/** A union of these members, even of one. */
export function taggedUnionOf(members: Expression[], tag: string): Expression {
  const others = members.filter(({ code }) => code !== NULL.code)
  const core = enclose(
    `${Z}.discriminatedUnion(${quote(tag)}, [`,
    others.map(({ code }) => code),
    '])',
  )
  const union = { code: core, type: typeOfUnion(members), growable: { core, tag, calls: '' } }
  return others.length < members.length ? chained(union, '.nullable()') : union
}

const typeOfUnion = (members: Expression[]) => (side: Side) => members.map((member) => member.type(side)).join(' | ')

export function unionOf(members: Expression[], kind: 'union' | 'xor' = 'union'): Expression {
  const others = members.filter(({ code }) => code !== NULL.code)
  const [only] = members
  if (members.length < 2) return only ?? NEVER
  const type = typeOfUnion(members)
  if (others.length < members.length && (others.length === 1 || kind !== 'xor'))
    return { ...chained(unionOf(others, kind), '.nullable()'), type }
  return {
    code: enclose(
      `${Z}.${kind}([`,
      members.map(({ code }) => code),
      '])',
    ),
    type,
  }
}

/** Exactly these values. With `mayGrow`, even one is an enum. */
export function valuesOf(values: Json[], mayGrow = false): Expression {
  const scalars = values.filter((value) => typeof value !== 'object')
  const isEnum = scalars.length > (mayGrow ? 0 : 1) && scalars.every((value) => typeof value === 'string')
  const listed = plain(
    `${Z}.${isEnum ? 'enum' : 'literal'}(${literal(isEnum || scalars.length > 1 ? scalars : scalars[0])})`,
    scalars.map(literal).join(' | '),
  )
  if (typeof scalars[0] !== 'boolean') listed.growable = { core: listed.code, calls: '' }
  const others = values
    .filter((value) => typeof value === 'object')
    .map((value) => {
      if (!value) return NULL
      const members = Object.entries(value).map(
        ([key, member]) => `${Array.isArray(value) ? '' : `${keyOf(key)}: `}${valuesOf([member]).code}`,
      )
      return plain(
        Array.isArray(value) ? enclose(`${Z}.tuple([`, members, '])') : enclose(`${Z}.strictObject({`, members, '})'),
        literal(value),
      )
    })
  return unionOf([...(scalars.length ? [listed] : []), ...others])
}
