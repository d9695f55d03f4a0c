import { groupBy } from '../polyfills/group-by.ts'
import { canBeUnknown } from '../read-openapi/linked.ts'
import { exactly, itemAt, memberOf, narrow, not, withMember } from './algebra.ts'
import { ONE_ITEM, READ_DATE, SENT_DATE } from './formats.ts'
import {
  ANY,
  type Branch,
  type Field,
  isContainer,
  jsonTypeOf,
  type KeyRule,
  NEVER,
  type Patch,
  type Scalar,
  Term,
  union,
  whole,
} from './term.ts'

/** All but `json` are text. In a `path` nothing can be empty, and in `headers` a list is split at commas. */
export type Medium = 'json' | 'text' | 'form' | 'path' | 'headers'

function view(term: Term, key: string, change: (branches: Branch[]) => Branch[]): Term {
  if (term === ANY || term === NEVER) return term
  const { hash, schema, declared = term } = term.origin
  return term.derive(key, () => new Term(() => change(term.branches()), { hash, schema, declared }))
}

function mapMembers(branch: Branch, map: (term: Term) => Term): Branch {
  const { prefix, rest, fields, each } = branch
  return {
    ...branch,
    declared: branch.declared ?? branch,
    ...(prefix && { prefix: prefix.map(map) }),
    ...(rest && { rest: map(rest) }),
    ...(fields && { fields: new Map([...fields].map(([key, field]) => [key, { ...field, term: map(field.term) }])) }),
    ...(each && { each: each.map((rule) => ({ ...rule, value: map(rule.value) })) }),
  }
}

/** An object that lists no properties is free-form, and so is one that says what other keys hold. */
export const isOpen = ({ fields, each = [] }: Branch): boolean =>
  !fields || each.some(({ opens, value }) => opens === 'additional' && value !== NEVER)

/** Whether it travels as JSON, even where all around it is text. */
const isJsonText = ({ effects }: Branch): boolean => !!effects?.includes('json-text')

/** The rule that forbids the keys which an object does not list, or match by a pattern. */
function onlyListed(keys: string[], { each = [] }: Branch): KeyRule {
  const patterns = each.filter(({ opens }) => opens === 'pattern').flatMap(({ name }) => name.branches())
  const name = not(union(...exactly(keys).branches(), ...patterns))
  return { name, value: NEVER, allows: patterns.length ? undefined : keys }
}

function objectAsSent(branch: Branch, fields: Map<string, Field>, medium: Medium): Branch | undefined {
  const keys = [...new Set([...fields.keys(), ...(branch.required ?? [])])]
  const field = (key: string): Field => ({
    ...fields.get(key),
    term: fields.get(key)?.withheld ? NEVER : asSent(memberOf(branch, key), medium),
  })
  const sent = mapMembers(branch, (member) => asSent(member, medium))
  sent.fields = new Map(keys.map((key) => [key, field(key)]))
  // A schema that demands more keys than it lists must be sent with others.
  return narrow(sent, isOpen(branch) || branch.min > keys.length ? {} : { each: [onlyListed(keys, branch)] })
}

function branchAsSent(branch: Branch, medium: Medium): Branch | undefined {
  // Text has no null and no empty list: the field is left out.
  if (medium !== 'json' && branch.type === 'null') return
  if (branch.fields) return objectAsSent(branch, branch.fields, medium)
  const patch: Patch = {}
  if ((branch.type === 'array' && medium !== 'json') || (branch.type === 'string' && medium === 'path')) patch.min = 1
  if (branch.patterns?.includes(READ_DATE)) patch.patterns = [SENT_DATE]
  return narrow(
    mapMembers(branch, (member) => asSent(member, medium)),
    patch,
  )
}

/** The values of a term that a sender really emits: declared keys only, unless the object is loose. */
export function asSent(term: Term, around: Medium): Term {
  return view(term, `sent ${around}`, (branches) =>
    branches.flatMap((branch) => branchAsSent(branch, isJsonText(branch) ? 'json' : around) ?? []),
  )
}

/** The values that one text may stand for. */
export function readingsOf(text: string): Scalar[] {
  if (text === 'true' || text === 'false') return [text === 'true', text]
  return `${Number(text)}` === text && Number.isFinite(Number(text)) ? [Number(text), text] : [text]
}

/** A text that may stand for a value which is ruled out is read as that value. */
const withAlikeExcluded = (branch: Branch): Branch =>
  branch.excluded ? { ...branch, excluded: branch.excluded.flatMap((value) => readingsOf(`${value}`)) } : branch

const isFreeText = ({ type, min, max, values, patterns, tests, nots }: Branch) =>
  type === 'string' && min <= 1 && max >= 25 && !(values || patterns || tests || nots)

const takesOneItem = ({ type, min, max, counts, tests, nots }: Branch) =>
  type === 'array' && min <= 1 && max >= 1 && !(counts || tests || nots)

/** The other values that a branch accepts as text, because they are written like its own. */
function impliedBy(branch: Branch, medium: Medium): Branch[] {
  if (isFreeText(branch)) {
    const { excluded } = withAlikeExcluded(branch)
    return [whole('number'), whole('boolean')].flatMap((other) =>
      excluded ? (narrow(other, { excluded }) ?? []) : other,
    )
  }
  if (!takesOneItem(branch)) return []
  const isSplit = medium === 'headers' || !!branch.effects?.includes('comma-separated')
  return asRead(itemAt(branch, 0), medium)
    .branches()
    .filter((item) => !isContainer(item))
    .flatMap((item) => (isSplit && item.type === 'string' ? (narrow(item, { patterns: [ONE_ITEM] }) ?? []) : item))
}

/** A browser leaves out a box that is not checked, so a form's reader takes an absent boolean for `false`. */
function isCheckbox({ origin: { schema } }: Term): boolean {
  const { checks, effects } = schema?.['x-routelock'] ?? {}
  return schema?.type === 'boolean' && schema.const === undefined && !schema.enum && !checks && !effects
}

/** All that a receiver accepts where values are text: a number is a string there, and one item is a list. */
export function asRead(term: Term, medium: Medium): Term {
  const read = (branch: Branch): Branch => {
    if (isJsonText(branch)) return branch
    const mapped = mapMembers(withAlikeExcluded(branch), (member) => asRead(member, medium))
    if (medium !== 'form' || !branch.required) return mapped
    return { ...mapped, required: branch.required.filter((key) => !isCheckbox(memberOf(branch, key))) }
  }
  return view(term, `read ${medium}`, (branches) => {
    const plain = branches.filter((branch) => !isJsonText(branch))
    const implied = plain.flatMap((branch) => impliedBy(branch, medium))
    const scalars = [...plain, ...implied].filter((branch) => !isContainer(branch))
    if (scalars.length) implied.push({ type: 'array', min: 1, max: 1, rest: union(...scalars) })
    return [...branches.map(read), ...implied.map((branch) => ({ ...branch, implied: true }))]
  })
}

const hasFallback = ({ values, type, effects = [] }: Branch) =>
  !!values && type !== 'null' && type !== 'boolean' && effects[0]?.startsWith('catch') === true

/** An enum with a `catch` is ready for values that it does not know. Any other `catch` would hide a break. */
export function withFallbacks(term: Term): Term {
  return view(term, 'fallbacks', (branches) => [
    ...branches.map((branch) => mapMembers(branch, withFallbacks)),
    ...branches.filter(hasFallback).map(({ type }) => ({ ...whole(type), implied: true })),
  ])
}

/** Values of the same types as these, but others. In text, an empty one is absent and not unknown. */
function othersLike(known: Scalar[], isText: boolean): Branch[] {
  const types = new Set(known.filter(canBeUnknown).map(jsonTypeOf))
  return [...types].map((type) => ({ ...whole(type), excluded: known, ...(isText && type === 'string' && { min: 1 }) }))
}

function unknownMembers(branches: Branch[], isText: boolean): Branch[] {
  const extensible = branches.filter((branch) => branch.extensible && !branch.implied)
  return [...groupBy(extensible, (branch) => branch.extensible)].flatMap(([key, members]) => {
    // The checks that all members have may be on the whole, and then an unknown one has to pass them too.
    const tests = members[0]?.tests?.filter(({ id }) =>
      members.every((other) => other.tests?.some((test) => test.id === id)),
    )
    const isSpelled = isText && !members.some(isJsonText)
    const marks = { implied: true, isUnknown: true, ...(tests?.length && { tests }) }
    if (typeof key !== 'string')
      return othersLike(
        members.flatMap(({ values = [] }) => values),
        isSpelled,
      ).map((other) => ({ ...other, ...marks }))
    const tags = members.flatMap((member) =>
      memberOf(member, key)
        .branches()
        .flatMap(({ values = [] }) => values),
    )
    return { ...whole('object'), ...withMember(key, union(...othersLike(tags, isSpelled))), ...marks }
  })
}

/** All that a receiver takes, with the members that its extensible schemas do not have. */
export function withUnknownMembers(term: Term, isText: boolean): Term {
  // A member of a union may have to be the only one that takes a value, and its rivals take unknown members too.
  function open(branch: Branch): Branch {
    const inside = (member: Term) => withUnknownMembers(member, isText && !isJsonText(branch))
    const nots = branch.nots?.map((rival) => (rival.origin.others ? rival : inside(rival)))
    return { ...mapMembers(branch, inside), ...(nots && { nots }) }
  }
  return view(term, `unknown members ${isText}`, (branches) => [
    ...branches.map(open),
    ...unknownMembers(branches, isText),
  ])
}
