// Generated contracts with versions, and mistakes in their marks. Each field stands for a number, which every step writes
// in a form of its own. So what a message means is worked out here, and not by the product.
import { defineRoute, defineVersion, extensible, form, ndjson, response, uniqueItems } from '@routelock/contracts'
import * as z from 'zod'
import { diceFor } from './histories.ts'

const dateOf = (step) => `2027-0${step}-01`
const versions = Array.from({ length: 7 }, (_, step) => step && defineVersion(dateOf(step)))

const LETTERS = ['a', 'b', 'c', 'd']
const upTo = (most) => z.int().min(0).max(most)
const mirror = (most) => ({ schema: () => upTo(most), write: (n) => most - n, read: (n) => most - n })
const plain = (most) => ({ schema: () => upTo(most), write: (n) => n, read: (n) => n })
const letters = { write: (n) => LETTERS[n], read: (letter) => LETTERS.indexOf(letter) }

/** The forms of a number from 0 to the key. A mirrored one has the schema of a plain one, as euros have that of cents. */
const FORMS = {
  3: {
    plain: plain(3),
    mirrored: mirror(3),
    letter: { ...letters, schema: () => z.enum(LETTERS) },
    open: { ...letters, schema: () => extensible(z.enum(LETTERS)) },
  },
  9999: {
    plain: plain(9999),
    mirrored: mirror(9999),
    text: {
      schema: () => z.string().regex(/^t(0|[1-9]\d{0,3})$/),
      write: (n) => `t${n}`,
      read: (t) => +`${t}`.slice(1),
    },
    money: { schema: () => z.object({ amount: upTo(9999) }), write: (amount) => ({ amount }), read: (m) => m?.amount },
  },
}

const NAMES = ['p', 'q', 'r', 's', 't']
const WRAPPERS = ['optional', 'nullable', 'default', 'catch', 'refined']
const USES = ['partial', 'strict', 'loose', 'noTwos', 'small', 'hasP', 'copied']
const KINDS = ['object', 'array', 'unique', 'record', 'tagged', 'union', 'both']

const formsOf = (field, isFlat) => Object.keys(FORMS[field.most]).filter((name) => !(isFlat && name === 'money'))

function anyField(dice, plan, name, depth) {
  const field = { id: plan.fields.length, name, marks: [], wrapper: dice.oneIn(2) ? dice.pick(WRAPPERS) : undefined }
  plan.fields.push(field)
  if (depth > 0 && dice.oneIn(3))
    return Object.assign(field, { type: anyType(dice, plan, depth - 1), wrapper: dice.pick([undefined, 'optional']) })
  field.most = dice.pick([3, 3, 9999])
  return Object.assign(field, { form: dice.pick(formsOf(field, plan.isFlat)) })
}

function anyObject(dice, plan, depth, uses = USES, free = NAMES) {
  const first = dice.below(free.length)
  const length = Math.min(1 + dice.below(3), free.length)
  const names = Array.from({ length }, (_, index) => free[(first + index) % free.length])
  const object = { kind: 'object', use: dice.oneIn(2) ? dice.pick(uses) : undefined }
  plan.objects.push(object)
  return Object.assign(object, { fields: names.map((name) => anyField(dice, plan, name, depth)) })
}

function anyType(dice, plan, depth) {
  const kind = dice.pick(KINDS)
  if (kind === 'object') return anyObject(dice, plan, depth)
  if (/array|unique|record/.test(kind)) return { kind, item: anyObject(dice, plan, depth) }
  const uses = kind === 'union' ? USES : ['partial']
  const first = anyObject(dice, plan, 0, uses)
  // A name on both sides of an intersection would be one field with two meanings.
  const free = NAMES.filter((name) => kind !== 'both' || !first.fields.some((field) => field.name === name))
  const second = anyObject(dice, plan, 0, uses, free)
  if (kind === 'both') {
    Object.defineProperty(first, 'beside', { value: second })
    Object.defineProperty(second, 'beside', { value: first })
  }
  return { kind, members: [first, second] }
}

const lastOf = (field, kind, step) => field.marks.findLast((mark) => mark.kind === kind && mark.step <= step)
const nameAt = (field, step) => lastOf(field, 'renamed', step)?.name ?? field.name
const formAt = (field, step) => FORMS[field.most]?.[lastOf(field, 'changed', step)?.form ?? field.form]
const isBorn = (field, step) => !field.marks.some((mark) => mark.kind === 'required' && mark.step > step)
const isAlive = (field, step) => isBorn(field, step) && !lastOf(field, 'removed', step)

/** Gives one field a mark of this step, or two fields each other's names. */
function addMark(dice, plan, step) {
  const object = dice.pick(plan.objects)
  const free = object.fields.filter((own) => isAlive(own, step) && !own.marks.some((mark) => mark.step === step))
  const taken = [object, object.beside ?? object]
    .flatMap(({ fields }) => fields)
    .flatMap((own) => [own.name, ...own.marks.map((mark) => mark.name)])
  const name = NAMES.find((own) => !taken.includes(own) && dice.oneIn(2)) ?? `n${plan.marks.length}`
  const mark = (field, details) => {
    const own = { step, field: field.id, ...details }
    field.marks.push(own)
    plan.marks.push(own)
  }
  const field = dice.pick(free)
  const kind = field
    ? dice.pick(['renamed', 'renamed', 'changed', 'changed', 'required', 'removed', 'swap'])
    : 'required'
  const other = free.find((own) => own !== field)
  if (kind === 'required') {
    object.fields.push(anyField(dice, plan, name, 0))
    mark(object.fields.at(-1), { kind })
  } else if (kind === 'swap' && other) {
    const names = [nameAt(other, step), nameAt(field, step)]
    for (const [index, own] of [field, other].entries()) mark(own, { kind: 'renamed', name: names[index] })
  } else if (field.type || /swap|renamed/.test(kind)) mark(field, { kind: 'renamed', name })
  else if (kind === 'removed') mark(field, { kind, isComputed: object.use !== 'partial' && dice.oneIn(2) })
  else mark(field, { kind, form: dice.pick(formsOf(field, plan.isFlat)) })
}

const PLACES = {
  json: { request: 'body' },
  stream: { request: 'body', answer: ndjson },
  query: { request: 'query', isFlat: true },
  cookies: { request: 'cookies', isFlat: true },
  headers: { request: 'headers', isFlat: true, answer: (headers) => response({ headers }) },
  form: { request: 'body', isFlat: true, wrap: form },
}

/** Contracts that are deployed at step `shipped`, and go on to step `next`. */
export function anyPlan(seed, { shipped, marks } = {}) {
  const dice = diceFor(seed)
  const place = dice.pick(['json', 'json', 'json', 'json', ...Object.keys(PLACES)])
  const { isFlat } = PLACES[place]
  const plan = { seed, place, isFlat, fields: [], objects: [], marks: [], isExtensible: dice.oneIn(4) }
  plan.directions = dice.pick(['request', 'response', 'request response'])
  plan.type = isFlat ? anyObject(dice, plan, 0, ['partial', 'noTwos', 'small', 'hasP']) : anyType(dice, plan, 1)
  plan.shipped = shipped ?? dice.below(3)
  plan.next = plan.shipped + (plan.shipped && dice.oneIn(3) ? 0 : 1)
  for (let step = 1; step <= plan.next; step++)
    for (let count = marks ?? 1 + dice.below(2); count > 0; count--) addMark(dice, plan, step)
  if (!marks && dice.oneIn(8)) plan.replacedAt = 1 + dice.below(plan.next)
  return plan
}

const MISTAKES = {
  renamed: ['dropped', 'earlier', 'later', 'otherName'],
  changed: ['dropped', 'earlier', 'later', 'narrowWas', 'narrowNow', 'throws', 'skewedUp', 'skewedDown', 'outside'],
  required: ['dropped', 'earlier', 'later', 'otherValue', 'narrowNow'],
  removed: ['dropped', 'earlier', 'later', 'otherValue', 'throws'],
}

/** An edit that the next contracts have besides their marks. Some are harmless. */
export function anyEdit(plan) {
  const dice = diceFor(plan.seed ^ 0x5bd1e995)
  const kind = dice.pick(['none', 'none', 'mark', 'mark', 'mark', 'mark', 'wrapper', 'use', 'route'])
  if (kind === 'wrapper') return { field: dice.pick(plan.fields), wrapper: dice.pick([undefined, ...WRAPPERS]) }
  if (kind === 'use') return { object: dice.pick(plan.objects), use: dice.pick([undefined, ...USES]) }
  if (kind === 'route') return { route: dice.pick(plan.replacedAt ? ['noOlder', 'moved'] : ['unexported', 'since']) }
  if (kind === 'none') return {}
  const mark = dice.pick(plan.marks)
  const how = dice.pick(MISTAKES[mark.kind])
  // No check can know which valid value a new function should give, unless its way back contradicts it.
  const isKnowable =
    mark.step <= plan.shipped || (how !== 'otherValue' && (!/skewed/.test(how) || /t r/.test(plan.directions)))
  // Nor can it see a new meaning that has the old schema and no mark.
  const isNumber = (step) => typeof formAt(plan.fields[mark.field], step).write(0) === 'number'
  const isNewlyDropped = mark.kind === 'changed' && how === 'dropped' && mark.step > plan.shipped
  const isUnseen = isNewlyDropped && isNumber(mark.step - 1) && isNumber(mark.step)
  return isKnowable && !isUnseen ? { mark, how } : {}
}

const made = new Map()

/** One function for each pair of forms, so that the check reads its code once. */
function conversion(make, from, to, most) {
  const forms = Object.values(FORMS[most])
  const key = `${make.name} ${most} ${forms.indexOf(from)} ${forms.indexOf(to)}`
  return made.get(key) ?? made.set(key, make(from, to, most)).get(key)
}

const converting = (from, to) => (value) => to.write(from.read(value))
const skewed = (from, to, most) => (value) => to.write((from.read(value) + 1) % (most + 1))
const throwing = (from, to, most) => (value) =>
  from.read(value) === most ? JSON.parse('') : to.write(from.read(value))
const constant = (value) => () => value
const without = (schema, own, n) => schema.refine((value) => own.read(value) !== n)

function withMark(schema, field, mark, edit) {
  const how = edit.mark === mark ? edit.how : undefined
  const [was, now] = [formAt(field, mark.step - 1), formAt(field, mark.step)]
  const version = versions[Math.max(1, mark.step + (how === 'earlier' ? -1 : how === 'later' ? 1 : 0))]
  const value = now.write(how === 'otherValue' ? 0 : 1)
  if (how === 'dropped') return mark.kind === 'changed' ? now.schema() : mark.kind === 'removed' ? undefined : schema
  if (mark.kind === 'required') {
    const marked = version.required(schema, { fallback: value })
    return how === 'narrowNow' ? without(marked, now, 1) : marked
  }
  if (mark.kind === 'removed')
    return version.removed(schema, {
      fill: how === 'throws' ? () => JSON.parse('') : mark.isComputed ? constant(value) : value,
    })
  const convert = (side, from, to) =>
    conversion(how === side ? skewed : how === 'throws' ? throwing : converting, from, to, field.most)
  const functions = { upgrade: convert('skewedUp', was, now), downgrade: convert('skewedDown', now, was) }
  // The older marks stay on today's schema, where their functions no longer fit.
  if (how === 'outside') return version.changed(schema, { was: was.schema(), ...functions })
  return version.changed(how === 'narrowNow' ? without(now.schema(), now, 0) : now.schema(), {
    was: how === 'narrowWas' ? without(schema, was, 0) : schema,
    ...functions,
  })
}

function renaming(schema, field, mark, edit) {
  const how = edit.mark === mark ? edit.how : undefined
  const version = versions[Math.max(1, mark.step + (how === 'earlier' ? -1 : how === 'later' ? 1 : 0))]
  return how === 'dropped' ? schema : version.renamed(how === 'otherName' ? 'q' : nameAt(field, mark.step - 1), schema)
}

const isNoTwo = (value) => value !== 2

function wrapped(schema, field, step, edit) {
  const wrapper = edit.field === field ? edit.wrapper : field.wrapper
  if (wrapper === 'optional' || wrapper === 'nullable') return schema[wrapper]()
  if (field.type || !wrapper) return schema
  return wrapper === 'refined' ? schema.refine(isNoTwo) : schema[wrapper](formAt(field, step).write(2))
}

/** `edit.line` gives one field's marks in place of its own. It gets the field's schema as it is without them. */
function fieldSchema(field, step, edit) {
  const marks = field.marks.filter((mark) => mark.step <= step)
  const isRemoved = !isAlive(field, step)
  if (edit.line && marks.length) {
    const bare = field.type ? schemaOf(field.type, step, edit) : formAt(field, step).schema()
    return edit.line(field, isRemoved ? undefined : wrapped(bare, field, step, edit))
  }
  let schema = field.type ? schemaOf(field.type, step, edit) : formAt(field, 0).schema()
  for (const mark of marks) {
    const given = mark.kind === 'removed' ? wrapped(schema, field, step, edit) : schema
    schema = (mark.kind === 'renamed' ? renaming : withMark)(given, field, mark, edit)
  }
  return isRemoved ? schema : wrapped(schema, field, step, edit)
}

const RULES = {
  noTwos: (value) => Object.values(value).every(isNoTwo),
  small: (value) => Object.values(value).filter((member) => member !== undefined).length < 4,
  hasP: (value) => !('q' in value) || value.p !== 0,
}
const copy = (value) => ({ ...value })

function objectSchema(object, step, edit, more = {}) {
  const fields = object.fields.filter((field) => isBorn(field, step))
  const entries = fields.map((field) => [nameAt(field, step), fieldSchema(field, step, edit)])
  const shape = { ...more, ...Object.fromEntries(entries.filter(([, schema]) => schema)) }
  const use = edit.object === object ? edit.use : object.use
  const schema = (use === 'strict' ? z.strictObject : use === 'loose' ? z.looseObject : z.object)(shape)
  if (use === 'partial')
    return schema.partial(Object.fromEntries(entries.flatMap(([key, own]) => (own ? [[key, true]] : []))))
  return RULES[use] ? schema.refine(RULES[use]) : use === 'copied' ? schema.transform(copy) : schema
}

function schemaOf(type, step, edit) {
  const { kind, item, members } = type
  if (kind === 'object') return objectSchema(type, step, edit)
  const inner = item && objectSchema(item, step, edit)
  if (kind === 'record') return z.record(z.string(), inner)
  if (item) return kind === 'array' ? z.array(inner) : z.array(inner).check(uniqueItems())
  const options = members.map((member, index) =>
    objectSchema(member, step, edit, kind === 'tagged' ? { kind: z.literal(`k${index}`) } : {}),
  )
  if (kind === 'both') return z.intersection(...options)
  return kind === 'tagged' ? z.discriminatedUnion('kind', options) : z.union(options)
}

/** The module of a step. From `replacedAt` on, a route with another status answers, and the first serves older callers. */
export function moduleAt(plan, step, edit = {}) {
  const { request, wrap = (schema) => schema, answer = (schema) => schema } = PLACES[plan.place]
  const schema = schemaOf(plan.type, step, edit)
  const routeWith = (status, bounds) =>
    defineRoute({
      method: 'POST',
      path: '/',
      extensible: plan.isExtensible,
      ...(/request/.test(plan.directions) && { [request]: wrap(schema) }),
      responses: { [status]: /response/.test(plan.directions) ? answer(schema) : null },
      ...bounds,
    })
  const exported = { versions: edit.route === 'unexported' ? [] : versions.slice(1, step + 1) }
  if (!(plan.replacedAt <= step))
    return { ...exported, main: routeWith(200, edit.route === 'since' && { since: versions[step] }) }
  const turn = versions[plan.replacedAt + (edit.route === 'moved' ? 1 : 0)]
  const older = edit.route !== 'noOlder' && { older: routeWith(200, { until: turn }) }
  return { ...exported, ...older, main: routeWith(201, { since: turn }) }
}

/** A meaning: a number for each field that is there, in a tree that has the fields of every step. */
export function anyMeaning(dice, type) {
  const { kind, item, members, fields } = type
  if (item) return Array.from({ length: 1 + dice.below(2) }, () => anyMeaning(dice, item))
  if (members) return { index: kind === 'both' ? 0 : dice.below(2), all: members.map((own) => anyMeaning(dice, own)) }
  return fields.map((field) => {
    if ((type.use === 'partial' || /optional|default/.test(field.wrapper)) && dice.oneIn(3)) return undefined
    if (field.wrapper === 'nullable' && dice.oneIn(3)) return null
    return field.type ? anyMeaning(dice, field.type) : dice.pick([0, 1, 2, field.most, dice.below(field.most)])
  })
}

export function write(type, meaning, step) {
  const { kind, item, members, fields } = type
  if (kind === 'record') return Object.fromEntries(meaning.map((own, index) => [`k${index}`, write(item, own, step)]))
  if (item) return meaning.map((own) => write(item, own, step))
  if (members) {
    const all = members.map((member, index) => write(member, meaning.all[index], step))
    return kind === 'both'
      ? { ...all[0], ...all[1] }
      : { ...(kind === 'tagged' && { kind: `k${meaning.index}` }), ...all[meaning.index] }
  }
  const written = (field, own) =>
    own === null ? own : field.type ? write(field.type, own, step) : formAt(field, step).write(own)
  return Object.fromEntries(
    fields.flatMap((field, index) =>
      isAlive(field, step) && meaning[index] !== undefined
        ? [[nameAt(field, step), written(field, meaning[index])]]
        : [],
    ),
  )
}

/** What a value of a step means, in the fields that `counts`. `sent` says which member of a union it is meant as. */
export function read(type, value, step, sent, counts) {
  const { kind, item, members, fields } = type
  if (value == null) return value
  if (item) return Object.values(value).map((own, index) => read(item, own, step, sent?.[index], counts))
  if (members)
    return members.map((member, index) =>
      kind === 'both' || index === sent?.index ? read(member, value, step, sent?.all[index], counts) : value.kind,
    )
  return fields.map((field, index) => {
    const own = isAlive(field, step) && counts(field) ? value[nameAt(field, step)] : undefined
    return own == null
      ? own
      : field.type
        ? read(field.type, own, step, sent?.[index], counts)
        : formAt(field, step).read(own)
  })
}

/** Whether the field is there at both steps or at neither. */
export const isKept = (field, from, to) => isAlive(field, from) === isAlive(field, to)

/** What a user would write into the gaps of a suggested line, for a field with one mark. `undefined` passes through. */
export function gapsOf(field) {
  if (field.type) return {}
  const [was, now] = [formAt(field, 0), formAt(field, 1)]
  const orAbsent = (from, to) => (value) => (value == null ? value : to.write(from.read(value)))
  return {
    value: now.write(0),
    was: wrapped(was.schema(), field, 0, {}),
    upgrade: orAbsent(was, now),
    downgrade: orAbsent(now, was),
  }
}

export const partOf = (plan) => PLACES[plan.place].request
