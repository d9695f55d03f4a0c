// A transform runs on the receiver, so a key that it drops has travelled all the same.

import { type Child, contains } from '../../zod/children.ts'
import { checksOf, defOf, type Node } from '../../zod/node.ts'
import { childrenOnWire, mayHoldKeys, takesAnything } from '../../zod/structure.ts'

export const unstrippedKeysWarning = (path: string[]): string =>
  `${path.join('.')} is sent with all its keys, because its transform runs on the receiver. To hide a key, leave it out of the schema that travels.`

const isTransform = (node: Node) => defOf(node).type === 'transform'

function mayHideKeys(node: Node): boolean {
  const { in: from, out: to, reverseTransform } = defOf(node)
  if (checksOf(node).some(({ check }) => check === 'overwrite') && mayHoldKeys(node)) return true
  if (!from || !to || reverseTransform) return isTransform(node)
  return takesAnything(to) && contains(to, isTransform) && (isTransform(from) || mayHoldKeys(from))
}

/** After a first half that takes anything, it is the result that travels. If it cannot, the sender warns then. */
function childrenThatTravel(node: Node): Child[] {
  const { in: from, out: to, reverseTransform } = defOf(node)
  return from && !reverseTransform && takesAnything(from) ? [[to as Node, undefined, 'out']] : childrenOnWire(node)
}

/** The places in a schema where the receiver's code gets keys that it may be meant to drop. */
export function placesThatMayHideKeys(root: Node): string[][] {
  const places: string[][] = []
  contains(root, (node, path) => void (mayHideKeys(node) && places.push(path)), childrenThatTravel)
  return places
}
