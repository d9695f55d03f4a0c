import type { Json } from '@routelock/openapi/internal-json-schema'
import { and, exactly, itemAt, not } from './algebra.ts'
import { type Outcome, type Solve, subsets } from './outcome.ts'
import { ANY, type Branch, type Count, type Term } from './term.ts'

const LONGEST = 200_000

/** The terms chosen for the items so far, last first, and how many of them fit each count. */
interface Partial {
  tallies: number[]
  term?: Term
  before?: Partial
}

/** From a longer array, an item that no count needs could be dropped. */
function longestNeeded({ counts = [], prefix = [], repeats }: Branch): number {
  const positioned = Math.max(prefix.length, ...counts.map(({ from }) => from))
  return positioned + counts.reduce((sum, count) => sum + count.min, 0) + (repeats ? 2 : 0)
}

/** The item at an index that fits just the `counted` counts, as far as any of them has a limit. */
function itemFitting(branch: Branch, index: number, counted: boolean[]): Term {
  const termFor = ({ term, from, max }: Count, at: number) => {
    if (counted[at]) return term
    return max < Infinity && index >= from ? not(term) : ANY
  }
  return and(itemAt(branch, index), ...(branch.counts ?? []).map(termFor))
}

/** Past its minimum, a count with no maximum need not go on. It gives `undefined` past a maximum. */
function talliesAfter(before: Partial, counts: Count[], counted: boolean[]): number[] | undefined {
  const tallies = counts.map(({ min, max }, at) =>
    Math.min((before.tallies[at] as number) + Number(counted[at]), max < Infinity ? Infinity : min),
  )
  return counts.every(({ max }, at) => (tallies[at] as number) <= max) ? tallies : undefined
}

/** Every way to add one more item to the arrays so far, with one array for each set of tallies. */
function grow(branch: Branch, layer: Partial[], index: number, solve: Solve): { layer: Partial[]; isSure: boolean } {
  const { counts = [] } = branch
  const next = new Map<string, Partial>()
  let isSure = true
  const choices = subsets(counts.length).filter((counted) =>
    counts.every(({ from }, at) => !counted[at] || index >= from),
  )
  for (const counted of choices) {
    const term = itemFitting(branch, index, counted)
    const outcome = solve(term)
    isSure &&= outcome !== 'unknown'
    for (const before of typeof outcome === 'string' ? [] : layer) {
      const tallies = talliesAfter(before, counts, counted)
      if (tallies && !next.has(`${tallies}`)) next.set(`${tallies}`, { tallies, term, before })
    }
  }
  return { layer: [...next.values()], isSure }
}

export function solveArray(branch: Branch, solve: Solve): Outcome {
  const { counts = [] } = branch
  if (branch.unique && branch.repeats) return 'empty'
  const min = Math.max(branch.min, branch.repeats ? 2 : 0)
  const enough = Math.max(min, longestNeeded(branch))
  if (counts.length > 6 || enough > LONGEST) return 'unknown'
  const max = Math.min(branch.max, enough)
  const meetsCounts = ({ tallies }: Partial) => counts.every((count, at) => (tallies[at] as number) >= count.min)

  let isSure = true
  let layer: Partial[] = [{ tallies: counts.map(() => 0) }]
  for (let length = 0; layer.length && length <= max; length++) {
    const complete = length >= min && layer.find(meetsCounts)
    const outcome = complete ? realise(branch, complete, solve) : 'empty'
    if (typeof outcome === 'object') return outcome
    const grown = length === max ? { layer: [], isSure: true } : grow(branch, layer, length, solve)
    isSure &&= outcome === 'empty' && grown.isSure
    layer = grown.layer
  }
  return isSure ? 'empty' : 'unknown'
}

function realise({ unique, repeats, prefix, counts }: Branch, last: Partial, solve: Solve): Outcome {
  const terms: Term[] = []
  for (let partial: Partial | undefined = last; partial?.term; partial = partial.before) terms.push(partial.term)
  terms.reverse()
  const items: Json[] = []
  for (const term of terms) {
    const outcome = solve(unique && items.length ? and(term, not(exactly(items))) : term)
    // Running out of different values is a proof only if every item draws on the same ones.
    if (typeof outcome === 'string') return prefix?.length || counts ? 'unknown' : outcome
    items.push(outcome.value)
  }
  if (!repeats) return { value: items }
  for (const [second, term] of terms.entries())
    for (const [first, other] of terms.slice(0, second).entries()) {
      const twin = solve(and(term, other))
      if (typeof twin === 'object') return { value: items.with(first, twin.value).with(second, twin.value) }
    }
  return 'unknown'
}
