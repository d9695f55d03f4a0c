import type { Json } from '@routelock/openapi/internal-json-schema'
import type { Linked } from '../read-openapi/linked.ts'
import type { Direction, Space } from '../value-sets/space.ts'
import { enclose, keyOf, literal } from './source.ts'

/** Worst first: valid data is refused, something cannot be sent or read, or invalid data gets through. */
export const HARMS = ['refuses', 'drops', 'unchecked'] as const
export type Harm = (typeof HARMS)[number]

type Side = 'input' | 'output'

/** zod source for a schema. Its type is needed only where the schema is recursive and so cannot be inferred. */
export interface Expression {
  code: string
  type(side: Side): string
}

/** What a schema is written for, and where to record what that takes. */
export interface Scope {
  direction: Direction
  /** Whether files can travel here. */
  files: boolean
  space: Space
  /** The way from the body or component to the schema being written. */
  path: string
  /** Whether formats and bounds are left unenforced, and an optional field may be null. */
  tolerant: boolean
  lose(path: string, what: string, harm?: Harm): void
  /** A reference to a component, or `undefined` if the schema is not one. */
  refer(schema: Linked, scope: Scope): Expression | undefined
  /** A reference to a component, or else the schema written out. */
  write(schema: Linked, scope: Scope): Expression
  isRecursive(schema: Linked): boolean
}

export const plain = (code: string, type: string): Expression => ({ code, type: () => type })
export const chained = ({ code, type }: Expression, calls: string): Expression => ({ code: code + calls, type })
export const below = (scope: Scope, step: string): Scope => ({ ...scope, path: scope.path + step })

/** Mocks and `verify` use these. */
export const withExamples = (expression: Expression, examples: unknown[] = []): Expression =>
  examples.length && expression !== NULL ? chained(expression, `.meta({ examples: ${literal(examples)} })`) : expression

export const UNKNOWN: Expression = plain('z.unknown()', 'unknown')
export const NEVER: Expression = plain('z.never()', 'never')
export const NULL: Expression = plain('z.null()', 'null')

/** `call` is the start of the function call, up to the list of members. */
export function unionOf(members: Expression[], call = 'z.union('): Expression {
  const others = members.filter(({ code }) => code !== NULL.code)
  const [only] = members
  if (members.length < 2) return only ?? NEVER
  const type = (side: Side) => members.map((member) => member.type(side)).join(' | ')
  if (others.length < members.length && (others.length === 1 || !call.includes('xor')))
    return { code: `${unionOf(others, call).code}.nullable()`, type }
  return {
    code: enclose(
      `${call}[`,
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
    `z.${isEnum ? 'enum' : 'literal'}(${literal(isEnum || scalars.length > 1 ? scalars : scalars[0])})`,
    scalars.map(literal).join(' | '),
  )
  const others = values
    .filter((value) => typeof value === 'object')
    .map((value) => {
      if (!value) return NULL
      const members = Object.entries(value).map(
        ([key, member]) => `${Array.isArray(value) ? '' : `${keyOf(key)}: `}${valuesOf([member]).code}`,
      )
      return plain(
        Array.isArray(value) ? enclose('z.tuple([', members, '])') : enclose('z.strictObject({', members, '})'),
        literal(value),
      )
    })
  return unionOf([...(scalars.length ? [listed] : []), ...others])
}
