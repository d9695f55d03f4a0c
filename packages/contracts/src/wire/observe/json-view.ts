// What `JSON.stringify` makes of a value, one level at a time.
import { hasToJson } from '../../plain-data.ts'

export type Structure = Record<string, unknown>

const isRawJson = (value: unknown): boolean => !!Object(JSON).isRawJSON?.(value)

/** Whether JSON writes this result of `jsonView` as an object or a list. */
export const isStructure = (view: unknown): view is Structure => typeof view === 'object' && !!view && !isRawJson(view)

/** The value after its `toJSON`, which gets its `key`. A bigint becomes text, and its members are left as they are. */
export function jsonView(value: unknown, key = ''): unknown {
  const own = hasToJson(value) ? Object(value).toJSON(key) : value
  const isBoxed = [String, Number, Boolean, BigInt].some((box) => own instanceof box)
  const view = isBoxed ? own.valueOf() : own
  if (typeof view === 'bigint') return `${view}`
  return typeof view === 'function' || typeof view === 'symbol' ? undefined : view
}

const textOf = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member))

/** As JSON would write it. */
export const asGiven = (value: unknown): unknown => JSON.parse(textOf(value) ?? 'null')

export function isSameJson(a: unknown, b: unknown): boolean {
  try {
    return a === b || textOf(a ?? null) === textOf(b ?? null)
  } catch {
    // One of them has a cycle.
    return false
  }
}

/** Whether JSON would write a key anywhere in a value. */
export function holdsKeys(value: unknown): boolean {
  const view = jsonView(value)
  return Array.isArray(view) ? view.some(holdsKeys) : isStructure(view) && Object.keys(view).length > 0
}

/** Replaces each model at any depth by what its `toJSON` gives. Dates stay, and so does a value that holds no model. */
export function withoutModels(value: unknown, key = ''): unknown {
  if (!isStructure(value) || value instanceof Date) return value
  const view = jsonView(value, key)
  if (!isStructure(view)) return view
  const entries = Object.entries(view).map(([name, member]) => [name, withoutModels(member, name)] as const)
  if (entries.every(([name, member]) => Object.is(member, view[name]))) return view
  if (Array.isArray(view)) return Object.assign([...view], Object.fromEntries(entries))
  return Object.fromEntries(entries)
}

/** Whether a key is a getter, as on a class that wraps a row. */
export function isGetter(object: object | null, key: string): boolean {
  if (!object) return false
  const property = Object.getOwnPropertyDescriptor(object, key)
  return property ? !!property.get : isGetter(Object.getPrototypeOf(object), key)
}
