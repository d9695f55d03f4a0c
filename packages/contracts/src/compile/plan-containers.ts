import { issuesOf } from '../issue.ts'
import { derive } from '../wire/derive.ts'
import { toWire } from '../wire/parse.ts'
import { isText } from '../wire/rule.ts'
import { blank } from '../wire/rules/absence.ts'
import { joinsWithCommas, mayLoseItem } from '../wire/rules/list.ts'
import { losesKey } from '../wire/rules/object.ts'
import { fillsEntry } from '../wire/rules/record.ts'
import { acceptsEmptyText, blanksOf, fieldMode, isCheckbox, valueIfAbsent } from '../wire/text/text-fields.ts'
import { rebuild } from '../zod/build.ts'
import { contains } from '../zod/children.ts'
import { longestOf } from '../zod/containers.ts'
import { isKind } from '../zod/kinds.ts'
import { absenceOf, checksOf, defOf, type Node, unwrap, valuesOf } from '../zod/node.ts'
import { coreOf } from '../zod/structure.ts'
import { isSending, messageOf, type Planning, type PlanRule } from './plan.ts'
import { withChecks } from './plan-checks.ts'
import { call, list, literal, NotCompiled } from './source.ts'

/** A sender leaves a default to the receiver, and writes the input of a pipe. */
function mayLeaveOut(field: Node): boolean {
  const { type, in: from, reverseTransform, out } = defOf(field)
  if (/^(optional|default|prefault)$/.test(type)) return true
  const inner = type === 'nonoptional' ? undefined : (unwrap(field) ?? (reverseTransform ? out : from))
  if (!inner && absenceOf(field) !== 'refused') throw new NotCompiled('a member of its union may be absent')
  return !!inner && mayLeaveOut(inner)
}

function absenceIn(field: Node, plan: Planning): string | undefined {
  if (isSending(plan)) return mayLeaveOut(field) ? "'optional'" : undefined
  if (absenceOf(field) === 'kept') return "'optional'"
  return absenceOf(field) === 'filled' || losesKey(field, plan) ? "'filled'" : undefined
}

/** The codes of the issues that the rules give a value of one field. */
function codesFor(object: Node, key: string, value: unknown, plan: Planning): (string | undefined)[] {
  const alone = rebuild(object, { shape: { [key]: defOf(object).shape?.[key] as Node }, checks: [] })
  try {
    const outcome = toWire(alone, plan.place, { [key]: value })
    if (!(outcome instanceof Promise)) return []
    outcome.catch(() => {})
  } catch (thrown) {
    return issuesOf(thrown)?.map(({ code }) => code) ?? ['custom']
  }
  return []
}

/** A field that is merely optional loses nothing by being left out. */
function mayWriteNothing(field: Node): boolean {
  const core = defOf(field).type === 'optional' ? (unwrap(field) as Node) : field
  return contains(core, (inner) => defOf(inner).innerType || valuesOf(inner)?.some((value) => value == null))
}

/** What an absent or empty field means in text, as data for the runtime. It comes from running the wire's rules. */
function rulesOf(object: Node, key: string, field: Node, plan: Planning): string | undefined {
  const isLost = (value: unknown) => codesFor(object, key, value, plan).includes('unwritable')
  const rules = isSending(plan)
    ? {
        lost: (mayWriteNothing(field) ? [undefined, null, []] : [])
          .filter(isLost)
          .map((value) => JSON.stringify(value) ?? ''),
        blanks: blanksOf(field),
        blank: blanksOf(field).length ? blank(field) : undefined,
      }
    : {
        blank: valueIfAbsent(field, plan),
        takesEmpty: takesEmpty(field, key, plan),
        isCheckbox: isCheckbox(field, plan),
      }
  const given = Object.entries(rules).filter(([name, rule]) =>
    name === 'blank' ? rule !== undefined : (Object(rule).length ?? rule),
  )
  return given.length ? literal(Object.fromEntries(given)) : undefined
}

function takesEmpty(field: Node, key: string, plan: Planning): boolean {
  return acceptsEmptyText(derive(field, { ...plan, ...fieldMode(key, plan) }))
}

function fieldOf(object: Node, key: string, field: Node, plan: Planning): string {
  if (key === '__proto__') throw new NotCompiled('it has the key "__proto__"')
  const parse = plan.of(field, key, fieldMode(key, plan))
  const isNested = isText(plan) && isKind(coreOf(field), 'object')
  if (isNested && contains(field, (inner) => /default|prefault|pipe/.test(defOf(inner).type)) && defOf(field).innerType)
    throw new NotCompiled('it is an object in text that may be absent and has defaults')
  return list([
    literal(key),
    parse,
    absenceIn(field, plan),
    isText(plan) ? rulesOf(object, key, field, plan) : undefined,
  ])
}

/** The receiver cannot fill in what `undefined` has taken off the wire with its key. */
function entryOf(value: Node, plan: Planning): string {
  if (isSending(plan) && fillsEntry(value)) throw new NotCompiled('its entries have defaults')
  return plan.of(value, '*')
}

export const object: PlanRule<'object'> = (node, plan) => {
  const { shape, catchall } = defOf(node)
  const isStrict = !!catchall && defOf(catchall).type === 'never'
  if (catchall && !isStrict && isText(plan)) throw new NotCompiled('it takes any key, in text')
  const others = isStrict ? "'refused'" : catchall && entryOf(catchall, plan)
  const fields = Object.entries(shape).map(([key, field]) => fieldOf(node, key, field, plan))
  const name = !isText(plan) ? 'object' : isSending(plan) ? 'objectAsText' : 'objectFromText'
  return withChecks(call(name, list(fields), others, messageOf(node, plan)), node, plan)
}

export const array: PlanRule<'array'> = (node, plan) => {
  const item = defOf(node).element
  const own = plan.of(item, '*', isSending(plan) ? { httpDate: false } : {})
  const mayBeLost = isSending(plan) && mayLoseItem(item, plan)
  const longest = longestOf(node) < Infinity ? `${longestOf(node)}` : undefined
  const bare = call('array', mayBeLost ? call('defined', own) : own, longest, messageOf(node, plan))
  const parse = withChecks(bare, node, plan)
  if (!isText(plan)) return parse
  return call(isSending(plan) ? 'listAsText' : 'listFromText', parse, `${joinsWithCommas(node, plan)}`)
}

export const record: PlanRule<'record'> = (node, plan) => {
  const { keyType: key, valueType: value, mode, partial } = defOf(node)
  const isExtensible = !!defOf(key).extensibleRule
  const closed = isExtensible ? (unwrap(key) as Node) : key
  const keys = /^(enum|literal)$/.test(defOf(closed).type) && !checksOf(closed).length ? valuesOf(closed) : undefined
  const hasTextKeys =
    defOf(closed).type === 'string' &&
    !checksOf(closed).some(({ check }) => /custom|overwrite/.test(check)) &&
    defOf(closed).format !== 'url'
  if (
    isText(plan) ||
    mode === 'loose' ||
    !(keys?.every((own) => typeof own === 'string' && own !== '__proto__') ?? hasTextKeys)
  )
    throw new NotCompiled('the runtime has no such record')
  const message = messageOf(node, plan)
  if (!keys)
    return withChecks(call('record', plan.of(closed, '*', { open: false }), entryOf(value, plan), message), node, plan)
  const dropsAt = !isSending(plan) && (plan.lenient || isExtensible) ? literal(plan.path) : undefined
  const parse = partial ? entryOf(value, plan) : plan.of(value, '*')
  return withChecks(call('listedRecord', literal(keys), parse, `${!!partial}`, dropsAt, message), node, plan)
}
