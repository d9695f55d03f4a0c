// YAML reads a bare `1.10`, `007` or `True` as a number or a flag. Where a document means text, it is needed as it was written.

const spellings = new WeakMap<object, Map<string, string>>()

/** How a member of an object or list was written, if YAML has read it as something other than text. */
export const spellingAt = (holder: unknown, key: string | number): string | undefined =>
  spellings.get(holder as object)?.get(`${key}`)

/** Whether a value has a member with a spelling, at any depth. */
export const hasSpellings = (value: unknown): boolean =>
  typeof value === 'object' && !!value && (spellings.has(value) || Object.values(value).some(hasSpellings))

/** Sets a member with its spelling. It may be named `__proto__`. */
export function put(holder: object, key: string | number, value: unknown, spelling?: string): void {
  if (key === '__proto__')
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true })
  else (holder as Record<string, unknown>)[key] = value
  const known = spellings.get(holder)
  if (spelling === undefined) known?.delete(`${key}`)
  else if (known) known.set(`${key}`, spelling)
  else spellings.set(holder, new Map([[`${key}`, spelling]]))
}

/** A deep copy that keeps the spellings. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  const copy = Array.isArray(value) ? [] : {}
  for (const [key, member] of Object.entries(value)) put(copy, key, copyOf(member), spellingAt(value, key))
  return copy
}

export function removeAt(holder: object, key: string | number): void {
  if (!Array.isArray(holder)) return void Reflect.deleteProperty(holder, key)
  for (let index = Number(key) + 1; index < holder.length; index++)
    put(holder, index - 1, holder[index], spellingAt(holder, index))
  holder.pop()
}
