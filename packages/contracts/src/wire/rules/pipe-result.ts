// The sender of a pipe whose second half may strip keys. It writes the result if that reads back the same, and else the input.

import { andThen, firstFound, type MaybePromise } from '../../maybe-promise.ts'
import { isSame } from '../../plain-data.ts'
import { chain, standIn } from '../../zod/build.ts'
import type { Node, Parsed, Run, Warning } from '../../zod/node.ts'
import { afresh } from '../../zod/recursion.ts'
import { adopt, ifValid, parseWith } from '../../zod/run.ts'
import { halvesOf, takesAnything } from '../../zod/structure.ts'
import { unstrippedKeysWarning } from '../checks/unstripped-keys.ts'
import { keep, type Mode, unwritable, type Walk } from '../rule.ts'
import { afterCopying } from './defensive-copy.ts'
import { isUnwritten, MEANING, type RoundTrip, roundTripOf, sendingInput, writeIfArriving } from './pipe-input.ts'
import { tryOut } from './read-back.ts'

interface Sender extends RoundTrip {
  /** The ways to write the result, in the order in which they are tried. */
  resultWriters: Node[]
  inputWriter: Node
  /** zod expects the encoded side of a codec in the second half, but senders are used to passing the decoded one. */
  decodedMeaning: Node
  /** What to warn of if an input with keys travels. */
  unstripped: Warning
  /** In a union's first round, a value that zod refuses is left to other members. */
  isExact: boolean
}

const holdsKeys = (wire: unknown): boolean =>
  Array.isArray(wire) ? wire.some(holdsKeys) : typeof wire === 'object' && !!wire && !(wire instanceof Blob)

function writeResult(sender: Sender, value: unknown, byZod: Parsed, run: Run): MaybePromise<Parsed | undefined> {
  const write = (meant: Parsed) =>
    firstFound(sender.resultWriters, (writer) => writeIfArriving(writer, value, meant, sender, run))
  return andThen(ifValid(byZod) ?? tryOut(sender.decodedMeaning, value, run), (meant) => meant && write(meant))
}

/** Whether a pipe gives the same result twice. One with a random default does not, and cannot be round-trip checked. */
function isRepeatable({ meaning }: Sender, value: unknown, meant: Parsed, run: Run): MaybePromise<boolean> {
  return andThen(parseWith(meaning(), value, afresh(run)), (again) => isSame(again.value, meant.value))
}

/** Whether the receiver would get another result. That can happen only to an input that no schema describes. */
function isMisread(sender: Sender, value: unknown, wire: unknown, meant: Parsed, run: Run): MaybePromise<boolean> {
  if (meant.issues.length || sender.unstripped.declared) return false
  const reading = parseWith(sender.receiver, wire, run)
  return andThen(reading, (read) => !isSame(read.value, meant.value) && isRepeatable(sender, value, meant, run))
}

/** The issues that say best why an input could not be written. */
function refusalOf(value: unknown, meant: Parsed, written: Parsed): Parsed {
  if (meant.issues.length) return meant
  return isUnwritten(written) ? written : unwritable({ value, issues: [] })
}

function withWarning({ unstripped }: Sender, written: Parsed, run: Run): Parsed {
  if (holdsKeys(written.value)) run.warn?.(unstripped)
  return written
}

/** A value that zod refuses may yet be a wire form that the receiver takes. */
function writeInput(sender: Sender, value: unknown, meant: Parsed, run: Run): MaybePromise<Parsed> {
  if (meant.issues.length && sender.isExact) return meant
  return andThen(parseWith(sender.inputWriter, value, run), (written) => {
    if (written.issues.length) return refusalOf(value, meant, written)
    const misread = isMisread(sender, value, written.value, meant, run)
    return andThen(misread, (is) => (is ? unwritable(written) : withWarning(sender, written, run)))
  })
}

function write(sender: Sender, value: unknown, run: Run): MaybePromise<Parsed> {
  return andThen(parseWith(sender.meaning(), value, run), (meant) =>
    andThen(writeResult(sender, value, meant, run), (written) => written ?? writeInput(sender, value, meant, run)),
  )
}

export function sendingResult(pipe: Node, walk: Walk): Node {
  const { from, to } = halvesOf(pipe)
  const inputWriter = sendingInput(pipe, walk)
  const copying = afterCopying(from, to)
  function bothHalves(secondMode?: Partial<Mode>): Node {
    const second = walk.derive(to, undefined, secondMode)
    return chain(walk.derive(from, undefined, MEANING), keep, second, inputWriter)
  }
  // A draft comes first, which leaves the pipes inside unchecked. Checks at every level would take quadratic time.
  const draft = bothHalves({ ...copying, draft: true })
  if (walk.draft) return draft
  const sender: Sender = {
    ...roundTripOf(pipe, walk),
    resultWriters: [draft, bothHalves()],
    inputWriter,
    decodedMeaning: bothHalves({ ...copying, ...MEANING }),
    unstripped: { path: walk.path, declared: !takesAnything(from), words: unstrippedKeysWarning },
    isExact: !!walk.exact,
  }
  return standIn(
    () => inputWriter,
    (payload, run) => andThen(write(sender, payload.value, run), (written) => adopt(payload, written)),
  )
}
