// Plans unions, pipes and codecs, whose path through the schema depends on the value.
import { canGrow, openingOf } from '../wire/extensible/open.ts'
import { growthOf } from '../wire/extensible/unknown-members.ts'
import { CLOSED, isOnWire, isText, RECEIVER } from '../wire/rule.ts'
import { runsCode } from '../wire/rules/pipe.ts'
import { spellsTags, tagsByMember } from '../wire/rules/tagged-union.ts'
import { writeListed } from '../wire/text/spelling.ts'
import { contains } from '../zod/children.ts'
import { kindOf, type NodeOf } from '../zod/kinds.ts'
import { defOf, type Node, unwrap, valuesOf } from '../zod/node.ts'
import { coreOf, halvesOf, listedIn, mayHoldKeys, takesAnything } from '../zod/structure.ts'
import { isExclusive } from '../zod/unions.ts'
import { isSending, messageOf, modeOf, type Planning, type PlanRule } from './plan.ts'
import { call, copy, list, literal, NotCompiled } from './source.ts'

export const withUnknown = (node: Node, known: string, plan: Planning): string =>
  call(
    !isSending(plan) && isOnWire(plan) ? 'readingUnknown' : 'growing',
    literal(growthOf(node, plan.open)),
    known,
    modeOf(plan),
  )

/** The types of JSON that a schema's values travel as. Any schema that does not say has all. */
function wireTypesOf(node: Node): string[] {
  const { type, options } = defOf(node)
  const inner = type === 'nullable' || type === 'catch' ? undefined : unwrap(node)
  if (inner || options) return (options ?? [inner as Node]).flatMap(wireTypesOf)
  const types = { date: 'string', bigint: 'string', record: 'object' }
  if (/^(string|number|boolean|null|array|object|date|bigint|record)$/.test(type))
    return [types[type as 'date'] ?? type]
  const values = /^(enum|literal)$/.test(type) ? valuesOf(node) : undefined
  return (
    values?.map((value) => (value === null ? 'null' : (types[typeof value as 'bigint'] ?? typeof value))) ?? ['any']
  )
}

function mayBeMistaken(a: Node, b: Node): boolean {
  const [ours, theirs] = [wireTypesOf(a), wireTypesOf(b)]
  const areListed =
    listedIn(a).length &&
    listedIn(b).length &&
    ![...listedIn(a), ...listedIn(b)].some((value) => typeof value === 'bigint')
  return !areListed && ([...ours, ...theirs].includes('any') || ours.some((type) => theirs.includes(type)))
}

const hasRival = (option: Node, options: readonly Node[]) =>
  options.some((other) => other !== option && mayBeMistaken(option, other))

function closedUnion(node: NodeOf<'union'>, plan: Planning): string {
  const { options } = defOf(node)
  const areTexts =
    options.every((option) => listedIn(option).length) &&
    listedIn(node).every((value) => writeListed(value, plan) === value)
  if (isExclusive(node) || (isText(plan) && !areTexts)) throw new NotCompiled('the runtime has no such union')
  // Each level of a value would be tried once for each of them.
  const recurring = options.filter((option) => contains(option, (inner) => defOf(inner).options === options))
  if (recurring.some((option) => hasRival(option, recurring)))
    throw new NotCompiled('several members of its union contain that union')
  const picks = (option: Node) => plan.picks || hasRival(option, options)
  const round = (exact: boolean) =>
    options.map((option, index) => {
      if (contains(option, (inner) => defOf(inner).coerce || defOf(inner).reverseTransform))
        throw new NotCompiled('a member of its union converts values')
      const own = plan.of(option, undefined, { exact, picks: picks(option) })
      const earlier =
        isSending(plan) && isOnWire(plan) ? options.slice(0, index).filter((other) => mayBeMistaken(option, other)) : []
      if (!earlier.length) return own
      const rivals = earlier.map((other) => plan.of(other, undefined, { ...RECEIVER, exact: true, picks: true }))
      return call('unmistakable', own, list(rivals), plan.of(option, undefined, { ...RECEIVER, picks: true }))
    })
  const isLenient =
    !isSending(plan) && !plan.exact && isOnWire(plan) && contains(node, (inner) => defOf(inner).type === 'date')
  return call('union', list([list(round(true)), ...(isLenient ? [list(round(false))] : [])]), messageOf(node, plan))
}

export const union: PlanRule<'union'> = (node, plan) => {
  if (openingOf(node, plan) === 'none') return closedUnion(node, plan)
  const closed = plan.of(node, undefined, CLOSED)
  const { options } = defOf(node)
  const members = options
    .filter((option) => !listedIn(option).length)
    .map((option) => plan.of(option, undefined, { picks: plan.picks || hasRival(option, options) }))
  return call(
    'closedFirst',
    closed,
    list([...(plan.open && canGrow(node) ? [withUnknown(node, closed, plan)] : []), ...members]),
  )
}

export const taggedUnion: PlanRule<'taggedUnion'> = (node, plan) => {
  const { discriminator: key, options, unionFallback } = defOf(node)
  const tags = tagsByMember(node)
  if (unionFallback || spellsTags(tags.flat(), plan) || tags.flat().includes(undefined))
    throw new NotCompiled('the runtime has no such union')
  const members = options.map((option, index) => list([literal(tags[index]), plan.of(option)]))
  return call('tagged', literal(key), list(members), messageOf(node, plan))
}

export const pipe: PlanRule = (node, plan) => {
  const { from, to } = halvesOf(node)
  if (takesAnything(from) && !takesAnything(to)) throw new NotCompiled('it has a preprocess')
  if (isSending(plan)) {
    if (plan.picks && (defOf(to).type !== 'transform' || (defOf(to).transform?.length ?? 0) > 1))
      throw new NotCompiled("its pipe may pick a union's member")
    if (!takesAnything(to) && mayHoldKeys(from)) throw new NotCompiled('the second half of its pipe may strip keys')
    if (isText(plan) && (/^(array|object)$/.test(kindOf(coreOf(from))) || unwrap(from)))
      throw new NotCompiled('its pipe may make something of a field that is absent')
    return plan.of(from)
  }
  const input = plan.of(from, undefined, plan.open && runsCode(to) ? { open: false } : {})
  return call('piped', input, plan.of(to, undefined, { place: 'value' }), 'true')
}

export const transform: PlanRule = (node, plan) => {
  if (isSending(plan) || isOnWire(plan)) throw new NotCompiled('it has a preprocess')
  return call('running', copy(defOf(node).transform, 'transform', plan.code))
}

export const codec: PlanRule<'codec'> = (node, plan) => {
  const { in: encodedSide, out: decodedSide, transform: decode, reverseTransform: encode } = defOf(node)
  const isOpen = openingOf(node, plan) === 'codec'
  const running = (code: unknown) => {
    const own = call('running', copy(code, 'codec', plan.code))
    return isOpen ? call('keepingUnknown', own) : own
  }
  const reader = () => {
    const decoding = call('piped', plan.of(encodedSide, undefined, RECEIVER), running(decode), 'true')
    return call('piped', decoding, plan.of(decodedSide, undefined, { ...RECEIVER, place: 'value' }), 'true')
  }
  const own = isSending(plan)
    ? call(
        'encoded',
        plan.of(decodedSide, undefined, { place: 'value' }),
        running(encode),
        plan.of(encodedSide),
        reader(),
      )
    : reader()
  return isOpen ? call('closedFirst', plan.of(node, undefined, CLOSED), list([own])) : own
}
