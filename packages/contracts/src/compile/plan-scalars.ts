import { isOnWire, isText } from '../wire/rule.ts'
import { spellingOf } from '../wire/rules/scalars.ts'
import { writeListed } from '../wire/text/spelling.ts'
import { checksOf, defOf, valuesOf } from '../zod/node.ts'
import { isSending, messageOf, modeOf, type PlanRule } from './plan.ts'
import { withChecks } from './plan-checks.ts'
import { call, literal, NotCompiled } from './source.ts'

const COERCIONS = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  bigint: 'BigInt',
  date: '(value) => new Date(value)',
}

/** A string, number, boolean, bigint or date, with its checks. */
export const scalar: PlanRule = (node, plan) => {
  const { coerce } = defOf(node)
  const type = defOf(node).type as keyof typeof COERCIONS
  if (coerce && plan.picks) throw new NotCompiled("its coercion may pick a union's member")
  const strict = withChecks(call(type, messageOf(node, plan)), node, plan)
  const declared = coerce ? call('coerced', COERCIONS[type], strict) : strict
  const spelling = spellingOf(type, node, plan)
  if (!spelling) return declared

  const { stopsCoercing, explains, isHttpDate } = spelling
  const parse = stopsCoercing ? strict : declared
  const mode = modeOf({ ...plan, direction: 'receiving' })
  const reader = {
    string: parse,
    number: call('numberFromText', parse),
    bigint: call('bigintFromText', parse),
    boolean: call('booleanFromText', parse, mode),
    date: call('dateFromText', parse, mode, `${explains}`),
  }[type]
  if (!isSending(plan)) return reader
  if (isHttpDate && checksOf(node).length)
    throw new NotCompiled('its bound may lie within the second that an HTTP date cuts off')
  return call(
    isHttpDate ? 'asHttpDate' : 'asText',
    stopsCoercing ? call('coercedInText', declared, reader, `${type === 'boolean'}`) : declared,
  )
}

export const listed: PlanRule = (node, plan) => {
  const values = valuesOf(node) ?? []
  if (values.some((value) => typeof value === 'number' && !Number.isFinite(value)))
    throw new NotCompiled('JSON cannot hold one of its values')
  const parse = withChecks(call('oneOf', literal(values), messageOf(node, plan)), node, plan)
  if (values.every((value) => writeListed(value, plan) === value)) return parse
  return call(isSending(plan) ? 'listedAsText' : 'listedFromText', literal(values), parse, modeOf(plan))
}

export const unknown: PlanRule = (node, plan) => {
  if (isText(plan) || checksOf(node).some(({ check }) => check !== 'custom'))
    throw new NotCompiled('its type is not known')
  const bare = isSending(plan) && isOnWire(plan) ? call('writeUnknown', modeOf(plan)) : call('anything')
  return withChecks(bare, node, plan)
}
