import { $ZodCheck } from 'zod/v4/core'
import { rebuild } from './build.ts'
import { nodeOf, type Parsed } from './node.ts'
import { refuse } from './run.ts'
import type { Schema } from './schema.ts'

/** A check that OpenAPI has keywords for. Unlike a refinement, the drift check can reason about it. */
function keywordCheck<T>(keywords: object, problem: (value: T) => string | undefined): $ZodCheck<T> {
  const check = new $ZodCheck({ check: 'keywords', ...{ keywords } })
  check._zod.check = (payload) => {
    const message = problem(payload.value as T)
    if (message) refuse(payload as Parsed, message, { continue: true })
  }
  return check
}

const canonical = (item: unknown) =>
  JSON.stringify(item, (_, value) => {
    if (typeof value === 'bigint') return [`${value}n`]
    const isObject = value && typeof value === 'object' && !Array.isArray(value)
    return isObject ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
  })

/**
 * Requires the items of an array to differ, compared by value.
 * @example z.array(z.string()).check(uniqueItems())
 */
export function uniqueItems(): $ZodCheck<readonly unknown[]> {
  return keywordCheck({ uniqueItems: true }, (items: readonly unknown[]) =>
    new Set(items.map(canonical)).size < items.length ? 'Items must be unique' : undefined,
  )
}

/**
 * Bounds the number of keys in a record or loose object.
 * @example z.record(z.string(), z.string()).check(propertyCount({ max: 20 }))
 */
export function propertyCount({ min, max }: { min?: number; max?: number }): $ZodCheck<object> {
  return keywordCheck({ minProperties: min, maxProperties: max }, (object: object) => {
    const count = Object.values(object).filter((value) => value !== undefined).length
    if (min !== undefined && count < min) return `Expected at least ${min} keys`
    return max !== undefined && count > max ? `Expected at most ${max} keys` : undefined
  })
}

/**
 * Writes an array in a path, query or form as `a,b,c` and not as repeated keys.
 * @example query: z.object({ ids: commaSeparated(z.array(z.int())).optional() })
 */
export function commaSeparated<List extends Schema & { _zod: { def: { type: 'array' } } }>(array: List): List {
  // The copy is of the same class as the original.
  return rebuild(nodeOf(array), { commas: true }) as Schema as List
}
