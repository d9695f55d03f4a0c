// A pipe's input travels, and its transforms run once, on the receiver.
import { copyData, isSame } from '../../plain-data.ts'
import { before, rebuild, standIn } from '../../zod/build.ts'
import { defOf, type Node, type Parsed, type Run, type Soon } from '../../zod/node.ts'
import { adopt, andThen, parseWith } from '../../zod/run.ts'
import { takesAnything } from '../../zod/structure.ts'
import { checkedByReceiver, tryOut } from '../read-back.ts'
import { isOnWire, type Mode, RECEIVER, type Rule, type Walk } from '../rule.ts'

const MEANING: Partial<Mode> = { place: 'value', direction: 'meaning', draft: false }

function halvesOf(pipe: Node): { from: Node; to: Node } {
  const def = defOf(pipe)
  return { from: def.in as Node, to: def.out as Node }
}

/** A transform that takes no context cannot report an issue, so the sender need not run it. */
function mayRefuse(to: Node): boolean {
  const { type, transform, checks } = defOf(to)
  return type !== 'transform' || (transform?.length ?? 0) > 1 || !!checks?.length
}

/** Writes a value, and keeps the outcome only if the receiver gets `meant` from it. */
function ifArriving(writer: Node, value: unknown, receiver: Node, meant: unknown, run: Run): Soon<Parsed | undefined> {
  return andThen(tryOut(writer, value, run), (written) =>
    andThen(written && tryOut(receiver, written.value, run), (read) =>
      read && isSame(read.value, meant) ? written : undefined,
    ),
  )
}

/** An input that would arrive as another may still travel, if the pipe makes the same of both. */
function sendingInput(node: Node, walk: Walk): Node {
  const { from, to } = halvesOf(node)
  const input = walk.derive(from)
  const sender = mayRefuse(to) ? checkedByReceiver(input, node, walk) : input
  if (walk.draft || !isOnWire(walk)) return sender
  const draft = walk.later(from, { draft: true })
  const receiver = walk.later(node, RECEIVER)
  const meaning = walk.later(node, MEANING)
  const rescue = (value: unknown, run: Run) =>
    andThen(tryOut(meaning(), value, run), (meant) => meant && ifArriving(draft(), value, receiver(), meant.value, run))
  return standIn(
    () => input,
    (payload, run) =>
      andThen(parseWith(sender, payload.value, run), (written) => {
        const second = written.issues.some(({ unwritable }) => unwritable) ? rescue(payload.value, run) : undefined
        return andThen(second, (rescued) => adopt(payload, rescued ?? written))
      }),
  )
}

export const pipe: Rule = {
  sending: sendingInput,
  receiving(node, walk) {
    const { from, to } = halvesOf(node)
    const isOpen = takesAnything(from)
    const input = walk.derive(from)
    return rebuild(node, {
      // Such code gets the very objects that are about to be sent, and may change them in place.
      in: isOpen && walk.rehearsal ? before(copyData, input) : input,
      // After a first half that takes anything, it is the second that says what travels.
      out: walk.derive(to, undefined, { direction: 'receiving', ...(!isOpen && { place: 'value' }) }),
    })
  },
}
