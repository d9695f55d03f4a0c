import { inspect, type Node } from '@routelock/contracts/internal'

/** A JSON value in which each part that `asJson` marks has become its text. */
export function withJsonText(node: Node | undefined, value: unknown): unknown {
  if (!node || value === undefined) return value
  if (inspect(node).isJsonText) return JSON.stringify(value)
  if (typeof value !== 'object' || !value || value instanceof Blob) return value
  if (Array.isArray(value)) return value.map((item) => withJsonText(inspect(node).core.element, item))
  const objects = inspect(node).alternatives
  const fieldFor = (key: string) =>
    objects.map(({ shape = {}, valueType }) => (Object.hasOwn(shape, key) ? shape[key] : valueType)).find(Boolean)
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withJsonText(fieldFor(key), member)]))
}
