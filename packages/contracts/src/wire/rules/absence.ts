// JSON has no spelling for `undefined`, and text has none for `null`, `[]` or `{}` either. They travel as an absent field.

import { andThen } from '../../maybe-promise.ts'
import { chain } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { absenceOf, defOf, type Node, valuesOf } from '../../zod/node.ts'
import { childrenOnWire, inside, mayHoldKeys, mayTakeUndefined } from '../../zod/structure.ts'
import { type Mode, RECEIVER, unwritable, type Walk } from '../rule.ts'
import { tryOut } from './read-back.ts'

export function emptyValueOf(node: Node): unknown {
  const def = defOf(node)
  const inner = inside(node)
  if (def.jsonRule) return
  if (def.type === 'nullable' || valuesOf(node)?.includes(null)) return null
  if (inner) return emptyValueOf(inner)
  if (def.element || def.items) return []
  // Never `{}` for a union: a recursive one would be filled in without end.
  if (def.options) return def.options.map(emptyValueOf).find((value) => value === null || Array.isArray(value))
  return def.shape || def.keyType || def.left ? {} : undefined
}

/** What a required field reads as in text when it is absent, if anything. */
export const blank = (field: Node): unknown => (absenceOf(field) === 'refused' ? emptyValueOf(field) : undefined)

export const refusingUndefined = (sender: Node): Node =>
  chain(sender, (wire, payload) => (wire === undefined ? unwritable(payload).value : wire))

/** Whether a sender may pass `undefined`, or nothing. */
export const mayBeUndefined = (node: Node): boolean => absenceOf(node) !== 'refused' || mayTakeUndefined(node)

/** Whether a value may have keys that are `undefined`, which JSON leaves out. */
export const mayLoseKeys = (node: Node, { place }: Mode): boolean =>
  place === 'json' && mayHoldKeys(node) && contains(node, mayBeUndefined, childrenOnWire)

/** Whether code in a schema may make something of `undefined`. */
export const mayTransformUndefined = (node: Node): boolean =>
  mayBeUndefined(node) && contains(node, (inner) => defOf(inner).in)

/** Refuses `undefined` where the receiver's schema would turn it into a value, since its key never arrives. */
export function refusingMeantUndefined(sender: Node, declared: Node, walk: Walk): Node {
  const receiver = walk.later(declared, RECEIVER)
  return chain(sender, (wire, payload, run) =>
    andThen(wire === undefined ? tryOut(receiver(), wire, run) : undefined, (meant) =>
      meant?.value === undefined ? wire : unwritable(payload).value,
    ),
  )
}
