// Plans the schemas that stand around one other.
import { derive } from '../wire/derive.ts'
import { isOnWire } from '../wire/rule.ts'
import { mayTransformUndefined } from '../wire/rules/absence.ts'
import { isDropping } from '../zod/copies.ts'
import { optionalityOf } from '../zod/inspect.ts'
import { absenceOf, defOf, type Node, typeOf, unwrap } from '../zod/node.ts'
import { isSending, messageOf, type Planning, type PlanRule } from './plan.ts'
import { call, copy, literal, NotCompiled } from './source.ts'

export const inner: PlanRule = (node, plan) => plan.of(unwrap(node) as Node)

function givesCodecsValue(node: Node): boolean {
  const { reverseTransform, options, in: from } = defOf(node)
  return !!reverseTransform || [options ?? unwrap(node) ?? from ?? []].flat().some(givesCodecsValue)
}

/** A schema that may be absent where this one may. A sender leaves defaults to the receiver, and passes a codec's decoded value. */
export function modelOf(node: Node, plan: Planning): Node {
  const isPlain = absenceOf(node) === 'refused' || (absenceOf(node) === 'kept' && typeOf(node) === 'optional')
  return !isSending(plan) || (isPlain && !givesCodecsValue(node)) ? node : derive(node, plan)
}

export const optional: PlanRule = (node, plan) => {
  const content = unwrap(node) as Node
  // It stands for a field that a version has removed.
  if (isDropping(node)) return '() => {}'
  if (!optionalityOf(modelOf(node, plan)).hasDefault) return call('optional', inner(node, plan))
  return typeOf(content) === 'default' ? inner(node, plan) : call('optionalDefault', inner(node, plan))
}

export const exactOptional: PlanRule = (node, plan) => {
  if (isSending(plan) && isOnWire(plan) && mayTransformUndefined(unwrap(node) as Node))
    throw new NotCompiled('its code may make something of a field that is absent')
  return inner(node, plan)
}

export const withDefault: PlanRule = (node, plan) => {
  if (isSending(plan)) return call('optional', inner(node, plan))
  const value = plan.code.defaultOf(node)
  return call(
    typeOf(node) === 'prefault' ? 'withPrefault' : 'withDefault',
    inner(node, plan),
    typeof value === 'function' ? copy(value, 'default', plan.code) : `() => (${literal(value)})`,
  )
}

/** The receiver takes whatever it is sent, so the sender is the only one to refuse a wrong value. */
export const caught: PlanRule = (node, plan) => {
  if (isSending(plan)) return plan.of(unwrap(node) as Node, undefined, { decides: true })
  const give = defOf(node).catchValue as () => unknown
  if (give.length) throw new NotCompiled('its catch takes a context')
  const source =
    '~constantCatch' in give ? `() => (${literal((give as () => unknown)())})` : copy(give, 'catch', plan.code)
  return call('caught', inner(node, plan), source)
}

export const nullable: PlanRule = (node, plan) => call('nullable', inner(node, plan))

export const required: PlanRule = (node, plan) => call('required', inner(node, plan), messageOf(node, plan))

export const readonly: PlanRule = (node, plan) =>
  isSending(plan) ? inner(node, plan) : call('frozen', inner(node, plan))
