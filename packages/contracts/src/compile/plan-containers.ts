import { derive } from '../wire/derive.ts'
import { CLOSED, isOnWire, isText, RECEIVER } from '../wire/rule.ts'
import { blank, mayBeUndefined } from '../wire/rules/absence.ts'
import { joinsWithCommas, mayLoseItem } from '../wire/rules/list.ts'
import { losesKey } from '../wire/rules/object.ts'
import { fillsEntry } from '../wire/rules/record.ts'
import {
  acceptsEmptyText,
  blanksOf,
  fieldMode,
  isCheckbox,
  survivesAbsence,
  valueIfAbsent,
} from '../wire/text/text-fields.ts'
import { contains } from '../zod/children.ts'
import { longestOf } from '../zod/containers.ts'
import { optionalityOf } from '../zod/inspect.ts'
import { isKind, type NodeOf } from '../zod/kinds.ts'
import { absenceOf, checksOf, defOf, type Node, typeOf, unwrap, valuesOf } from '../zod/node.ts'
import { childrenOnWire, coreOf, isUnknown, listedIn } from '../zod/structure.ts'
import { isSending, messageOf, modeOf, type Planning, type PlanRule } from './plan.ts'
import { withChecks } from './plan-checks.ts'
import { modelOf } from './plan-wrappers.ts'
import { call, list, literal, NotCompiled } from './source.ts'

/** The runtime's word for what a schema does when it is absent. */
function absenceIn(model: Node): string | undefined {
  if (absenceOf(model) === 'refused') return
  const { hasDefault, mayBeOmitted } = optionalityOf(model)
  return literal(absenceOf(model) === 'kept' ? 'optional' : hasDefault && !mayBeOmitted ? 'filled' : 'tried')
}

/** The wire forms that write nothing in text, of those that a field may have. */
function emptyFormsOf(field: Node): unknown[] {
  const sameValue = (node: Node) => childrenOnWire(node).filter(([, key]) => key === undefined)
  const mayBe = (types: RegExp) => contains(field, (node) => types.test(typeOf(node)) || isUnknown(node), sameValue)
  return [
    ...(mayBeUndefined(field) ? [undefined] : []),
    ...(mayBe(/^null|custom/) || contains(field, (node) => valuesOf(node)?.includes(null), sameValue) ? [null] : []),
    ...(mayBe(/array|tuple/) ? [[]] : []),
    ...(mayBe(/object|record/) ? [{}] : []),
  ]
}

function isLost(field: Node, wire: unknown, receiver: () => Node): boolean {
  const survives = survivesAbsence(field, receiver, wire, { async: true })
  if (survives instanceof Promise) throw new NotCompiled('asynchronous code decides what it means when it is absent')
  return !survives
}

/** What an absent or empty field means in text, as data for the runtime. It comes from running the wire's rules. */
function rulesOf(key: string, field: Node, plan: Planning): string | undefined {
  const receiver = () => derive(field, { ...plan, ...(isSending(plan) && RECEIVER), ...fieldMode(key, plan) })
  const rules = isSending(plan)
    ? {
        lost: (plan.draft ? [] : emptyFormsOf(field))
          .filter((wire) => isLost(field, wire, receiver))
          .map((wire) => JSON.stringify(wire) ?? ''),
        blanks: blanksOf(field),
        blank: blanksOf(field).length ? blank(field) : undefined,
      }
    : {
        blank: valueIfAbsent(field, plan),
        takesEmpty: acceptsEmptyText(receiver()),
        isCheckbox: isCheckbox(field, plan),
      }
  const given = Object.entries(rules).filter(([name, rule]) =>
    name === 'blank' ? rule !== undefined : (Object(rule).length ?? rule),
  )
  return given.length ? literal(Object.fromEntries(given)) : undefined
}

/** The router fills in every param, so their receiver has no rules for absent ones. */
const hasTextRules = (plan: Planning) => isText(plan) && (isSending(plan) || plan.place !== 'params')

function fieldOf(key: string, field: Node, plan: Planning): (string | undefined)[] {
  if (key === '__proto__') throw new NotCompiled('it has the key "__proto__"')
  const parse = plan.of(field, key, fieldMode(key, plan))
  const isNested = isText(plan) && isKind(coreOf(field), 'object')
  if (isNested && contains(field, (inner) => /default|prefault|pipe/.test(defOf(inner).type)) && defOf(field).innerType)
    throw new NotCompiled('it is an object in text that may be absent and has defaults')
  const absence = !isSending(plan) && losesKey(field, plan) ? literal('filled') : absenceIn(modelOf(field, plan))
  return [literal(key), parse, absence, hasTextRules(plan) ? rulesOf(key, field, plan) : undefined]
}

/** The receiver cannot fill in what `undefined` has taken off the wire with its key. */
function entryOf(value: Node, plan: Planning): string {
  if (isSending(plan) && isOnWire(plan) && fillsEntry(value)) throw new NotCompiled('its entries have defaults')
  return plan.of(value, '*')
}

export const object: PlanRule<'object'> = (node, plan) => {
  const { shape, catchall } = defOf(node)
  const others = catchall && (typeOf(catchall) === 'never' ? "'refused'" : entryOf(catchall, plan))
  const fields = Object.entries(shape).map(([key, field]) => fieldOf(key, field, plan))
  // No param can be supplied by other means, so most need none of the code for fields in text.
  const isPlain =
    plan.place === 'params' &&
    !others &&
    fields.every(([, , absence, rules]) => !absence && !rules) &&
    !Object.values(shape).flatMap(emptyFormsOf).length
  const name = !hasTextRules(plan) || isPlain ? 'object' : isSending(plan) ? 'objectAsText' : 'objectFromText'
  return withChecks(call(name, list(fields.map(list)), others, messageOf(node, plan)), node, plan)
}

function itemOf(item: Node, key: string, plan: Planning): string {
  const own = plan.of(item, key, isSending(plan) ? { httpDate: false } : {})
  return isSending(plan) && mayLoseItem(item, plan) ? call('defined', own) : own
}

function asList(bare: string, node: Node, plan: Planning): string {
  const parse = withChecks(bare, node, plan)
  if (!isText(plan)) return parse
  return call(isSending(plan) ? 'listAsText' : 'listFromText', parse, `${joinsWithCommas(node, plan)}`)
}

export const array: PlanRule<'array'> = (node, plan) => {
  const longest = longestOf(node) < Infinity ? `${longestOf(node)}` : undefined
  return asList(call('array', itemOf(defOf(node).element, '*', plan), longest, messageOf(node, plan)), node, plan)
}

export const tuple: PlanRule<'tuple'> = (node, plan) => {
  const { items, rest } = defOf(node)
  const planned = items.map((item, index) => {
    const model = modelOf(item, plan)
    return list([
      itemOf(item, `${index}`, plan),
      absenceIn(model),
      optionalityOf(model).mayBeOmitted ? 'true' : undefined,
    ])
  })
  return asList(
    call('tuple', list(planned), rest ? itemOf(rest, '*', plan) : undefined, messageOf(node, plan)),
    node,
    plan,
  )
}

function listedRecord(node: NodeOf<'record'>, closed: Node, plan: Planning): string {
  const { keyType, valueType: value, mode, partial } = defOf(node)
  const keys = /^(enum|literal|union)$/.test(typeOf(closed)) ? listedIn(closed) : []
  const arePlain =
    keys.length === valuesOf(closed)?.length && keys.every((own) => typeof own === 'string' && own !== '__proto__')
  if (!arePlain || checksOf(closed).length || mode === 'loose' || (isText(plan) && !partial && !isSending(plan)))
    throw new NotCompiled('the runtime has no such record')
  const dropsAt = !isSending(plan) && (plan.lenient || closed !== keyType) ? literal(plan.path) : undefined
  const parse = partial ? entryOf(value, plan) : plan.of(value, '*')
  return call('listedRecord', literal(keys), parse, `${!!partial}`, dropsAt, messageOf(node, plan))
}

function openRecord(node: NodeOf<'record'>, closed: Node, plan: Planning): string {
  const { valueType, mode } = defOf(node)
  const isLoose = mode === 'loose'
  // In a loose record, a key's checks pick the values to check.
  const closing = isLoose ? { ...CLOSED, decides: true } : { open: false }
  const key = plan.of(closed, '*', isOnWire(plan) ? { ...closing, place: 'json' } : closing)
  const others = isSending(plan) && isOnWire(plan) ? call('writeUnknown', modeOf(plan)) : call('anything')
  return call('record', key, entryOf(valueType, plan), messageOf(node, plan), isLoose ? others : undefined)
}

export const record: PlanRule<'record'> = (node, plan) => {
  const { keyType } = defOf(node)
  const closed = defOf(keyType).extensibleRule ? (unwrap(keyType) as Node) : keyType
  const parse = withChecks((valuesOf(closed) ? listedRecord : openRecord)(node, closed, plan), node, plan)
  return isText(plan) && isSending(plan) ? call('recordAsText', parse) : parse
}
