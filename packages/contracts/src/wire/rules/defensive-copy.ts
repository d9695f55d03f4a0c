// User code gets a copy where the original would not do: a sender's round-trip check holds the very objects
// that it is about to send, and objects that were read from text have no prototype.
import { copyData } from '../../plain-data.ts'
import { before } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { type Def, defOf, type Node } from '../../zod/node.ts'
import { takesAnything } from '../../zod/structure.ts'
import { isText, type Mode, type Walk } from '../rule.ts'

export const withDefensiveCopy = (node: Node, walk: Walk): Node =>
  !walk.copied && (walk.roundTrip || isText(walk)) ? before(copyData, node) : node

const handsOnOriginals = ({ type, mode, extensibleRule }: Def) =>
  type === 'custom' || mode === 'loose' || !!extensibleRule

/**
 * The mode of a pipe's second half. What the first has copied is not copied again, or a recursive schema would
 * meet new objects at each level, and parse each anew. A bare transform keeps its copy, since it cannot recur.
 */
export function afterCopying(from: Node, to: Node): Partial<Mode> {
  const isCopied = !takesAnything(to) && !contains(from, (node) => handsOnOriginals(defOf(node)))
  return isCopied ? { copied: true } : {}
}
