/** The way from a whole value to one part of it. */
export type Keys = (string | number)[]

export function valueAt(value: unknown, keys: Keys): unknown {
  return keys.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value)
}

export function replaceAt(value: unknown, [key, ...rest]: Keys, replacement: unknown): unknown {
  if (key === undefined) return replacement
  const member = replaceAt(valueAt(value, [key]), rest, replacement)
  return Array.isArray(value) ? Object.assign([...value], { [key]: member }) : { ...(value as object), [key]: member }
}
