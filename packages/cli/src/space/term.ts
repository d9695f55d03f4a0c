import type { Linked } from '../read/linked.ts'
import { type Branch, TYPES, whole } from './branch.ts'

let lastId = 0

interface Origin {
  /** Two terms with one hash come from equal schemas. */
  hash?: string | undefined
  schema?: Linked | undefined
  conjuncts?: Term[]
  negated?: Term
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
