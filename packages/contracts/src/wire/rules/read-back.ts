// The sender runs the receiver's schema where only that can tell whether a value will arrive.

import { andThen, type MaybePromise } from '../../maybe-promise.ts'
import { isContainer } from '../../plain-data.ts'
import { chain } from '../../zod/build.ts'
import type { Node, Parsed, Run } from '../../zod/node.ts'
import { adopt, ifValid, parseWith } from '../../zod/run.ts'
import { type Mode, RECEIVER, type Walk } from '../rule.ts'

const holdsUndefined = (wire: unknown): boolean =>
  isContainer(wire) ? Object.values(wire).some(holdsUndefined) : wire === undefined

/** Unchanged subtrees are reused, because the parse cache is keyed by identity. */
function withoutUndefined(wire: unknown): unknown {
  if (!isContainer(wire) || !holdsUndefined(wire)) return wire
  if (Array.isArray(wire)) return wire.map((item) => withoutUndefined(item) ?? null)
  const defined = Object.entries(wire).filter(([, member]) => member !== undefined)
  return Object.fromEntries(defined.map(([key, member]) => [key, withoutUndefined(member)]))
}

/** A wire form as it arrives, without the keys that are `undefined`. In text, they are gone already. */
export const asArriving = (wire: unknown, { place }: Mode): unknown =>
  place === 'json' ? withoutUndefined(wire) : wire

/** Refuses what `sender` writes if the receiver of the declared schema would. */
export function checkedByReceiver(sender: Node, declared: Node, walk: Walk): Node {
  const receiver = walk.later(declared, RECEIVER)
  return chain(sender, (written, payload, run) => {
    const wire = asArriving(written, walk)
    return andThen(parseWith(receiver(), wire, run), ({ issues }) => adopt(payload, { value: wire, issues }).value)
  })
}

/** Parses a value that nobody has asked for, so user code that throws on it has merely refused it. */
export function tryOut(node: Node, value: unknown, run: Run | undefined): MaybePromise<Parsed | undefined> {
  try {
    const parsed = parseWith(node, value, run)
    return parsed instanceof Promise ? parsed.then(ifValid, () => undefined) : ifValid(parsed)
  } catch {
    return
  }
}
