import { isOnWire, isText, RECEIVER } from '../wire/rule.ts'
import { spellingOf } from '../wire/rules/scalars.ts'
import { writeListed } from '../wire/text/spelling.ts'
import { patternOf } from '../zod/inspect.ts'
import { checksOf, classOf, defOf, typeOf, valuesOf } from '../zod/node.ts'
import { isSending, messageOf, modeOf, type PlanRule } from './plan.ts'
import { withChecks, withReadBack } from './plan-checks.ts'
import { call, copy, literal, NotCompiled } from './source.ts'

const COERCIONS = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  bigint: 'BigInt',
  date: '(value) => new Date(value)',
}

/** A `z.instanceof` checks its class here. Any other schema of no known type has only its checks. */
const untyped: PlanRule = (node, plan) =>
  classOf(node) ? call('instanceOf', copy(classOf(node), 'class', plan.code), messageOf(node, plan)) : call('anything')

/** A string, number, boolean, bigint or date, with its checks. */
export const scalar: PlanRule = (node, plan) => {
  const { coerce } = defOf(node)
  const type = typeOf(node) as keyof typeof COERCIONS
  const strict = withChecks(
    defOf(node).type === 'custom' ? untyped(node, plan) : call(type, messageOf(node, plan)),
    node,
    plan,
  )
  const declared = coerce ? call('coerced', COERCIONS[type], strict) : strict
  const spelling = spellingOf(type, node, plan)
  if (!spelling) return declared

  const { stopsCoercing, explains, isHttpDate } = spelling
  const parse = stopsCoercing ? strict : declared
  // A member that coerces comes before later ones in zod, whatever form the text has.
  const mode = modeOf({ ...plan, direction: 'receiving', exact: !!plan.exact && !coerce })
  const reader = {
    string: parse,
    number: call('numberFromText', parse),
    bigint: call('bigintFromText', parse),
    boolean: call('booleanFromText', parse, mode),
    date: call('dateFromText', parse, mode, `${explains}`),
  }[type]
  if (!isSending(plan)) return reader
  const writer = call(
    isHttpDate ? 'asHttpDate' : 'asText',
    stopsCoercing ? call('coercedInText', declared, reader, `${type === 'boolean'}`) : declared,
  )
  // A bound may lie within the second that an HTTP date cuts off.
  return plan.httpDate && checksOf(node).length ? withReadBack(writer, node, plan) : writer
}

export const template: PlanRule = (node, plan) => {
  const format = literal(defOf(node).format ?? 'template_literal')
  return withChecks(call('template', literal(patternOf(node)), format, messageOf(node, plan)), node, plan)
}

export const listed: PlanRule = (node, plan) => {
  const values = valuesOf(node) ?? []
  if (values.some((value) => typeof value === 'number' && !Number.isFinite(value)))
    throw new NotCompiled('JSON cannot hold one of its values')
  const parse = withChecks(call('oneOf', literal(values), messageOf(node, plan)), node, plan)
  if (values.every((value) => writeListed(value, plan) === value)) return parse
  return call(isSending(plan) ? 'listedAsText' : 'listedFromText', literal(values), parse, modeOf(plan, plan.draft))
}

export const unknown: PlanRule = (node, plan) => {
  if (!isSending(plan) || !isOnWire(plan)) return withChecks(call(isText(plan) ? 'copying' : 'anything'), node, plan)
  const writer = call('writeUnknown', modeOf(plan, plan.draft && isText(plan)))
  if (!checksOf(node).length) return writer
  // The server reads empty text as absent, so it would not refuse it as the check does.
  return isText(plan)
    ? call('readBack', writer, plan.of(node, undefined, RECEIVER), literal(plan.place))
    : withReadBack(writer, node, plan)
}

/** A `z.custom` or a `z.instanceof`, whose value travels only if it arrives as it is. */
export const custom: PlanRule = (node, plan) => {
  if (!defOf(node).check) throw new NotCompiled('it has a parser of its own')
  const parse = withChecks(untyped(node, plan), node, plan)
  return isSending(plan) && isOnWire(plan)
    ? call('piped', parse, call('writeUnchanged', modeOf(plan, plan.draft)))
    : parse
}
