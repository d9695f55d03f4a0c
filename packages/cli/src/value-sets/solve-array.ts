import type { Json } from '@routelock/openapi/internal-json-schema'
import { and, exactly, itemAt, not } from './algebra.ts'
import { type Outcome, type Solve, subsets } from './outcome.ts'
import type { Branch } from './term.ts'
import { ANY, type Term } from './term.ts'

const LONGEST = 200_000

/** The terms chosen for the items so far, last first, and how many of them fit each count. */
interface Partial {
  tallies: number[]
  term?: Term
  before?: Partial
}

export function solveArray(branch: Branch, solve: Solve): Outcome {
  const { counts = [], prefix = [] } = branch
  if (branch.unique && branch.repeats) return 'empty'
  const min = Math.max(branch.min, branch.repeats ? 2 : 0)
  // From a longer array, an item that no count needs could be dropped.
  const enough = Math.max(
    min,
    Math.max(prefix.length, ...counts.map(({ from }) => from)) +
      counts.reduce((sum, count) => sum + count.min, 0) +
      (branch.repeats ? 2 : 0),
  )
  if (counts.length > 6 || enough > LONGEST) return 'unknown'

  let result: Outcome = 'empty'
  let layer: Partial[] = [{ tallies: counts.map(() => 0) }]
  for (let length = 0; layer.length && length <= Math.min(branch.max, enough); length++) {
    const complete =
      length >= min &&
      layer.find(({ tallies }) => counts.every((count, index) => (tallies[index] as number) >= count.min))
    if (complete) {
      const outcome = realise(branch, complete, solve)
      if (typeof outcome === 'object') return outcome
      if (outcome === 'unknown') result = outcome
    }
    if (length === Math.min(branch.max, enough)) break
    const next = new Map<string, Partial>()
    for (const counted of subsets(counts.length)) {
      if (counts.some(({ from }, index) => counted[index] && length < from)) continue
      const term = and(
        itemAt(branch, length),
        ...counts.map(({ term, from, max }, index) =>
          counted[index] ? term : max < Infinity && length >= from ? not(term) : ANY,
        ),
      )
      const outcome = solve(term)
      if (outcome === 'unknown') result = outcome
      if (typeof outcome === 'string') continue
      for (const before of layer) {
        const tallies = counts.map(({ min, max }, index) =>
          Math.min((before.tallies[index] as number) + Number(counted[index]), max < Infinity ? Infinity : min),
        )
        if (!next.has(`${tallies}`) && counts.every(({ max }, index) => (tallies[index] as number) <= max))
          next.set(`${tallies}`, { tallies, term, before })
      }
    }
    layer = [...next.values()]
  }
  return result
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
