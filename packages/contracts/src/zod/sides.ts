// What an intersection makes of the results of its two sides.
import { isPlainObject } from '../plain-data.ts'
import type { Issue, Parsed } from './node.ts'
import { refuse, refusedKeys } from './run.ts'

/** Joins what the two sides have made of one value. */
function merge(left: unknown, right: unknown, onConflict: () => void): unknown {
  if (left === right || (left instanceof Date && right instanceof Date && +left === +right)) return left
  if (Array.isArray(left) && Array.isArray(right) && left.length === right.length)
    return left.map((item, index) => merge(item, right[index], onConflict))
  if (!isPlainObject(left) || !isPlainObject(right)) return onConflict()
  const { __proto__: _, ...merged } = { ...left, ...right } as Record<string, unknown>
  for (const key in merged)
    if (Object.hasOwn(left, key) && Object.hasOwn(right, key)) merged[key] = merge(left[key], right[key], onConflict)
  return merged
}

/** A key is refused only if both sides refuse it. All other issues stand. */
function reconcile(left: Parsed, right: Parsed): Issue[] {
  const refusedOnLeft = new Set(left.issues.flatMap((issue) => refusedKeys(issue) ?? []))
  const standing = right.issues.flatMap((issue) => {
    const keys = refusedKeys(issue)?.filter((key) => refusedOnLeft.has(key))
    if (!keys) return issue
    return keys.length ? { ...issue, keys } : []
  })
  return [...left.issues.filter((issue) => !refusedKeys(issue)), ...standing]
}

export function joinSides(payload: Parsed, left: Parsed, right: Parsed): Parsed {
  let conflicts = false
  payload.issues = payload.issues.concat(reconcile(left, right))
  payload.value = merge(left.value, right.value, () => {
    conflicts = true
  })
  const isOnlyFault = conflicts && payload.issues.every((issue) => issue.continue)
  return isOnlyFault ? refuse(payload, 'The two sides of the intersection give different values') : payload
}
