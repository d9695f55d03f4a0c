import { chain, optional, withoutChecks } from '../../zod/build.ts'
import { kindOf } from '../../zod/kinds.ts'
import { discriminatorOf, type Node } from '../../zod/node.ts'
import { halvesOf, inside, isUnknown } from '../../zod/structure.ts'
import type { Exception } from '../derive.ts'
import { canGrow } from '../extensible/open.ts'
import { enumsOnly } from '../extensible/passing-on.ts'
import { AS_UNKNOWN, canBeUnknown } from '../extensible/unknown-members.ts'
import { type Convert, converter, deriver } from '../parse.ts'
import { CLOSED } from '../rule.ts'
import { runsCode } from '../rules/pipe.ts'
import { ruleNameOf } from '../rules/rule-name.ts'

/** Leaves out all that a sender would not have applied to its value: defaults, fallbacks, transforms and refinements. */
export const stopShort: Exception = (node, walk) => {
  const kind = kindOf(node)
  const inner = inside(node) as Node
  if (kind === 'catch') return walk.derive(inner, undefined, CLOSED)
  if (kind === 'pipe') {
    const { from, to } = halvesOf(node)
    // After `z.unknown()`, only the second half knows a date from its text.
    const reader = isUnknown(from) && kindOf(to) !== 'transform' ? to : inner
    return walk.derive(reader, undefined, runsCode(to) ? CLOSED : {})
  }
  if (kind === 'default' || kind === 'prefault') return optional(walk.derive(inner))
  const unrefined = withoutChecks(node, /^(custom|overwrite)$/)
  return unrefined === node ? undefined : walk.derive(unrefined)
}

/** Reads a wire form as the receiver does, apart from an exception. */
export const closedReader = (exception: Exception): Convert => converter(deriver(exception), false)

/** The same for a reply on an extensible route, which may hold the unknown value of an enum. */
export const openReader = (exception: Exception): Convert =>
  converter(
    deriver((node, walk) => exception(node, walk) ?? enumsOnly(node, walk), undefined, true),
    false,
  )

export const readAsSent: Convert = /* @__PURE__ */ closedReader(stopShort)
export const readAsPassedOn: Convert = /* @__PURE__ */ openReader(stopShort)

const otherThan = (known: unknown) => (typeof known === 'number' ? 2_147_483_647 : 'unknown_member')

/** Puts a member that no version has in the place of each one that could be unknown to a receiver. */
const outgrow: Exception = (node, walk) => {
  const isExtensible = ruleNameOf(node) === 'extensible'
  if (!(isExtensible || (walk.open && canGrow(node)))) return stopShort(node, walk)
  const closed = isExtensible ? (inside(node) as Node) : node
  const key = discriminatorOf(closed)
  return chain(walk.derive(closed, undefined, CLOSED), (known) => {
    const tag = key === undefined ? known : known[key]
    if (!canBeUnknown(tag)) return known
    return { [AS_UNKNOWN]: key === undefined ? otherThan(tag) : { [key]: otherThan(tag) } }
  })
}

/** `readAsSent` with unknown members, for a mock to send. `isOpen` says that the route is extensible. */
export const readAsOutgrown = (isOpen: boolean): Convert => converter(deriver(outgrow, undefined, isOpen), false)
