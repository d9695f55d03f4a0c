// In an intersection, zod refuses a key only if every side does. These find the sides that refuse keys.
import { defOf, inspect, type Node } from '@routelock/contracts/internal'

function sidesOf(node: Node): Node[] {
  const { left, right, options } = defOf(node)
  const inner = inspect(node).inner
  return options ?? (left && right ? [left, right] : inner ? [inner] : [])
}

/** Whether a record's keys have rules that some strings fail. */
export function hasKeyRules(node: Node): boolean {
  const { keyType, mode } = defOf(node)
  if (!keyType || mode === 'loose') return false
  const { type, checks, format } = defOf(keyType)
  return type !== 'string' || !!checks?.length || !!format
}

/** Format 1 counts a record only if it lists its keys. */
function closesKeys(node: Node, format: number): boolean {
  const { catchall, keyType } = defOf(node)
  if (catchall) return defOf(catchall).type === 'never'
  return hasKeyRules(node) && (format > 1 || !!inspect(keyType as Node).values)
}

export const hasStrictSide = (node: Node, format: number): boolean =>
  closesKeys(node, format) || sidesOf(node).some((side) => hasStrictSide(side, format))

export const isStrict = (node: Node, format: number): boolean =>
  closesKeys(node, format) || (sidesOf(node).length > 0 && sidesOf(node).every((side) => isStrict(side, format)))
