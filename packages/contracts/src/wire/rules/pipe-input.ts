// The usual sender of a pipe, which writes its input.

import { andThen, type MaybePromise } from '../../maybe-promise.ts'
import { isSame } from '../../plain-data.ts'
import { standIn } from '../../zod/build.ts'
import { defOf, type Node, type Parsed, type Run } from '../../zod/node.ts'
import { adopt, parseWith } from '../../zod/run.ts'
import { halvesOf } from '../../zod/structure.ts'
import { isOnWire, type Mode, RECEIVER, type Walk } from '../rule.ts'
import { asArriving } from './arriving.ts'
import { checkedByReceiver, tryOut } from './read-back.ts'

export const MEANING: Partial<Mode> = { place: 'value', direction: 'meaning', draft: false }

export const isUnwritten = ({ issues }: Parsed): boolean => issues.some((issue) => issue.unwritable)

/** A transform that takes no context cannot report an issue, so the sender need not run it. */
export function mayRefuse(to: Node): boolean {
  const { type, transform, checks } = defOf(to)
  return type !== 'transform' || (transform?.length ?? 0) > 1 || !!checks?.length
}

/** What a sender needs to tell whether a value arrives as it is meant. */
export interface RoundTrip {
  /** Gives what the pipe makes of a sender's value, with no wire in between. */
  meaning(): Node
  /** Gives what the pipe makes of a wire form, as that would arrive. */
  receiver: Node
}

export function roundTripOf(pipe: Node, walk: Walk): RoundTrip {
  const receiver = walk.later(pipe, RECEIVER)
  return {
    meaning: walk.later(pipe, MEANING),
    receiver: standIn(receiver, (payload, run) => parseWith(receiver(), asArriving(payload.value, walk), run)),
  }
}

/** Writes a value, and gives `undefined` unless the receiver gets from that what was `meant`. */
export function writeIfArriving(
  writer: Node,
  value: unknown,
  meant: Parsed,
  roundTrip: RoundTrip,
  run: Run,
): MaybePromise<Parsed | undefined> {
  return andThen(tryOut(writer, value, run), (written) =>
    andThen(written && tryOut(roundTrip.receiver, written.value, run), (read) =>
      read && isSame(read.value, meant.value) ? written : undefined,
    ),
  )
}

/** An input that the wire would change may still travel, if the pipe gives the same result for the changed one. */
function writeAnyway(draft: Node, value: unknown, roundTrip: RoundTrip, run: Run): MaybePromise<Parsed | undefined> {
  const meaning = tryOut(roundTrip.meaning(), value, run)
  return andThen(meaning, (meant) => meant && writeIfArriving(draft, value, meant, roundTrip, run))
}

export function sendingInput(pipe: Node, walk: Walk): Node {
  const { from, to } = halvesOf(pipe)
  const input = walk.derive(from)
  const sender = mayRefuse(to) ? checkedByReceiver(input, pipe, walk) : input
  if (walk.draft || !isOnWire(walk)) return sender
  const draft = walk.later(from, { draft: true })
  const roundTrip = roundTripOf(pipe, walk)
  return standIn(
    // A pipe that may refuse an absent value has to see it.
    () => (mayRefuse(to) ? pipe : input),
    (payload, run) =>
      andThen(parseWith(sender, payload.value, run), (written) => {
        const second = isUnwritten(written) ? writeAnyway(draft(), payload.value, roundTrip, run) : undefined
        return andThen(second, (rescued) => adopt(payload, rescued ?? written))
      }),
  )
}
