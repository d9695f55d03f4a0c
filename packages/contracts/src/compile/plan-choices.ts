// Plans unions, pipes and codecs, whose path through the schema depends on the value.
import { canGrow, openingOf } from '../wire/extensible/open.ts'
import { growthOf } from '../wire/extensible/unknown-members.ts'
import { CLOSED, isOnWire, isText, RECEIVER } from '../wire/rule.ts'
import { widen } from '../wire/rules/intersection.ts'
import { runsCode } from '../wire/rules/pipe.ts'
import { MEANING, mayRefuse } from '../wire/rules/pipe-input.ts'
import { isTriedInTurn, spellsTags, tagsByMember } from '../wire/rules/tagged-union.ts'
import { isLenient } from '../wire/rules/union.ts'
import { writeListed } from '../wire/text/spelling.ts'
import { anyOf } from '../zod/build.ts'
import { contains } from '../zod/children.ts'
import { booleanWordsOf } from '../zod/inspect.ts'
import { kindOf, type NodeOf } from '../zod/kinds.ts'
import { defOf, type Node, unwrap, valuesOf } from '../zod/node.ts'
import { coreOf, halvesOf, listedIn, mayHoldKeys, takesAnything } from '../zod/structure.ts'
import { isExclusive } from '../zod/unions.ts'
import { converts, isSending, messageOf, modeOf, type Planning, type PlanRule, planConversion } from './plan.ts'
import { withChecks, withReadBack } from './plan-checks.ts'
import { call, list, literal, NotCompiled } from './source.ts'

export const withUnknown = (node: Node, known: string, plan: Planning): string =>
  call(
    !isSending(plan) && isOnWire(plan) ? 'readingUnknown' : 'growing',
    literal(growthOf(node, plan.open)),
    known,
    modeOf(plan),
  )

/** The types of JSON that a schema's values travel as. Any schema that does not say has all. */
function wireTypesOf(node: Node): string[] {
  const { type, options, coerce } = defOf(node)
  if (coerce) return ['any']
  const inner = type === 'lazy' || type === 'readonly' ? unwrap(node) : undefined
  if (type === 'nullable') return ['null', ...wireTypesOf(unwrap(node) as Node)]
  if (inner || options) return (options ?? [inner as Node]).flatMap(wireTypesOf)
  const types = { date: 'string', bigint: 'string', record: 'object', tuple: 'array', template_literal: 'string' }
  if (/^(string|number|boolean|null|array|object|date|bigint|record|tuple|template_literal)$/.test(type))
    return [types[type as 'date'] ?? type]
  const values = /^(enum|literal)$/.test(type) ? valuesOf(node) : undefined
  return (
    values?.map((value) => (value === null ? 'null' : (types[typeof value as 'bigint'] ?? typeof value))) ?? ['any']
  )
}

function mayBeMistaken(a: Node, b: Node, plan: Planning): boolean {
  const isWrittenAsItIs = (node: Node) =>
    listedIn(node).length &&
    !defOf(node).options &&
    !unwrap(node) &&
    listedIn(node).every((value) => writeListed(value, plan) === value)
  if (isWrittenAsItIs(a) && isWrittenAsItIs(b)) return false
  const [ours, theirs] = [wireTypesOf(a), wireTypesOf(b)]
  return isText(plan) || [...ours, ...theirs].includes('any') || ours.some((type) => theirs.includes(type))
}

const hasRival = (option: Node, options: readonly Node[], plan: Planning) =>
  options.some((other) => other !== option && mayBeMistaken(option, other, plan))

/** Whether a sender has to make sure that no earlier member claims its value. */
const isAmbiguous = (node: NodeOf<'union'>, plan: Planning) =>
  defOf(node).options.filter(mayHoldKeys).length > 1 ||
  contains(node, (inner) => defOf(inner).coerce) ||
  defOf(node).options.some((option) => converts(option, { ...plan, exact: true }))

function closedUnion(node: NodeOf<'union'>, plan: Planning): string {
  const { options } = defOf(node)
  if (isExclusive(node)) throw new NotCompiled('the runtime has no xor')
  const hasRivals = options.some((option) => hasRival(option, options, plan))
  const isGuarded = isSending(plan) && isOnWire(plan) && !plan.draft && hasRivals && isAmbiguous(node, plan)
  const round = (exact: boolean) =>
    options.map((option, index) => {
      const own = plan.of(option, undefined, { exact, decides: plan.decides || hasRival(option, options, plan) })
      const earlier = isGuarded ? options.slice(0, index).filter((other) => mayBeMistaken(option, other, plan)) : []
      if (!earlier.length) return own
      const rivals = earlier.map((other) => plan.of(other, undefined, { ...RECEIVER, exact: true }))
      const place = isText(plan) ? literal(plan.place) : undefined
      return call('unmistakable', own, list(rivals), plan.of(option, undefined, RECEIVER), place)
    })
  const hasSecondTry = !plan.exact && contains(node, (inner) => isLenient(inner, plan))
  const source = call(
    'union',
    list([list(round(true)), ...(hasSecondTry ? [list(round(false))] : [])]),
    messageOf(node, plan),
  )
  const mayRepeat = hasRivals || hasSecondTry || !!plan.exact
  return mayRepeat && recurs(options) ? call('remembering', source) : source
}

const recurs = (options: Node[]) => contains(anyOf([...options]), (inner) => defOf(inner).options === options)

export const union: PlanRule<'union'> = (node, plan) => {
  if (openingOf(node, plan) !== 'union') return withChecks(closedUnion(node, plan), node, plan)
  const closed = plan.of(node, undefined, CLOSED)
  const { options } = defOf(node)
  const members = options
    .filter((option) => !listedIn(option).length)
    .map((option) => plan.of(option, undefined, { decides: plan.decides || hasRival(option, options, plan) }))
    .map((member) => withChecks(member, node, plan))
  const others = [...(plan.open && canGrow(node) ? [withUnknown(node, closed, plan)] : []), ...members]
  const source = call('closedFirst', closed, list(others))
  return recurs(options) ? call('remembering', source) : source
}

export const taggedUnion: PlanRule<'taggedUnion'> = (node, plan) => {
  const { discriminator: key, options } = defOf(node)
  const tags = tagsByMember(node)
  const isSpelled = !isSending(plan) && spellsTags(tags.flat(), plan)
  if (isTriedInTurn(node, plan) || tags.flat().includes(undefined) || (isSpelled && tags.flat().includes(null)))
    throw new NotCompiled('its tag alone may not pick a member')
  const members = options.map((option, index) => list([literal(tags[index]), plan.of(option)]))
  const readTag = isSpelled ? call('writtenTag', literal(tags.flat()), modeOf(plan)) : undefined
  return call('tagged', literal(key), list(members), messageOf(node, plan), readTag)
}

export const intersection: PlanRule<'intersection'> = (node, plan) => {
  const { left, right } = defOf(node)
  const sides = withChecks(call('intersection', plan.of(widen(left, right)), plan.of(widen(right, left))), node, plan)
  const own = isSending(plan) && isOnWire(plan) ? withReadBack(sides, node, plan) : sides
  if (openingOf(node, plan) === 'none') return own
  return call('closedFirst', plan.of(node, undefined, CLOSED), list([own]))
}

export const pipe: PlanRule = (node, plan) => {
  const { from, to } = halvesOf(node)
  if (!isSending(plan)) {
    const input = plan.of(from, undefined, plan.open && runsCode(to) ? { open: false } : {})
    return call('piped', input, plan.of(to, undefined, takesAnything(from) ? {} : { place: 'value' }), 'true')
  }
  if (takesAnything(from) && !takesAnything(to)) throw new NotCompiled('it has a preprocess')
  if (!takesAnything(to) && mayHoldKeys(from)) throw new NotCompiled('the second half of its pipe may strip keys')
  if (isText(plan) && (/^(array|tuple|object|record)$/.test(kindOf(coreOf(from))) || unwrap(from)))
    throw new NotCompiled('its pipe may make something of a field that is absent')
  const input = plan.of(from)
  const writer = mayRefuse(to) ? withReadBack(input, node, plan) : input
  const draft = isOnWire(plan) && !plan.draft ? plan.of(from, undefined, { draft: true }) : input
  if (draft === input) return writer
  const [meaning, reader] = [MEANING, RECEIVER].map((mode) => plan.of(node, undefined, mode))
  return call('writingAnyway', writer, draft, meaning, reader, literal(plan.place))
}

export const transform: PlanRule = (node, plan) => {
  if (isSending(plan)) throw new NotCompiled('it has a preprocess')
  const own = planConversion(defOf(node).transform, 'transform', plan)
  return isText(plan) ? call('piped', call('copying'), own) : own
}

/** The functions of a codec, as steps of a reader and of a writer. */
function stepsOf(node: NodeOf<'codec'>, plan: Planning): Record<'decode' | 'encode', () => string> {
  const words = booleanWordsOf(node)
  if (!words)
    return {
      decode: () => planConversion(defOf(node).transform, 'codec', plan),
      encode: () => planConversion(defOf(node).reverseTransform, 'codec', plan),
    }
  const { truthy, falsy } = words
  return {
    decode: () =>
      call('booleanFromWord', literal(truthy), literal(falsy), `${words.case === 'sensitive'}`, messageOf(node, plan)),
    encode: () => `(flag) => (flag ? ${literal(truthy[0] || 'true')} : ${literal(falsy[0] || 'false')})`,
  }
}

export const codec: PlanRule<'codec'> = (node, plan) => {
  const { in: encodedSide, out: decodedSide } = defOf(node)
  if (plan.direction === 'meaning') throw new NotCompiled('its pipe starts with a codec')
  const isOpen = openingOf(node, plan) === 'codec'
  const { decode, encode } = stepsOf(node, plan)
  const guarded = (step: string) => (isOpen ? call('keepingUnknown', step) : step)
  function reader(changes = {}): string {
    const decoding = call('piped', plan.of(encodedSide, undefined, changes), guarded(decode()), 'true')
    return call('piped', decoding, plan.of(decodedSide, undefined, { ...changes, place: 'value' }), 'true')
  }
  const own = isSending(plan)
    ? call(
        'encoded',
        plan.of(decodedSide, undefined, { place: 'value', decides: true }),
        guarded(encode()),
        plan.of(encodedSide),
        plan.exact ? undefined : reader(RECEIVER),
      )
    : withChecks(reader(), node, plan)
  return isOpen ? call('closedFirst', plan.of(node, undefined, CLOSED), list([own])) : own
}
