// A pipe's input travels, and its transforms run on the receiver. Where the input may hold keys that
// the second half would strip, the result travels in its place, provided that it reads back the same.
import { rebuild } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { defOf, type Node } from '../../zod/node.ts'
import { rememberingInput } from '../../zod/recursion.ts'
import { halvesOf, mayHoldKeys, takesAnything } from '../../zod/structure.ts'
import { isOnWire, type Mode, type Rule } from '../rule.ts'
import { afterCopying } from './defensive-copy.ts'
import { sendingInput } from './pipe-input.ts'
import { sendingResult } from './pipe-result.ts'

/** Whether a pipe's second half has code, which was written for known members and so must not be given an unknown one. */
export const runsCode = (second: Node): boolean =>
  contains(second, (node) => /transform|custom/.test(defOf(node).type) || defOf(node).coerce)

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
    const input = walk.derive(from, undefined, walk.open && runsCode(to) ? { open: false } : {})
    return rememberingInput(node, rebuild(node, { in: input, out: walk.derive(to, undefined, mode) }))
  },
}
