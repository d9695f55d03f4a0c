/** A JSON value as it reads once it has been written as text. */
export function asText(value: unknown): unknown {
  if (typeof value === 'number' || typeof value === 'boolean') return `${value}`
  if (typeof value !== 'object' || !value || value instanceof Blob) return value
  return Array.isArray(value)
    ? value.map(asText)
    : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asText(member)]))
}
