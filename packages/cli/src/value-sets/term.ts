// A term is a union of branches, and the members of a branch are terms.
import type { Linked } from '../read-openapi/linked.ts'

export const TYPES = ['null', 'boolean', 'number', 'string', 'array', 'object'] as const
export type Scalar = null | boolean | number | string

/** A rule that cannot be taken apart, such as a format or a refinement. Two with one id are the same rule. */
export interface Test {
  id: string
  words: string
  /** Absent if the rule is code, which only a witness can try. */
  passes?(value: Scalar): boolean
  /** Set if the rule is code that is at hand and gets the wire value: whether it is seen to take a value. */
  takes?(value: Scalar): boolean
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
export interface KeyRule {
  name: Term
  value: Term
  /** Set for `additionalProperties` and `patternProperties`, which let a sender use keys that are not listed. */
  opens?: 'additional' | 'pattern'
  /** Set if the rule forbids every key but these. */
  allows?: string[] | undefined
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
  each?: KeyRule[]
  some?: KeyRule[]
  /** Terms that the value must not fit. */
  nots?: Term[]

  // What follows does not constrain values.
  name?: string | undefined
  /** What a string stands for, if that is more than its type. */
  subtype?: 'date' | 'bigint' | 'file' | `format ${string}`
  samples?: string[]
  effects?: string[]
  /** What the code calls each value of an enum. */
  labels?: Record<string, Scalar> | undefined
  /** Set if a receiver takes other values, or objects with another tag under this key. */
  extensible?: true | string | undefined
  /** Set on the branch that stands for those. */
  isUnknown?: boolean
  /** The hash of the smallest schema that it is the one branch of. */
  source?: string | undefined
  /** Set if it is one of the many that come from multiplying unions out. */
  isProduct?: boolean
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

export const jsonTypeOf = (value: unknown): Branch['type'] =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as Branch['type'])

export const isContainer = ({ type }: Branch): boolean => type === 'array' || type === 'object'

let lastId = 0

interface Origin {
  /** Two terms with one hash come from equal schemas. */
  hash?: string | undefined
  schema?: Linked | undefined
  /** The term as it is declared, if this is a sender's or a reader's view of it. */
  declared?: Term
  conjuncts?: Term[]
  negated?: Term
  /** Set for the rivals of one member of a `oneOf`. */
  others?: { among: Term; except: Branch[] }
}

/** A set of JSON values. Its branches are worked out when first needed, so terms can be recursive. */
export class Term {
  readonly id: number = ++lastId
  readonly origin: Origin
  /** Terms made from this one, so that each is made once and results about it can be remembered. */
  readonly derived: Map<string, Term> = new Map()
  private expand: (() => Branch[]) | undefined
  private expanded: Branch[] | undefined

  constructor(expand: () => Branch[], origin: Origin = {}) {
    this.expand = expand
    this.origin = origin
  }

  branches(): Branch[] {
    if (this.expanded) return this.expanded
    const { expand } = this
    // A schema that contains itself without going into an array or object has no finite reading.
    if (!expand) return undecidable(this)
    this.expand = undefined
    try {
      this.expanded = expand()
      return this.expanded
    } finally {
      this.expand = expand
    }
  }

  derive(key: string, make: () => Term): Term {
    let term = this.derived.get(key)
    if (!term) {
      term = make()
      this.derived.set(key, term)
    }
    return term
  }
}

/** Stands for a term that is too tangled to take apart. It is known only to equal itself. */
export function undecidable({ origin, id }: Term): Branch[] {
  const tests = [{ id: `whole ${origin.hash ?? id}`, words: 'rules too tangled to compare' }]
  return TYPES.map((type) => ({ ...whole(type), tests }))
}

export const union = (...branches: Branch[]): Term => new Term(() => branches)

export const ANY: Term = new Term(() => TYPES.map(whole), { hash: 'any' })
export const NEVER: Term = new Term(() => [], { hash: 'never' })

/** Runs a piece of code that a document names only by its fingerprint, if the same code is at hand. */
export type RunCode = (id: string, value: unknown) => boolean | undefined

/** Where the terms of schemas come from. */
export interface Terms {
  readonly exact: boolean
  /** The flag of the properties that are left out in this direction. */
  readonly withheld: 'readOnly' | 'writeOnly'
  readonly run?: RunCode | undefined
  termOf(schema: Linked): Term
}
