/** An object literal, or one with no prototype, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const maker: unknown = value.constructor
  return typeof maker !== 'function' || Object.hasOwn(maker.prototype ?? {}, 'isPrototypeOf')
}

export const isContainer = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || isPlainObject(value)

/** Copies arrays and plain objects at every depth, and leaves all else as it is. */
export function copyData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData)
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyData(member)]))
}

export const hasToJson = (value: unknown): value is { toJSON(): unknown } => typeof Object(value).toJSON === 'function'

/** Compares by content. A key that is absent equals one that is `undefined`. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (!isPlainObject(a) || !isPlainObject(b)) {
    if (a.constructor !== b.constructor) return false
    if (Array.isArray(a)) return a.length === (b as unknown[]).length && haveSameFields(a, b)
    if (Symbol.iterator in a) return isSame([...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)])
    if (hasToJson(a) && hasToJson(b)) return isSame(a.toJSON(), b.toJSON())
    // An instance that shows nothing of its content equals only itself.
    if (!Object.keys(a).length) return false
  }
  return haveSameFields(a, b)
}

const haveSameFields = (a: object, b: object) =>
  [...Object.keys(a), ...Object.keys(b).filter((key) => !Object.hasOwn(a, key))].every((key) =>
    isSame(a[key as keyof object], b[key as keyof object]),
  )
