import { inspect, type Node } from '@routelock/contracts/internal'

/** A JSON value in which each part that `asJson` marks has become its text. */
export function withJsonText(node: Node | undefined, value: unknown): unknown {
  if (!node || value === undefined) return value
  if (inspect(node).isJsonText) return JSON.stringify(value)
  if (typeof value !== 'object' || !value || value instanceof Blob) return value
  const inside = (key: string | number, member: unknown) => withJsonText(inspect(node).memberAt(key), member)
  if (Array.isArray(value)) return value.map((item, index) => inside(index, item))
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inside(key, member)]))
}
