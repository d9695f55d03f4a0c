// A transform runs on the receiver, so a key that it drops has travelled all the same.

import { type Child, childrenOf, contains } from '../../zod/children.ts'
import { kindOf } from '../../zod/kinds.ts'
import { checksOf, type Node } from '../../zod/node.ts'
import { childrenOnWire, halvesOf, mayHoldKeys, takesAnything } from '../../zod/structure.ts'

export const unstrippedKeysWarning = (path: string[]): string =>
  `${path.join('.')} is sent with all its keys, because its transform runs on the receiver. To hide a key, leave it out of the schema that travels.`

const isTransform = (node: Node) => kindOf(node) === 'transform'

function mayHideKeys(node: Node): boolean {
  if (checksOf(node).some(({ check }) => check === 'overwrite') && mayHoldKeys(node)) return true
  if (kindOf(node) !== 'pipe') return isTransform(node)
  const { from, to } = halvesOf(node)
  return takesAnything(to) && contains(to, isTransform) && (isTransform(from) || mayHoldKeys(from))
}

/** After a first half that takes anything, it is the result that travels. If it cannot, the sender warns then. */
const childrenThatTravel = (node: Node): Child[] =>
  kindOf(node) === 'pipe' && takesAnything(halvesOf(node).from) ? childrenOf(node).slice(1) : childrenOnWire(node)

/** The places in a schema where the receiver's code gets keys that it may be meant to drop. */
export function placesThatMayHideKeys(root: Node): string[][] {
  const places: string[][] = []
  contains(root, (node, path) => void (mayHideKeys(node) && places.push(path)), childrenThatTravel)
  return places
}
