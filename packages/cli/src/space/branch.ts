import type { Term } from './term.ts'

export const TYPES = ['null', 'boolean', 'number', 'string', 'array', 'object'] as const
export type Scalar = null | boolean | number | string

/** A rule that cannot be taken apart, such as a format or a refinement. Two with one id are the same rule. */
export interface Test {
  id: string
  words: string
  /** Absent if the rule is code, which only a witness can try. */
  passes?(value: Scalar): boolean
  implies?(other: Test): boolean
  /** Values that are likely to pass it, or to only just fail. */
  samples?: string[]
  /** Some of the strings that pass it, for finding one of a given length. */
  subset?: RegExp
  bound?: bigint
}

export interface Field {
  term: Term
  /** The component that declares it. */
  owner?: string | undefined
  /** Declared, but never sent in this direction. */
  withheld?: boolean
}

/** About the members of an object whose names fit `name`. */
export interface Rule {
  name: Term
  value: Term
  /** Set for `additionalProperties` and `patternProperties`, which let a sender use keys that are not listed. */
  opens?: 'additional' | 'pattern'
}

/** From index `from` on, between `min` and `max` items fit `term`. */
export interface Count {
  term: Term
  from: number
  min: number
  max: number
}

/** The values of one type that meet all these constraints. A schema is a union of branches. */
export interface Branch {
  type: (typeof TYPES)[number]
  /** On the value of a number, and the size of anything else. */
  min: number
  max: number
  minOpen?: boolean
  maxOpen?: boolean
  values?: Scalar[]
  excluded?: Scalar[]
  steps?: number[]
  notSteps?: number[]
  patterns?: RegExp[]
  notPatterns?: RegExp[]
  tests?: Test[]
  notTests?: Test[]
  prefix?: Term[]
  rest?: Term | undefined
  counts?: Count[]
  unique?: boolean
  repeats?: boolean
  fields?: Map<string, Field>
  required?: string[]
  each?: Rule[]
  some?: Rule[]
  /** Terms that the value must not fit. */
  nots?: Term[]

  // What follows does not constrain values.
  name?: string | undefined
  /** How to call it in a message, if not by its type. */
  noun?: string
  samples?: string[]
  effects?: string[]
  /** Accepted only because of how text is read. */
  implied?: boolean
  /** The branch as declared, if this one is a sender's or a text reader's view of it. */
  declared?: Branch
}

export type Patch = Partial<Branch>

export function whole(type: Branch['type']): Branch {
  const values = type === 'null' ? [null] : type === 'boolean' ? [false, true] : undefined
  return { type, min: type === 'number' ? -Infinity : 0, max: Infinity, ...(values && { values }) }
}

export const typeOf = (value: unknown): Branch['type'] =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as Branch['type'])

export const isContainer = ({ type }: Branch): boolean => type === 'array' || type === 'object'
