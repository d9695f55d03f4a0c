import type { Json } from '@routelock/openapi/internal-json-schema'
import type { Term } from './term.ts'

/**
 * `'empty'` is a proof that no value exists, and the only thing that a `safe` verdict rests on.
 * A value is just a candidate, since it may depend on code: it is checked before anyone sees it.
 */
export type Outcome = { value: Json } | 'empty' | 'unknown'

export type Solve = (term: Term) => Outcome

/** The first value among some alternatives. There is none only if each of them has none. */
export function firstOf<T>(alternatives: Iterable<T>, attempt: (alternative: T) => Outcome): Outcome {
  let result: Outcome = 'empty'
  for (const alternative of alternatives) {
    const outcome = attempt(alternative)
    if (typeof outcome === 'object') return outcome
    if (outcome === 'unknown') result = outcome
  }
  return result
}

/** Every way to pick some of `count` things, starting with none. */
export const subsets = (count: number): boolean[][] =>
  Array.from({ length: 2 ** count }, (_, bits) => Array.from({ length: count }, (_, index) => !!((bits >> index) & 1)))
