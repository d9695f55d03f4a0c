// A pipe's input travels, and its transforms run on the receiver. Where the input may hold keys that
// the second half would strip, the result travels in its place, provided that it reads back the same.
import { isSame } from '../../plain-data.ts'
import { chain, rebuild, standIn } from '../../zod/build.ts'
import { defOf, type Node, type Parsed, type Run, type Soon } from '../../zod/node.ts'
import { afresh, rememberingInput } from '../../zod/recursion.ts'
import { adopt, andThen, firstFound, ifValid, parseWith } from '../../zod/run.ts'
import { mayHoldKeys, takesAnything } from '../../zod/structure.ts'
import { asArriving, checkedByReceiver, tryOut } from '../read-back.ts'
import { isOnWire, keep, type Mode, RECEIVER, type Rule, unwritable, type Walk } from '../rule.ts'
import { afterCopying } from '../shelter.ts'

const MEANING: Partial<Mode> = { place: 'value', direction: 'meaning', draft: false }

function halvesOf(pipe: Node): { from: Node; to: Node } {
  const def = defOf(pipe)
  return { from: def.in as Node, to: def.out as Node }
}

const isUnwritten = ({ issues }: Parsed) => issues.some((issue) => issue.unwritable)

/** A transform that takes no context cannot report an issue, so the sender need not run it. */
function mayRefuse(to: Node): boolean {
  const { type, transform, checks } = defOf(to)
  return type !== 'transform' || (transform?.length ?? 0) > 1 || !!checks?.length
}

/** The pipe's receiver, which gets a wire form as it would arrive. */
function receiverOf(pipe: Node, walk: Walk): Node {
  const receiver = walk.later(pipe, RECEIVER)
  return standIn(receiver, (payload, run) => parseWith(receiver(), asArriving(payload.value, walk), run))
}

/** Writes a value, and gives `undefined` unless the receiver gets from that what was `meant`. */
function writeIfArriving(
  writer: Node,
  value: unknown,
  receiver: Node,
  meant: Parsed | undefined,
  run: Run,
): Soon<Parsed | undefined> {
  return andThen(meant && tryOut(writer, value, run), (written) =>
    andThen(written && tryOut(receiver, written.value, run), (read) =>
      read && isSame(read.value, meant?.value) ? written : undefined,
    ),
  )
}

/** An input that would arrive as another may still travel, if the pipe makes the same of both. */
function sendingInput(pipe: Node, walk: Walk): Node {
  const { from, to } = halvesOf(pipe)
  const input = walk.derive(from)
  const sender = mayRefuse(to) ? checkedByReceiver(input, pipe, walk) : input
  if (walk.draft || !isOnWire(walk)) return sender
  const draft = walk.later(from, { draft: true })
  const meaning = walk.later(pipe, MEANING)
  const receiver = receiverOf(pipe, walk)
  const rescue = (value: unknown, run: Run) =>
    andThen(tryOut(meaning(), value, run), (meant) => writeIfArriving(draft(), value, receiver, meant, run))
  return standIn(
    // A pipe that may refuse an absent value has to see it.
    () => (mayRefuse(to) ? pipe : input),
    (payload, run) =>
      andThen(parseWith(sender, payload.value, run), (written) => {
        const second = isUnwritten(written) ? rescue(payload.value, run) : undefined
        return andThen(second, (rescued) => adopt(payload, rescued ?? written))
      }),
  )
}

const holdsKeys = (wire: unknown): boolean =>
  Array.isArray(wire) ? wire.some(holdsKeys) : typeof wire === 'object' && !!wire && !(wire instanceof Blob)

function sendingResult(pipe: Node, walk: Walk): Node {
  const { from, to } = halvesOf(pipe)
  const afterFirstHalf = (second: Node) => chain(walk.derive(from, undefined, MEANING), keep, second, input)
  const input = sendingInput(pipe, walk)
  const shelter = afterCopying(from, to)
  // A draft comes first, which leaves the pipes inside unchecked. Checks at every level would take quadratic time.
  const draft = afterFirstHalf(walk.derive(to, undefined, { ...shelter, draft: true }))
  if (walk.draft) return draft
  const writers = [draft, afterFirstHalf(walk.derive(to))]
  const meaning = walk.later(pipe, MEANING)
  const receiver = receiverOf(pipe, walk)

  /** Code that never gives the same twice, such as a random default, leaves nothing to compare with. */
  const isMisread = (value: unknown, wire: unknown, meant: Parsed, run: Run) =>
    andThen(parseWith(receiver, wire, run), (read) => {
      if (isSame(read.value, meant.value)) return false
      return andThen(parseWith(meaning(), value, afresh(run)), (again) => isSame(again.value, meant.value))
    })

  function writeInput(value: unknown, meant: Parsed, run: Run): Soon<Parsed> {
    const isValid = !meant.issues.length
    // A value that zod refuses may yet be a wire form that the receiver takes. In a union, it is left to other members.
    if (!isValid && walk.exact) return meant
    return andThen(parseWith(input, value, run), (written) => {
      if (written.issues.length && !isValid) return meant
      if (written.issues.length) return isUnwritten(written) ? written : unwritable({ value, issues: [] })
      return andThen(isValid && takesAnything(from) && isMisread(value, written.value, meant, run), (misread) => {
        if (misread) return unwritable(written)
        if (holdsKeys(written.value)) run.warn?.({ path: walk.path, declared: !takesAnything(from) })
        return written
      })
    })
  }

  // zod expects the encoded side of a codec in the second half, but senders are used to passing the decoded one.
  const decodedMeaning = afterFirstHalf(walk.derive(to, undefined, { ...shelter, ...MEANING }))
  const writeResult = (value: unknown, byZod: Parsed, run: Run) =>
    andThen(ifValid(byZod) ?? tryOut(decodedMeaning, value, run), (meant) =>
      firstFound(writers, (writer) => writeIfArriving(writer, value, receiver, meant, run)),
    )
  const write = (value: unknown, run: Run) =>
    andThen(parseWith(meaning(), value, run), (meant) =>
      andThen(writeResult(value, meant, run), (written) => written ?? writeInput(value, meant, run)),
    )
  return standIn(
    () => input,
    (payload, run) => andThen(write(payload.value, run), (written) => adopt(payload, written)),
  )
}

export const pipe: Rule = {
  sending(node, walk) {
    const { from, to } = halvesOf(node)
    const mayStrip = isOnWire(walk) && !takesAnything(to) && mayHoldKeys(from)
    return mayStrip ? rememberingInput(node, sendingResult(node, walk)) : sendingInput(node, walk)
  },
  receiving(node, walk) {
    const { from, to } = halvesOf(node)
    // After a first half that takes anything, it is the second that says what travels.
    const place = takesAnything(from) ? walk.place : 'value'
    const mode: Partial<Mode> = { ...afterCopying(from, to), direction: 'receiving', place }
    return rememberingInput(node, rebuild(node, { in: walk.derive(from), out: walk.derive(to, undefined, mode) }))
  },
}
