import { optional, rewrap } from '../../zod/build.ts'
import { absenceOf, type Node, unwrap } from '../../zod/node.ts'
import { isOnWire, type Rule, type Walk } from '../rule.ts'
import { mayTransformUndefined, refusingMeantUndefined } from './absence.ts'

const inner = (node: Node, walk: Walk) => walk.derive(unwrap(node) as Node)

function around(node: Node, walk: Walk): Node {
  const derived = inner(node, walk)
  return derived === unwrap(node) ? node : rewrap(node, derived)
}

/** For a wrapper that means the same to a sender and a receiver, such as `nullable`. */
export const wrapper: Rule = { sending: around, receiving: around }

/** `z.exactOptional` lets `undefined` in where it skips an absent key, and the wire cannot tell the two apart. */
export const exactOptional: Rule = {
  sending(node, walk) {
    const mayDiffer = isOnWire(walk) && absenceOf(node) === 'kept' && mayTransformUndefined(unwrap(node) as Node)
    return mayDiffer ? refusingMeantUndefined(around(node, walk), node, walk) : around(node, walk)
  },
  receiving: around,
}

/** A default is the receiver's to fill in, so a sender may leave the value out. */
export const withDefault: Rule = { sending: (node, walk) => optional(inner(node, walk)), receiving: around }

/** Catching and freezing are for the receiver. A sender passes a valid value, and keeps it unfrozen. */
export const leftToReceiver: Rule = { sending: inner, receiving: around }
