import { admits, contradicts } from './admits.ts'
import { and, memberOf, narrow } from './algebra.ts'
import { firstOf, type Outcome } from './outcome.ts'
import { solveArray } from './solve-array.ts'
import { solveObject } from './solve-object.ts'
import { solveNumber, solveString } from './solve-scalars.ts'
import type { Branch } from './term.ts'
import { ANY, NEVER, type Term } from './term.ts'
import { type Violation, violationsOf } from './violations.ts'

/** Counted in steps and not in time, so that a verdict is the same on every machine. */
const MOST_STEPS = 100_000
const MOST_DEPTH = 200

/** Finds a value of a term, or proves that there is none. "S fits R" is "S and not R is empty". */
export class Solver {
  private readonly known = new WeakMap<Term, Outcome>()
  /** The terms being solved, and whether each has been assumed empty meanwhile. */
  private readonly open = new Map<Term, boolean>()
  /** Results that may rest on such an assumption. */
  private readonly provisional: Term[] = []
  private steps = 0

  readonly solve = (term: Term): Outcome => {
    const known = this.known.get(term)
    if (known) return known
    // A smallest value never contains another value of the same term, so none is needed there.
    if (this.open.has(term)) {
      this.open.set(term, true)
      return 'empty'
    }
    if (this.open.size >= MOST_DEPTH) return 'unknown'
    if (!this.open.size) this.steps = this.provisional.length = 0

    const mark = this.provisional.length
    this.open.set(term, false)
    const outcome = firstOf(term.branches(), (branch) => this.avoid(branch, []))
    if (outcome !== 'empty' && this.open.get(term))
      for (const stale of this.provisional.splice(mark)) this.known.delete(stale)
    this.open.delete(term)
    if (outcome !== 'unknown' || this.steps <= MOST_STEPS || !this.open.size) this.known.set(term, outcome)
    if (typeof outcome === 'string') this.provisional.push(term)
    return outcome
  }

  /** A value of a branch that is in none of the others: for each in turn, it picks one way to fall outside. */
  private avoid(given: Branch, inherited: Branch[], depth = 0): Outcome {
    if (++this.steps > MOST_STEPS || depth > 500) return 'unknown'
    const { nots = [], ...branch } = given
    const all = [...inherited, ...nots.flatMap((term) => term.branches())]
    const [rival, ...others] = all.filter((other) => other.type === branch.type && !areApart(branch, other))
    const plain = this.direct(branch)
    if (!rival || plain === 'empty') return plain
    return firstOf(violationsOf(rival), (violation) => {
      const narrowed = !isRuledOut(branch, violation) && narrow(branch, violation.patch)
      return narrowed ? this.avoid(narrowed, others, depth + 1) : 'empty'
    })
  }

  private direct(branch: Branch): Outcome {
    if (contradicts(branch)) return 'empty'
    if (branch.values) return firstOf(branch.values, (value) => (admits(branch, value) === false ? 'empty' : { value }))
    if (branch.type === 'number') return solveNumber(branch)
    if (branch.type === 'string') return solveString(branch)
    return (branch.type === 'array' ? solveArray : solveObject)(branch, this.solve)
  }
}

/** A quick proof that a field gives no way out, which is so for each field that both sides declare alike. */
function isRuledOut(branch: Branch, { key, missing, patch }: Violation): boolean {
  if (key === undefined) return false
  if (missing) return !!branch.required?.includes(key)
  return and(memberOf(branch, key), patch.fields?.get(key)?.term ?? ANY) === NEVER
}

/** A quick proof that two objects share no value, which is what keeps tagged unions cheap. */
function areApart(a: Branch, b: Branch): boolean {
  return [...(a.required ?? []), ...(b.required ?? [])].some((key) => {
    const [left, right] = [memberOf(a, key).branches(), memberOf(b, key).branches()]
    const clash = (one: Branch, other: Branch) => one.values?.every((value) => admits(other, value) === false)
    return left.every((one) =>
      right.every((other) => one.type !== other.type || clash(one, other) || clash(other, one)),
    )
  })
}
