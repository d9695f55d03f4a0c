// What the client of an extensible route adds around the usual rules.
import { andThen, firstFound } from '../../maybe-promise.ts'
import { rebuild, standIn } from '../../zod/build.ts'
import { defOf, type Issue, type Node, type Parsed } from '../../zod/node.ts'
import { adopt, parseWith } from '../../zod/run.ts'
import { coreOf, elementOf, listedIn, mayHoldKeys } from '../../zod/structure.ts'
import { isExclusive } from '../../zod/unions.ts'
import { CLOSED, type Mode, type Rule, type Walk } from '../rule.ts'
import { ruleNameOf } from '../rules/rule-name.ts'
import { canBeUnknown, growthOf, keepingUnknown, recogniser, takingUnknown } from './unknown-members.ts'

const holdsEnum = (node: Node): boolean =>
  defOf(node).type === 'enum' || [defOf(node).options ?? defOf(node).innerType ?? []].flat().some(holdsEnum)

/**
 * Whether a schema may gain members. A single literal may not. A union of one member with several tags is left to the
 * enum of those, since an annotated type cannot tell it from a plain object.
 */
export function canGrow(node: Node): boolean {
  const { type, discriminator: key, options = [] } = defOf(node)
  if (key !== undefined) {
    const [first, second] = options
    const tag = first && !second && defOf(first).shape?.[key]
    return key !== 'unknown' && !(tag && listedIn(tag).length > 1)
  }
  const count = /^(enum|literal|union)$/.test(type) ? listedIn(node).filter(canBeUnknown).length : 0
  return count > 1 || (count > 0 && holdsEnum(node))
}

function withUnknown(node: Node, known: Node, walk: Walk): Node {
  const parse = takingUnknown(known, () => recogniser(growthOf(node, true), walk))
  return standIn(() => known, parse)
}

/** Tries the schema as it is declared first. A value that it refuses has to fit exactly one of the `others`. */
function closedFirst(node: Node, others: Node[], walk: Walk): Node {
  const closed = walk.derive(node, undefined, CLOSED)
  // What fits two members of a `z.xor`, here or for its receiver, is no growth, and is not to be sent.
  const isOverlap = ({ matches, unwritable }: Issue) =>
    walk.direction === 'sending' && isExclusive(node) && (matches || unwritable)
  return standIn(
    () => closed,
    (payload, run) => {
      const fitting: Parsed[] = []
      const attempt = (other: Node) =>
        andThen(parseWith(other, payload.value, run), (parsed) => void (parsed.issues.length || fitting.push(parsed)))
      return andThen(parseWith(closed, payload.value, run), (strict) =>
        andThen(firstFound(strict.issues.length && !strict.issues.some(isOverlap) ? others : [], attempt), () =>
          adopt(payload, fitting.length === 1 ? (fitting[0] as Parsed) : strict),
        ),
      )
    },
  )
}

/** Bounds and lists may be what picks a member of a union. Its enums and literals count as one list. */
function openUnion(node: Node, walk: Walk, byRule: (union: Node) => Node): Node {
  const others = (defOf(node).options ?? []).filter((option) => !listedIn(option).length)
  // The union's own checks hold for each member.
  const members = others.map((option) =>
    defOf(node).checks?.length ? byRule(rebuild(node, { options: [option] })) : walk.derive(option),
  )
  const list = walk.open && canGrow(node) ? [withUnknown(node, walk.derive(node, undefined, CLOSED), walk)] : []
  return closedFirst(node, [...list, ...members], walk)
}

/** What the client of an extensible route does to a schema, on the wire and in the compiler. */
export type Opening = 'none' | 'closed' | 'members' | 'union' | 'intersection' | 'codec'

export function openingOf(node: Node, { open, lenient }: Mode): Opening {
  const name = ruleNameOf(node)
  // The rule of `asJson` comes back here with its content.
  if (!(open || lenient) || name === 'jsonText') return 'none'
  // A `catch` on a single value says what its author wants in place of one that does not fit.
  if (name === 'catch' && !elementOf(coreOf(node)) && !mayHoldKeys(node)) return 'closed'
  if (name === 'union' || name === 'intersection' || name === 'codec') return name
  return open && canGrow(node) ? 'members' : 'none'
}

/** Applies the rule for a schema, within whatever its opening adds. */
export function applyOpened(rule: Rule, node: Node, walk: Walk): Node {
  const byRule = (own = node) => (rule[walk.direction] ?? rule.receiving)(own, walk)
  const opening = openingOf(node, walk)
  if (opening === 'none') return byRule()
  if (opening === 'closed') return walk.derive(node, undefined, CLOSED)
  if (opening === 'members') return withUnknown(node, byRule(), walk)
  if (opening === 'union') return openUnion(node, walk, byRule)
  // Where a record stands beside an object, the pattern of its keys says which of the two a key belongs to.
  if (opening === 'intersection') return closedFirst(node, [byRule()], walk)
  const { transform, reverseTransform } = defOf(node)
  const guarded = { transform: keepingUnknown(transform), reverseTransform: keepingUnknown(reverseTransform) }
  return closedFirst(node, [byRule(rebuild(node, guarded))], walk)
}
