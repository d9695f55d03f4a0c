import { $ZodCheck } from 'zod/v4/core'
import { miscountIn, type Problem, repeatsIn } from '../wire/rules/keyword-rules.ts'
import { rebuild } from './build.ts'
import { nodeOf, type Parsed } from './node.ts'
import { refuse } from './run.ts'
import type { Schema } from './schema.ts'

/** A check that OpenAPI has keywords for. Unlike a refinement, the drift check can reason about it. */
function keywordCheck<T>(keywords: object, problem: (value: T) => Problem): $ZodCheck<T> {
  const check = new $ZodCheck({ check: 'keywords', ...{ keywords } })
  check._zod.check = (payload) => {
    const found = problem(payload.value as T)
    if (found) refuse(payload as Parsed, found.message, { ...found, continue: true })
  }
  return check
}

/**
 * Requires the items of an array to differ, compared by value.
 * @example z.array(z.string()).check(uniqueItems())
 */
export function uniqueItems(): $ZodCheck<readonly unknown[]> {
  return keywordCheck({ uniqueItems: true }, repeatsIn)
}

/**
 * Bounds the number of keys in a record or loose object.
 * @example z.record(z.string(), z.string()).check(propertyCount({ max: 20 }))
 */
export function propertyCount({ min, max }: { min?: number; max?: number }): $ZodCheck<object> {
  return keywordCheck({ minProperties: min, maxProperties: max }, (object: object) => miscountIn(object, min, max))
}

/**
 * Writes an array in a path, query or form as `a,b,c` and not as repeated keys.
 * @example query: z.object({ ids: commaSeparated(z.array(z.int())).optional() })
 */
export function commaSeparated<List extends Schema & { _zod: { def: { type: 'array' } } }>(array: List): List {
  // The copy is of the same class as the original.
  return rebuild(nodeOf(array), { commas: true }) as Schema as List
}
