import { chain, optional, rebuild } from '../../zod/build.ts'
import { checksOf, defOf, type Node } from '../../zod/node.ts'
import { inside } from '../../zod/structure.ts'
import type { Exception } from '../derive.ts'
import { canGrow } from '../extensible/open.ts'
import { AS_UNKNOWN, canBeUnknown } from '../extensible/unknown-members.ts'
import { type Convert, converter, deriver } from '../parse.ts'
import { CLOSED } from '../rule.ts'
import { runsCode } from '../rules/pipe.ts'

const RECEIVERS_CHECKS = new Set(['custom', 'overwrite'])

const stopShort: Exception = (node, walk) => {
  const { type, out, reverseTransform, checks } = defOf(node)
  const closing = type === 'catch' || (out && runsCode(out)) ? CLOSED : {}
  if (type === 'catch' || (type === 'pipe' && !reverseTransform))
    return walk.derive(inside(node) as Node, undefined, closing)
  if (type === 'default' || type === 'prefault') return optional(walk.derive(inside(node) as Node))
  const kept = checks?.filter((_, index) => !RECEIVERS_CHECKS.has(checksOf(node)[index]?.check as string))
  return kept?.length === checks?.length ? undefined : walk.derive(rebuild(node, { checks: kept }))
}

/** Reads a wire form as the receiver does, but stops short of all that a sender would not have applied. */
export const readAsSent: Convert = /* @__PURE__ */ converter(/* @__PURE__ */ deriver(stopShort), false)

const otherThan = (known: unknown) => (typeof known === 'number' ? 2_147_483_647 : 'unknown_member')

/** Puts a member that no version has in the place of each one that could be unknown to a receiver. */
const outgrow: Exception = (node, walk) => {
  const { extensibleRule, innerType } = defOf(node)
  if (!(extensibleRule || (walk.open && canGrow(node)))) return stopShort(node, walk)
  const closed = extensibleRule ? (innerType as Node) : node
  const key = defOf(closed).discriminator
  return chain(walk.derive(closed, undefined, CLOSED), (known) => {
    const tag = key === undefined ? known : known[key]
    if (!canBeUnknown(tag)) return known
    return { [AS_UNKNOWN]: key === undefined ? otherThan(tag) : { [key]: otherThan(tag) } }
  })
}

/** The same with unknown members, for a mock to send. `isOpen` says that the route is extensible. */
export const readAsOutgrown = (isOpen: boolean): Convert => converter(deriver(outgrow, undefined, isOpen), false)
