// A union travels as the member that the value belongs to. Nothing on the wire names that member,
// so the receiver takes the first that fits, and the sender makes sure that this gives the same value.

import { andThen } from '../../maybe-promise.ts'
import { isSame } from '../../plain-data.ts'
import { anyOf, chain, OPAQUE } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { defOf, type Node, typeOf, valuesOf } from '../../zod/node.ts'
import { parseWith } from '../../zod/run.ts'
import { mayHoldKeys } from '../../zod/structure.ts'
import { isExclusive, unionOf } from '../../zod/unions.ts'
import { isOnWire, isText, keep, type Mode, RECEIVER, type Rule, unwritable, type Walk } from '../rule.ts'
import { asArriving } from './arriving.ts'
import { tryOut } from './read-back.ts'

const optionsOf = (node: Node) => defOf(node).options ?? []

/** Whether a schema takes a value in more than its usual form, as a boolean takes `1`. */
export function isLenient(node: Node, walk: Mode): boolean {
  if (walk.direction !== 'receiving') return !!defOf(node).reverseTransform
  if (typeOf(node) === 'date') return isOnWire(walk)
  return isText(walk) && (typeOf(node) === 'boolean' || !!valuesOf(node)?.some((value) => typeof value === 'boolean'))
}

/**
 * The members get a lenient try only after all have had an exact one. So `1` stays a number in
 * `z.union([z.boolean(), z.number()])`, and is `true` in `z.union([z.boolean(), z.literal('auto')])`.
 */
function secondTry(node: Node, walk: Walk, guard: (member: Node, index: number) => Node): (() => Node[]) | undefined {
  if (walk.exact) return
  let members: Node[] | undefined
  if (!contains(node, (inner) => isLenient(inner, walk))) return
  return () => {
    members ??= optionsOf(node).map((option, index) => guard(walk.later(option, {})(), index))
    return members
  }
}

const exactMembers = (node: Node, walk: Walk) =>
  optionsOf(node).map((option) => walk.derive(option, undefined, { exact: true }))

/** Refuses a value whose wire form another member would claim, unless that member gives the receiver the same. */
function unmistakable(member: Node, index: number, node: Node, walk: Walk): Node {
  const options = optionsOf(node)
  const exclusive = isExclusive(node)
  const others = options.filter((_, other) => (exclusive ? other !== index : other < index))
  if (!others.length) return member
  const rivals = walk.later(anyOf(others), { ...RECEIVER, exact: true })
  const own = walk.later(options[index] as Node, RECEIVER)
  return chain(member, (written, payload, run) => {
    const wire = asArriving(written, walk)
    return andThen(parseWith(rivals(), wire, run), (claim) => {
      if (claim.issues.length) return wire
      return andThen(tryOut(own(), wire, run), (meant) => {
        if (exclusive || !meant || !isSame(claim.value, meant.value))
          unwritable(payload, `This value would be read as ${exclusive ? 'another' : 'an earlier'} member of its union`)
        return wire
      })
    })
  })
}

/** Keeps `z.compile` from a discriminated union that is tried member by member, which it would compile as a lookup. */
const compiling = (node: Node) => (defOf(node).discriminator === undefined ? {} : OPAQUE)

export const union: Rule = {
  sending(node, walk) {
    const members = exactMembers(node, walk)
    // A member that needs no converting can be mistaken too, once it has coerced a value or stripped its extra keys.
    const isAmbiguous =
      members.some(walk.converts) ||
      optionsOf(node).filter(mayHoldKeys).length > 1 ||
      contains(node, (inner) => defOf(inner).coerce)
    const guards = isAmbiguous && isOnWire(walk) && !walk.draft
    const guard = (member: Node, index: number) => (guards ? unmistakable(member, index, node, walk) : member)
    // Compiled code would go on to the next member after a value that cannot be written.
    return unionOf(node, members.map(guard), secondTry(node, walk, guard), isAmbiguous ? OPAQUE : compiling(node))
  },
  receiving: (node, walk) => unionOf(node, exactMembers(node, walk), secondTry(node, walk, keep), compiling(node)),
}
