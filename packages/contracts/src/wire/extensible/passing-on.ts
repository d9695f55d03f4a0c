// On an extensible route, a reply may hold an enum's `{ unknown: 'held' }`, so that a gateway can return what it has read.
import { issuesOf } from '../../issue.ts'
import type { MaybePromise } from '../../maybe-promise.ts'
import { standIn } from '../../zod/build.ts'
import { discriminatorOf } from '../../zod/node.ts'
import type { Exception } from '../derive.ts'
import { type Deriver, deriver } from '../parse.ts'
import { CLOSED } from '../rule.ts'
import { ruleFor } from '../rules/index.ts'
import { openingOf } from './open.ts'
import { growthOf, recogniser, takingUnknown } from './unknown-members.ts'

/** For an open walk. A union stays closed, since nothing could strip an unknown member, and an enum keeps its type. */
export const enumsOnly: Exception = (node, walk) => {
  // Unlike a client, a server still checks bounds.
  if (walk.lenient) return walk.derive(node, undefined, { lenient: false })
  if (openingOf(node, walk) !== 'members') return
  const rule = ruleFor(node)
  if (discriminatorOf(node) !== undefined) return (rule[walk.direction] ?? rule.receiving)(node, walk)
  const [growth, closed] = [growthOf(node), walk.derive(node, undefined, CLOSED)]
  const recognise = recogniser(growth, walk)
  const fits = ({ unknown }: { unknown?: unknown }) =>
    unknown === undefined || growth.known.some((known) => typeof known === typeof unknown)
  return standIn(
    () => closed,
    takingUnknown(closed, () => (value) => (fits(Object(value)) ? recognise(value) : undefined)),
  )
}

export const derivedPassingOn: Deriver = /* @__PURE__ */ deriver(enumsOnly, undefined, true)

/** Gives what `open` makes of a value that `closed` refuses. Most values hold nothing unknown, and `closed` is faster. */
export function orOpen(closed: () => MaybePromise<unknown>, open: () => MaybePromise<unknown>): MaybePromise<unknown> {
  function tryOpen(thrown: unknown): MaybePromise<unknown> {
    if (!issuesOf(thrown)) throw thrown
    return open()
  }
  try {
    const value = closed()
    return value instanceof Promise ? value.catch(tryOpen) : value
  } catch (thrown) {
    return tryOpen(thrown)
  }
}
