// The sender runs the receiver's schema where only that can tell whether a value will arrive.

import { andThen, type MaybePromise } from '../../maybe-promise.ts'
import { chain } from '../../zod/build.ts'
import type { Node, Parsed, Run } from '../../zod/node.ts'
import { adopt, ifValid, parseWith } from '../../zod/run.ts'
import { RECEIVER, type Walk } from '../rule.ts'
import { asArriving } from './arriving.ts'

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
