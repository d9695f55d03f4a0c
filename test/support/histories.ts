// Generated histories of a contract. A history is plain data. From it come the contract of each step, with the marks up to
// that step, and the values that each step has, which are worked out here and not by the product.
import { defineRoute, defineVersion, form, multipart, ndjson, response, sse } from '@routelock/contracts'
import * as z from 'zod'

export const STEPS = 4
export const dateOf = (step) => `2027-0${step + 1}-01`
export const versions = Array.from({ length: STEPS + 1 }, (_, step) => defineVersion(dateOf(step)))

export function diceFor(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1
  const below = (count) => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5) | 0
    return (state >>> 8) % count
  }
  return { below, pick: (items) => items[below(items.length)], oneIn: (count) => below(count) === 0 }
}

const DAY = 86_400_000
const same = (value) => value
const asCodec = () =>
  z.codec(z.string().regex(/^c\d+$/), z.int(), { decode: (text) => Number(text.slice(1)), encode: (n) => `c${n}` })

/** The ways to hold a small whole number: a schema, what a sender passes, what a receiver gets, and the reverse of both. */
const FORMS = {
  int: { schema: () => z.int().min(0), sent: same, ofSent: same },
  text: { schema: () => z.string().regex(/^t\d+$/), sent: (n) => `t${n}`, ofSent: (text) => Number(text.slice(1)) },
  date: { schema: () => z.date(), sent: (n) => new Date(n * DAY), ofSent: (date) => date.getTime() / DAY },
  bigint: { schema: () => z.bigint(), sent: BigInt, ofSent: Number },
  codec: { schema: asCodec, sent: same, ofSent: same },
  list: { schema: () => z.array(z.int()).length(2), sent: (n) => [n, n + 1], ofSent: ([n]) => n },
  money: {
    schema: () => z.object({ amount: z.int() }),
    sent: (amount) => ({ amount }),
    ofSent: ({ amount }) => amount,
  },
  // It gives another value each time that it runs.
  transformed: {
    schema: () => z.string().transform((text) => `${text}!`),
    sent: (n) => `${n}`,
    ofSent: Number,
    received: (n) => `${n}!`,
    ofReceived: (text) => Number(text.slice(0, -1)),
  },
}

const someSteps = (dice, oneIn) => [1, 2, 3, 4].filter(() => dice.oneIn(oneIn))

function anyScalar(dice, { isFlat, isPure }) {
  const names = Object.keys(FORMS).filter(
    (name) => !(isFlat && name === 'money') && !(isPure && name === 'transformed'),
  )
  return { kind: 'scalar', forms: [0, ...someSteps(dice, 4)].map((step) => ({ step, name: dice.pick(names) })) }
}

function anyField(dice, index, limits) {
  const added = dice.oneIn(6) ? 1 + dice.below(STEPS) : 0
  const removed = dice.oneIn(6) && added < STEPS ? added + 1 + dice.below(STEPS - added) : undefined
  const type = added || removed ? anyScalar(dice, { ...limits, isPure: true }) : anyType(dice, limits)
  const isAlive = (step) => step > added && step < (removed ?? Infinity)
  if (type.forms) type.forms = type.forms.filter(({ step }) => !step || isAlive(step))
  const wrappers = ['optional', ...(limits.isText ? [] : ['nullable']), ...(type.forms ? ['inside', 'refined'] : [])]
  return {
    id: `f${index}`,
    type,
    renames: someSteps(dice, 4).filter(isAlive),
    added,
    removed,
    isComputed: dice.oneIn(2),
    wrapper: !added && !removed && dice.oneIn(3) ? dice.pick(wrappers) : undefined,
  }
}

export function anyObject(dice, limits, uses = ['whole', 'whole', 'partial', 'pick', 'refined', 'strict']) {
  const inner = { ...limits, depth: limits.depth - 1 }
  const fields = Array.from({ length: 1 + dice.below(3) }, (_, index) => anyField(dice, index, inner))
  const use = dice.pick(uses.filter((name) => !(limits.isFlat && name === 'strict')))
  if (use === 'partial') for (const field of fields) field.isComputed = false
  return { kind: 'object', fields, use, keyRenames: someSteps(dice, 5) }
}

function anyType(dice, limits) {
  if (limits.depth <= 0 || limits.isFlat || dice.oneIn(3)) return anyScalar(dice, limits)
  const inner = { ...limits, depth: limits.depth - 1 }
  const member = () => anyObject(dice, limits, ['whole'])
  const inJson = ['tagged', 'union', 'tree', 'split', 'both', 'tuple']
  const kind = dice.pick(['object', 'array', 'record', ...(limits.isText ? [] : inJson)])
  if (kind === 'object') return anyObject(dice, limits)
  if (kind === 'tagged')
    return { kind, members: [member(), member()], renames: someSteps(dice, 5), retags: someSteps(dice, 5).slice(0, 1) }
  if (kind === 'union' || kind === 'both') return { kind, members: [member(), member()] }
  if (kind === 'tree') return { kind, item: member(), renames: someSteps(dice, 4), isLazy: dice.oneIn(2) }
  if (kind === 'split') return { kind, item: anyType(dice, { ...inner, isPure: true }), step: 1 + dice.below(STEPS) }
  return { kind, item: limits.isText ? anyObject(dice, limits, ['whole']) : anyType(dice, inner) }
}

const nameAt = (id, renames, step) => `${id}${renames.findLast((own) => own <= step) ?? ''}`
const formAt = ({ forms }, step) => FORMS[forms.findLast((own) => own.step <= step).name]
const renaming = (id, renames, step, schema) =>
  renames
    .filter((own) => own <= step)
    .reduce((inner, own) => versions[own].renamed(nameAt(id, renames, own - 1), inner), schema)
const orAbsent = (convert) => (value) => (value === undefined ? value : convert(value))

/** The marks of a scalar, and those of its field among them, as a team would add them step by step. */
function scalarSchema(type, step, { id = '', renames = [], added = 0, wrapper = '' } = {}) {
  const plain = (form) => (wrapper === 'inside' ? form.schema().optional() : form.schema())
  let schema = plain(formAt(type, 0))
  for (let own = 1; own <= step; own++) {
    const [was, now] = [formAt(type, own - 1), formAt(type, own)]
    if (added === own) schema = versions[own].required(schema, { fallback: now.sent(FALLBACK) })
    if (type.forms.some((form) => form.step === own))
      schema = versions[own].changed(plain(now), {
        was: schema,
        upgrade: orAbsent((older) => now.sent((was.ofReceived ?? was.ofSent)(older))),
        downgrade: orAbsent((current) => was.sent(now.ofSent(current))),
      })
    if (renames.includes(own)) schema = versions[own].renamed(nameAt(id, renames, own - 1), schema)
  }
  return schema
}

const FALLBACK = 7
const FILL = 9

/** Each object has a plain number under a key of its own, which a `fill` function reads. */
function shapeOf(object, step, prefix = '') {
  const key = `${prefix}key`
  const shape = { [nameAt(key, object.keyRenames, step)]: renaming(key, object.keyRenames, step, z.int()) }
  for (const field of object.fields.filter(({ added }) => added <= step)) {
    const { type, renames, removed, wrapper, isComputed } = field
    const id = prefix + field.id
    let schema = type.forms
      ? scalarSchema(type, step, { ...field, id })
      : renaming(id, renames, step, schemaAt(type, step))
    if (removed <= step) {
      const { sent } = formAt(type, step)
      const fill = isComputed ? (value) => sent(value[nameAt(key, object.keyRenames, removed)]) : sent(FILL)
      schema = versions[removed].removed(schema, { fill })
    }
    if (wrapper === 'optional' || wrapper === 'nullable') schema = schema[wrapper]()
    if (wrapper === 'refined')
      schema = schema.refine((value) => typeof value === typeof viewOf(type, 1, step, 'received'))
    shape[nameAt(id, renames, step)] = schema
  }
  return shape
}

function objectSchema(object, step) {
  const shape = shapeOf(object, step)
  const key = nameAt('key', object.keyRenames, step)
  if (object.use === 'partial') return z.object(shape).partial()
  if (object.use === 'strict') return z.strictObject(shape)
  if (object.use === 'refined') return z.object(shape).refine((value) => value[key] >= 0)
  if (object.use !== 'pick') return z.object(shape)
  const mask = Object.fromEntries(Object.keys(shape).map((name) => [name, true]))
  return z.object({ ...shape, secret: z.string() }).pick(mask)
}

const tagAt = ({ retags }, index, step) => (retags[0] <= step ? index : `tag${index}`)

function tagSchema(type, index, step) {
  const [retag] = type.retags
  const literal = z.literal(tagAt(type, index, step))
  const change = { was: z.literal(`tag${index}`), upgrade: () => index, downgrade: () => `tag${index}` }
  return renaming('type', type.renames, step, retag <= step ? versions[retag].changed(literal, change) : literal)
}

function treeSchema({ item, renames, isLazy }, step) {
  const name = nameAt('children', renames, step)
  const children = () => renaming('children', renames, step, z.array(tree))
  const tree = isLazy
    ? z.lazy(() => z.object({ ...shapeOf(item, step), [name]: children() }))
    : z.object(Object.defineProperty(shapeOf(item, step), name, { get: children, enumerable: true }))
  return tree
}

export function schemaAt(type, step) {
  const { kind, item, members } = type
  const prefixed = () => members.map((member, index) => z.object(shapeOf(member, step, `m${index}`)))
  if (kind === 'scalar') return scalarSchema(type, step)
  if (kind === 'object') return objectSchema(type, step)
  if (kind === 'array') return z.array(schemaAt(item, step))
  if (kind === 'tuple') return z.tuple([z.int(), schemaAt(item, step)])
  if (kind === 'record') return z.record(z.string(), schemaAt(item, step))
  if (kind === 'union') return z.union(prefixed())
  if (kind === 'both') return z.intersection(...prefixed())
  if (kind === 'tree') return treeSchema(type, step)
  if (kind === 'tagged') {
    const tag = nameAt('type', type.renames, step)
    const options = members.map((member, index) =>
      z.object({ [tag]: tagSchema(type, index, step), ...shapeOf(member, step) }),
    )
    return z.discriminatedUnion(tag, options)
  }
  const inner = schemaAt(item, step)
  const was = z.object({ flat: inner })
  if (step < type.step) return was
  return versions[type.step].changed(z.object({ outer: z.object({ nested: inner }) }), {
    was,
    upgrade: ({ flat }) => ({ outer: { nested: flat } }),
    downgrade: ({ outer }) => ({ flat: outer.nested }),
  })
}

/** A value of no particular step: numbers, in a tree that has every field of every step. */
export function anyValue(dice, type, depth = 0) {
  const { kind, item, members } = type
  const some = (least = 0) => Array.from({ length: least + dice.below(2) }, () => anyValue(dice, item, depth))
  if (kind === 'scalar') return 10 + dice.below(900)
  if (kind === 'array' || kind === 'record') return some(1)
  if (kind === 'tuple' || kind === 'split') return anyValue(dice, item, depth)
  if (kind === 'both') return members.map((member) => anyValue(dice, member, depth))
  if (kind === 'tree') {
    const children = Array.from({ length: depth < 2 ? dice.below(3) : 0 }, () => anyValue(dice, type, depth + 1))
    return { own: anyValue(dice, item, depth), children }
  }
  if (members) {
    const index = dice.below(2)
    return { index, own: anyValue(dice, members[index], depth) }
  }
  const fields = type.fields.map(({ type: own, wrapper }) => {
    if ((type.use === 'partial' || /optional|inside/.test(wrapper)) && dice.oneIn(2)) return undefined
    return wrapper === 'nullable' && dice.oneIn(2) ? null : anyValue(dice, own, depth)
  })
  return { key: dice.below(900), fields }
}

/** What a field holds at `step`, in a message that was written at the step `from`. */
function fieldValue(object, value, index, from) {
  const { added, removed, isComputed } = object.fields[index]
  if (added <= from && !(removed <= from)) return value.fields[index]
  if (object.use === 'partial') return undefined
  if (added > from) return FALLBACK
  return isComputed ? value.key : FILL
}

function objectView(object, value, step, side, from, prefix = '') {
  const view = { [nameAt(`${prefix}key`, object.keyRenames, step)]: value.key }
  object.fields.forEach(({ id, type, renames, added, removed }, index) => {
    const name = nameAt(prefix + id, renames, step)
    if (removed <= step && side === 'row') view[name] = 'leaked'
    const own = added > step || removed <= step ? undefined : fieldValue(object, value, index, from)
    if (own !== undefined) view[name] = own === null ? null : viewOf(type, own, step, side, from)
  })
  return side === 'row' && object.use !== 'strict' ? { ...view, secret: 'leaked' } : view
}

/** A value as it is `sent` or `received` at a step. A `row` is what is sent, with keys that must not travel. */
export function viewOf(type, value, step, side, from = step) {
  const { kind, item, members } = type
  const inner = (own) => viewOf(item, own, step, side, from)
  const member = (index, own, prefix) => objectView(members[index], own, step, side, from, prefix)
  if (kind === 'scalar') return ((side === 'received' && formAt(type, step).received) || formAt(type, step).sent)(value)
  if (kind === 'object') return objectView(type, value, step, side, from)
  if (kind === 'array') return value.map(inner)
  if (kind === 'tuple') return [1, inner(value)]
  if (kind === 'record') return Object.fromEntries(value.map((own, index) => [`r${index}`, inner(own)]))
  if (kind === 'split') return step < type.step ? { flat: inner(value) } : { outer: { nested: inner(value) } }
  if (kind === 'union') return member(value.index, value.own, `m${value.index}`)
  if (kind === 'both') return { ...member(0, value[0], 'm0'), ...member(1, value[1], 'm1') }
  if (kind === 'tagged')
    return { [nameAt('type', type.renames, step)]: tagAt(type, value.index, step), ...member(value.index, value.own) }
  const children = value.children.map((child) => viewOf(type, child, step, side, from))
  return { ...inner(value.own), [nameAt('children', type.renames, step)]: children }
}

const asEvents = (data) => [{ event: 'changed', data }]

/** Where the request's schema and the response's go. `reply` and `read` put a value there, and take it out. */
export const PLACES = {
  json: { part: 'body', limits: {} },
  query: { part: 'query', limits: { isText: true } },
  headers: {
    part: 'headers',
    limits: { isText: true, isFlat: true },
    answer: (headers) => response({ headers }),
    reply: (headers) => ({ headers }),
    read: ({ headers }) => headers,
  },
  cookies: { part: 'cookies', limits: { isText: true, isFlat: true } },
  form: { part: 'body', limits: { isText: true }, request: form, answer: form },
  multipart: { part: 'body', limits: { isText: true }, request: multipart, answer: multipart },
  error: { part: 'body', limits: {}, status: 409 },
  ndjson: {
    part: 'body',
    limits: {},
    answer: ndjson,
    reply: (value) => ({ body: [value] }),
    read: async ({ body }) => (await Array.fromAsync(body))[0],
  },
  sse: {
    part: 'body',
    limits: {},
    answer: (changed) => sse({ changed }),
    reply: (value) => ({ body: asEvents(value) }),
    read: async ({ body }) => (await Array.fromAsync(body))[0].data,
  },
}

export function anyHistory(seed, place) {
  const dice = diceFor(seed)
  const limits = { ...PLACES[place].limits, depth: 3 }
  const type = limits.isText || dice.oneIn(2) ? anyObject(dice, limits) : anyType(dice, limits)
  return { seed, place, type, extensible: dice.oneIn(4) }
}

/** The route as it was at a step, with no mark of a later one. */
export function routeAt({ place, type, extensible }, step) {
  const { part, request = same, answer = same, status = 200 } = PLACES[place]
  const schema = schemaAt(type, step)
  return defineRoute({
    extensible,
    method: 'POST',
    path: '/',
    [part]: request(schema),
    responses: { [status]: answer(schema) },
  })
}
