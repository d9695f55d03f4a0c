import { admits, contradicts } from './admits.ts'
import { and, memberOf, narrow, without } from './algebra.ts'
import { firstOf, type Outcome } from './outcome.ts'
import { areApart, overlapping } from './overlap.ts'
import { solveArray } from './solve-array.ts'
import { solveObject } from './solve-object.ts'
import { solveNumber, solveString } from './solve-scalars.ts'
import { ANY, type Branch, NEVER, type Scalar, type Term, union } from './term.ts'
import { type Violation, violationsOf } from './violations.ts'
import { work } from './work.ts'

/** Counted in steps and not in time, so that a verdict is the same on every machine. */
const STEPS = {
  forOneQuestion: 60_000,
  /** A question about a large document may have to go over all of it. */
  forEachSchema: 100,
  /** Once this many questions have been given up, each of the rest gets only a few steps. */
  hardQuestions: 2,
  afterThat: 3000,
  /** What a search through the automata of some patterns counts as. */
  forPatterns: 200,
}
const MOST_DEPTH = 100
const MOST_RIVALS = 500

/** Finds a value of a term, or proves that there is none. "S fits R" is "S and not R is empty". */
export class Solver {
  private readonly known = new WeakMap<Term, Outcome>()
  /** The terms being solved, and whether each has been assumed empty meanwhile. */
  private readonly open = new Map<Term, boolean>()
  /** Terms that lay too deep for the stack. They are assumed empty too, and solved afterwards. */
  private readonly deferred = new Set<Term>()
  /** Proofs of emptiness that may rest on such an assumption. */
  private readonly provisional: Term[] = []
  private readonly schemas: { readonly size: number }
  /** How many rivals are being avoided, each of which takes room on the stack. */
  private avoiding = 0
  private start = 0
  private givenUp = 0
  /** How often a limit has been met. A term that was unknown for that reason may be decided when it is asked about itself. */
  private refusals = 0

  constructor(schemas: { readonly size: number } = { size: 0 }) {
    this.schemas = schemas
  }

  readonly solve = (term: Term): Outcome => {
    const known = this.known.get(term)
    if (known) return known
    if (!this.open.size) return this.answer(term)
    // A smallest value never contains another value of the same term, so none is needed there.
    if (this.open.has(term)) this.open.set(term, true)
    else if (this.depth < MOST_DEPTH) return this.explore(term)
    else this.deferred.add(term)
    return 'empty'
  }

  private get depth(): number {
    return this.open.size + this.avoiding / 4
  }

  private get steps(): number {
    return work.steps - this.start
  }

  private get isSpent(): boolean {
    if (this.givenUp >= STEPS.hardQuestions) return this.steps > STEPS.afterThat
    return this.steps > STEPS.forOneQuestion + STEPS.forEachSchema * this.schemas.size
  }

  private answer(question: Term): Outcome {
    this.start = work.steps
    do {
      this.provisional.length = 0
      this.deferred.clear()
      this.explore(question)
    } while (!this.confirmDeferred() && !this.known.has(question) && !this.isSpent)
    if (this.isSpent) this.givenUp++
    const outcome = this.known.get(question) ?? 'unknown'
    this.known.set(question, outcome)
    return outcome
  }

  /** If a term that was put off is not empty after all, the proofs made meanwhile are dropped. */
  private confirmDeferred(): boolean {
    for (const term of this.deferred) {
      if ((this.known.get(term) ?? this.explore(term)) === 'empty') continue
      if (!this.known.has(term)) this.known.set(term, 'unknown')
      for (const stale of this.provisional) this.known.delete(stale)
      return false
    }
    return true
  }

  /** Whether some of the branches may hold a value. */
  isPossible(...branches: (Branch | undefined)[]): boolean {
    return branches.some((branch) => branch && this.solve(union(branch)) !== 'empty')
  }

  private refuse(): Outcome {
    this.refusals++
    return 'unknown'
  }

  private explore(term: Term): Outcome {
    if (this.isSpent) return this.refuse()
    const { refusals } = this
    const mark = this.provisional.length
    this.open.set(term, false)
    const outcome = firstOf(term.branches(), (branch) => this.avoid(branch, []))
    if (outcome !== 'empty' && this.open.get(term))
      for (const stale of this.provisional.splice(mark)) this.known.delete(stale)
    this.open.delete(term)
    if (outcome !== 'unknown' || refusals === this.refusals) this.known.set(term, outcome)
    if (outcome === 'empty') this.provisional.push(term)
    return outcome
  }

  /** A value of a branch that is in none of the others: for each in turn, it picks one way to fall outside. */
  private avoid(given: Branch, inherited: Branch[], depth = 0): Outcome {
    work.steps += 1 + (inherited.length >> 2)
    if (this.isSpent || depth > MOST_RIVALS) return this.refuse()
    const { nots = [] } = given
    const branch = given.nots ? without(given, 'nots') : given
    const rivals = [
      ...inherited.filter((other) => !areApart(branch, other)),
      ...nots.flatMap((term) => overlapping(branch, term)),
    ]
    work.steps += rivals.length >> 2
    if (!rivals.length) return this.direct(branch)
    // Making a whole value pays only once the search has begun to branch.
    if (depth && this.direct(branch) === 'empty') return 'empty'
    // A rival that is the very schema which the branch came from leaves no way out, whatever the others do.
    const rival = rivals.find(({ source }) => source && source === branch.source) ?? (rivals[0] as Branch)
    const others = rivals.filter((other) => other !== rival)
    this.avoiding++
    const outcome = firstOf(violationsOf(rival, branch), (violation) => {
      if (this.isSpent) return this.refuse()
      const narrowed = !isRuledOut(branch, violation) && narrow(branch, violation.patch)
      return narrowed ? this.avoid(narrowed, others, depth + 1) : 'empty'
    })
    this.avoiding--
    return outcome
  }

  private direct(branch: Branch): Outcome {
    if (contradicts(branch)) return 'empty'
    if (branch.values) return firstOf(branch.values, (value) => (mayHold(branch, value) ? { value } : 'empty'))
    if (branch.type === 'number') return solveNumber(branch)
    if (branch.patterns || branch.notPatterns) work.steps += STEPS.forPatterns
    if (branch.type === 'string') return solveString(branch)
    return (branch.type === 'array' ? solveArray : solveObject)(branch, this.solve)
  }
}

/** Listed values are few, so code that they have to fail is run on each. */
const mayHold = (branch: Branch, value: Scalar) =>
  admits(branch, value) !== false && !branch.notTests?.some(({ takes }) => takes?.(value))

/** A quick proof that a field gives no way out, which is so for each field that both sides declare alike. */
function isRuledOut(branch: Branch, { key, missing, patch }: Violation): boolean {
  if (key === undefined) return false
  if (missing) return !!branch.required?.includes(key)
  return and(memberOf(branch, key), patch.fields?.get(key)?.term ?? ANY) === NEVER
}
