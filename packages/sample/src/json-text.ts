import { alternativesOf, coreOf, isJsonText, type Node } from '@routelock/contracts/internal'

/** A JSON value in which each part that `asJson` marks has become its text. */
export function withJsonText(node: Node | undefined, value: unknown): unknown {
  if (!node || value === undefined) return value
  if (isJsonText(node)) return JSON.stringify(value)
  if (typeof value !== 'object' || !value || value instanceof Blob) return value
  if (Array.isArray(value)) return value.map((item) => withJsonText(coreOf(node).element, item))
  const objects = alternativesOf(node)
  const fieldFor = (key: string) =>
    objects.map(({ shape = {}, valueType }) => (Object.hasOwn(shape, key) ? shape[key] : valueType)).find(Boolean)
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withJsonText(fieldFor(key), member)]))
}
