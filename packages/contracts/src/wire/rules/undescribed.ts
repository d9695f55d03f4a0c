// Schemas that do not say what their values are made of, so the receiver cannot convert anything back.
import { anything, chain, optional, promptTransform } from '../../zod/build.ts'
import { collectionOf } from '../../zod/containers.ts'
import type { NodeOf } from '../../zod/kinds.ts'
import { checksOf, defOf, type Node } from '../../zod/node.ts'
import { isOnWire, keep, type Rule, type Walk } from '../rule.ts'
import { withDefensiveCopy } from './defensive-copy.ts'
import { checkedByReceiver } from './read-back.ts'
import { writeUnchanged, writeUnknown } from './untyped.ts'

const unchanged = (node: Node, walk: Walk) => (isOnWire(walk) ? chain(node, writeUnchanged(walk)) : node)

/** A value travels only if it arrives as it is, since its type promises that much. */
export const undescribed: Rule = { sending: unchanged, receiving: keep }

export const unknown: Rule = {
  sending(node, walk) {
    if (!isOnWire(walk)) return node
    const sender = chain(anything, writeUnknown(walk))
    return checksOf(node).length ? checkedByReceiver(sender, node, walk) : sender
  },
  receiving: withDefensiveCopy,
}

/** A transform's input travels, and its code runs on the receiver. */
export const transform: Rule = {
  sending: (_, walk) => unchanged(optional(anything), walk),
  receiving: (node, walk) => withDefensiveCopy(promptTransform(node), walk),
}

function withMembers(node: NodeOf<'map' | 'set'>, walk: Walk): Node {
  const { keyType, valueType } = defOf(node)
  return collectionOf(node, keyType && walk.derive(keyType, '*'), walk.derive(valueType, '*'))
}

/** Maps and sets have no wire form, but may be what a codec decodes to. */
export const collection: Rule<'map' | 'set'> = {
  sending: (node, walk) => unchanged(withMembers(node, walk), walk),
  receiving: withMembers,
}
