import { looseObject } from '../../zod/build.ts'
import { intersectionOf } from '../../zod/intersections.ts'
import type { NodeOf } from '../../zod/kinds.ts'
import { checksOf, defOf, type Node } from '../../zod/node.ts'
import { isUnknown, shapeOf } from '../../zod/structure.ts'
import { isOnWire, type Rule, type Walk } from '../rule.ts'
import { checkedByReceiver } from './read-back.ts'

const isBareString = (key: Node) => defOf(key).type === 'string' && !defOf(key).format && !checksOf(key).length

/** A loose side must convert the other side's fields too, or the two results could not be merged. */
export function widen(side: Node, other: Node): Node {
  const { shape, catchall, keyType, valueType, checks } = defOf(side)
  const others = catchall ?? (keyType && isBareString(keyType) ? valueType : undefined)
  const fields = shapeOf(other)
  if (!fields || !others || !isUnknown(others)) return side
  return looseObject({ ...fields, ...shape }, others, checks)
}

function withSides(node: NodeOf<'intersection'>, walk: Walk): Node {
  const { left, right } = defOf(node)
  return intersectionOf(node, walk.derive(widen(left, right)), walk.derive(widen(right, left)))
}

/** Each side writes the value, and the two wire forms are merged. Only the receiver can tell if it reads them alike. */
export const intersection: Rule<'intersection'> = {
  sending: (node, walk) =>
    isOnWire(walk) ? checkedByReceiver(withSides(node, walk), node, walk) : withSides(node, walk),
  receiving: withSides,
}
