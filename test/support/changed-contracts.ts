// Pairs of whole contracts that differ in one or two things, as plain descriptions, and the routes that they stand for.
import { binary, defineRoute, defineWebhook, form, multipart, ndjson, response, text } from '@routelock/contracts'
import * as fc from 'fast-check'
import * as z from 'zod'
import {
  anySpec,
  build,
  fieldsSpec,
  flatSpec,
  growingLeafSpec,
  growingSpec,
  KINDS,
  leafSpec,
  objectSpec,
  valuesOf,
} from './generator/index.ts'

const record = (model) => fc.record(model, { noNullPrototype: true })
const dice = fc.noBias(fc.nat(9999))
const pick = (list, roll) => list[roll % list.length]

/** The name of every field that a change adds. Only such a key may be in one version's value and not in the other's. */
export const ADDED = 'accept-language'

const PARAMS = {
  text: [() => z.string(), fc.constantFrom('a', 'b', 'a.json', '1')],
  number: [() => z.int(), fc.constantFrom(1, 2)],
  listed: [() => z.enum(['a', 'b']), fc.constantFrom('a', 'b')],
  rest: [() => z.array(z.string()), fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 })],
}
const segment = fc.oneof(
  fc.constantFrom('a', 'b', '1'),
  record({
    param: fc.constantFrom('text', 'text', 'number', 'listed', 'rest'),
    after: fc.constantFrom('', '', '.json'),
  }),
)
/** Only the last param may take the rest, and each has a name of its own. */
const tidy = (path) =>
  path.map((part, index) => {
    if (typeof part === 'string') return part
    const isRest = part.param === 'rest' && index === path.length - 1
    return { name: `p${index}`, ...part, ...(part.param === 'rest' && (isRest ? { after: '' } : { param: 'text' })) }
  })
const paths = fc.array(segment, { minLength: 1, maxLength: 3 }).map(tidy)

const headerSpec = objectSpec(flatSpec).filter(({ form }) => !/loose|catchall/.test(form))
/** The header that an `apiKey` scheme may name too. */
export const KEY = 'x-key'
const credentialSpec = fc
  .option(leafSpec)
  .map((leaf) => ({ kind: 'object', form: 'object', fields: leaf ? { [KEY]: leaf } : {} }))
const KINDS_OF_BODY = { json: (schema) => schema, form, multipart, ndjson }
const RAW = { text: () => text({ contentType: 'text/csv' }), binary: () => binary({ contentType: 'text/csv' }) }
const bodies = (...more) =>
  fc.oneof(
    { arbitrary: record({ body: fc.constantFrom('json', ...more), spec: anySpec }), weight: 6 },
    { arbitrary: record({ body: fc.constantFrom('form', 'multipart'), spec: fieldsSpec }), weight: 2 },
    record({ body: fc.constantFrom('text', 'binary') }),
  )

const optional = (item) => ({ kind: 'optional', name: 'optional', item })
const json = (spec) => record({ body: fc.constant('json'), spec })

export const NOTICE = { since: '2020-01-01', sunset: '2999-01-01', link: 'https://example.com/v2' }
const NEXT = '</next>; rel="next"'
/** Headers that a notice of deprecation uses too, each with a value. */
const NOTICED = {
  link: [{ link: z.string().optional() }, { link: NEXT }],
  next: [{ link: z.literal(NEXT).optional() }, { link: NEXT }],
  sunset: [{ sunset: z.iso.date().optional() }, { sunset: '2030-01-01' }],
}
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

/** Contracts with several features at once. */
const crossed = fc.oneof(
  {
    arbitrary: record({
      reply: json(growingSpec),
      extensible: fc.constantFrom(true, true, true, false),
      noticed: maybe(fc.constantFrom(...Object.keys(NOTICED))),
      deprecated: fc.boolean(),
    }),
    weight: 2,
  },
  record({
    method: fc.constantFrom('PATCH', 'PATCH', 'POST'),
    request: json(
      fc.oneof(
        objectSpec(growingSpec).map((spec) => ({ ...spec, form: 'partial' })),
        growingSpec,
      ),
    ),
    cookies: maybe(growingLeafSpec.map((a) => ({ kind: 'object', form: 'object', fields: { a: optional(a) } }))),
    writesCookies: fc.boolean(),
    extensible: fc.boolean(),
    deprecated: fc.boolean(),
  }),
)

/** Any other contract has one part to change, so that one verdict is about one thing. */
export const contracts = fc.oneof(
  { arbitrary: record({ path: paths, siblings: fc.array(paths, { maxLength: 2 }) }), weight: 2 },
  { arbitrary: record({ query: fieldsSpec }), weight: 3 },
  { arbitrary: record({ headers: headerSpec }), weight: 2 },
  { arbitrary: record({ request: bodies() }), weight: 5 },
  { arbitrary: record({ reply: bodies('json', 'ndjson') }), weight: 5 },
  { arbitrary: record({ reply: bodies('json', 'ndjson'), extensible: fc.constant(true) }), weight: 4 },
  record({ replyHeaders: headerSpec, extensible: fc.boolean() }),
  record({ headers: credentialSpec, key: fc.boolean() }),
  record({ reply: record({ body: fc.constant('json'), spec: objectSpec(leafSpec) }), refusal: fc.constant(true) }),
  record({ statuses: fc.subarray([200, 201, 404, 409, 422], { minLength: 1 }) }),
)

const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([other]) => other !== key))

/** Each gives a changed description of a schema, or nothing if it does not apply. */
const SCHEMA_CHANGES = [
  (_, leaf) => leaf,
  (spec, _, roll) =>
    pick(
      [
        optional(spec),
        { kind: 'nullable', item: spec },
        { kind: 'defaulted', item: spec },
        { kind: 'caught', item: spec },
        { kind: 'array', item: spec },
      ],
      roll,
    ),
  (spec, leaf, roll) => ({ kind: 'union', items: roll % 2 ? [spec, leaf] : [leaf, spec] }),
  (spec) => spec.item,
  (spec, _, roll) => spec.kind === 'optional' && { kind: roll % 2 ? 'defaulted' : 'nullable', item: spec.item },
  (spec) => spec.items?.length > 1 && { ...spec, items: spec.items.toReversed() },
  (spec) => spec.items?.length > 1 && { ...spec, items: spec.items.slice(0, -1) },
  (spec, leaf) => spec.items?.length < 3 && { ...spec, items: [...spec.items, leaf] },
  ...Array(3).fill(
    (spec, leaf, roll) =>
      spec.fields && {
        ...spec,
        fields: {
          ...spec.fields,
          [ADDED]: pick([leaf, optional(leaf), optional(leaf), { kind: 'defaulted', item: leaf }], roll),
        },
      },
  ),
  (spec, _, roll) => spec.fields && { ...spec, fields: without(spec.fields, pick(Object.keys(spec.fields), roll)) },
  (spec, _, roll) =>
    spec.fields && {
      kind: 'union',
      items: [{ ...spec, fields: without(spec.fields, pick(Object.keys(spec.fields), roll)) }, spec].toSorted(
        () => (roll % 3) - 1.5,
      ),
    },
  ...Array(6).fill(
    (spec, _, roll) => spec.members && { ...spec, members: [...new Set([...spec.members, pick([...'abcde'], roll)])] },
  ),
  ...Array(4).fill((spec) => spec.kind === 'short' && { ...spec, max: spec.max + 1 }),
  // Another bound, check, format or form of the same kind of schema.
  ...Array(3).fill((spec, leaf, roll) => {
    const [fresh] = fc.sample(record(KINDS[spec.kind].fields?.(fc.constant(leaf)) ?? {}), { seed: roll, numRuns: 1 })
    const settings = Object.keys(fresh).filter((key) => !['item', 'items', 'fields', 'first', 'second'].includes(key))
    return settings.length && { ...spec, [pick(settings, roll)]: fresh[pick(settings, roll)] }
  }),
]

function specsIn(holder, key) {
  const value = holder[key]
  if (typeof value !== 'object' || !value) return []
  return [...(value.kind ? [[holder, key]] : []), ...Object.keys(value).flatMap((inner) => specsIn(value, inner))]
}

function changeSchema(contract, [where, how, roll], leaf) {
  const [holder, key] = pick(specsIn({ contract }, 'contract'), where)
  const changes = SCHEMA_CHANGES.map((change) => change(holder[key], leaf, roll)).filter(Boolean)
  holder[key] = pick(changes, how)
}

function changePaths(contract, [where, how], path) {
  const { path: own, siblings } = contract
  const names = own.flatMap(({ name }) => name ?? [])
  const changes = [
    { siblings: [...siblings, path] },
    {
      siblings: [
        ...siblings,
        tidy(own.with(where % own.length, path[0]).map((part) => (part.name ? without(part, 'name') : part))),
      ],
    },
    { path: tidy(own.with(where % own.length, path[0]).map((part) => (part.name ? without(part, 'name') : part))) },
    { path: own.map((part) => (part.name ? { ...part, name: names.pop() } : part)) },
  ]
  Object.assign(contract, pick(changes, how))
}

function change(contract, { rolls, leaf, path }) {
  if ('deprecated' in contract && rolls[0] % 3 === 0) contract.deprecated = !contract.deprecated
  const body = contract.request ?? contract.reply
  const status = pick([200, 201, 404, 409, 422], rolls[0])
  if (contract.refusal) contract.refusal = rolls[2] % 3 === 0
  if (contract.path) changePaths(contract, rolls, path)
  else if ('key' in contract && rolls[2] % 2) contract.key = !contract.key
  else if ('key' in contract) contract.headers.fields = pick([{}, { [KEY]: leaf }, { [KEY]: optional(leaf) }], rolls[1])
  else if (contract.statuses) contract.statuses = [...new Set([...contract.statuses.slice(rolls[1] % 2), status])]
  else if (body && !body.spec) body.body = body.body === 'text' ? 'binary' : 'text'
  else if (body && body.body !== 'json' && rolls[2] % 20 === 0) body.body = 'json'
  else changeSchema(contract, rolls, leaf)
}

function changed(originals, leaves) {
  const edits = record({ rolls: fc.tuple(dice, dice, dice), leaf: leaves, path: paths })
  return fc.tuple(originals, edits, fc.option(edits, { freq: 2 })).map(([before, ...all]) => {
    const after = structuredClone(before)
    for (const edit of all) if (edit) change(after, edit)
    return { before, after }
  })
}

export const changedContracts = changed(contracts, leafSpec)
export const changedCrossings = changed(crossed, growingLeafSpec)
export const changedWebhooks = changed(
  record({ webhook: fc.constant(true), reply: json(fc.oneof(anySpec, growingSpec)), extensible: fc.boolean() }),
  fc.oneof(leafSpec, growingLeafSpec),
)

function pathOf(path) {
  const params = path.filter((part) => part.param)
  const write = (values) =>
    path.map((part) => `/${part.param ? [values[part.name]].flat().join('/') + part.after : part}`).join('')
  if (!params.length) return { path: write() }
  return {
    path: write,
    params: z.object(Object.fromEntries(params.map(({ name, param }) => [name, PARAMS[param][0]()]))),
  }
}

const bodyOf = (body) => body && (RAW[body.body]?.() ?? KINDS_OF_BODY[body.body](build(body.spec)))

export function routesOf({
  path = ['a'],
  siblings = [],
  query,
  headers,
  request,
  reply,
  replyHeaders,
  statuses = [200],
  extensible,
  key,
  refusal,
  method = 'POST',
  cookies,
  writesCookies,
  noticed,
  deprecated,
  webhook,
}) {
  if (webhook) return { main: defineWebhook({ body: bodyOf(reply), extensible }) }
  const own = replyHeaders ? build(replyHeaders) : noticed && z.object(NOTICED[noticed][0])
  const declared = own ? response({ headers: own, body: bodyOf(reply) }) : (bodyOf(reply) ?? null)
  const parts = {
    query: query && build(query),
    headers: writesCookies ? z.object({ cookie: z.string().optional() }) : headers && build(headers),
    cookies: cookies && build(cookies),
    body: bodyOf(request),
    deprecation: deprecated ? NOTICE : undefined,
  }
  const responses = Object.fromEntries(statuses.map((status) => [status, declared]))
  if (refusal) responses[409] = null
  const security = key ? [{ key: { type: 'apiKey', in: 'header', name: KEY } }] : undefined
  const others = siblings.map((sibling, index) => [
    `sibling${index}`,
    defineRoute({ method: 'POST', ...pathOf(sibling), responses }),
  ])
  return {
    main: defineRoute({ method, ...pathOf(path), ...parts, responses, extensible, security }),
    ...Object.fromEntries(others),
  }
}

const RAW_VALUES = {
  text: fc.constantFrom('a', 'é'),
  binary: fc.constantFrom([97], [255]).map((bytes) => new Uint8Array(bytes)),
}
const maybeValuesOf = (spec) => (spec ? valuesOf(spec) : fc.constant(undefined))

function bodyValues(body) {
  if (body?.body === 'ndjson') return valuesOf(body.spec).map((item) => [item])
  return RAW_VALUES[body?.body] ?? maybeValuesOf(body?.spec)
}

const COOKIE_HEADERS = fc.constantFrom('a=a', 'a=c; b=1', `${ADDED}=a`, `${ADDED}=other`)

/** What a caller may pass. */
export const inputsOf = ({ path = [], query, headers, request, cookies, writesCookies }) =>
  record({
    params: record(Object.fromEntries(path.flatMap(({ name, param }) => (param ? [[name, PARAMS[param][1]]] : [])))),
    query: maybeValuesOf(query),
    headers: writesCookies ? record({ cookie: COOKIE_HEADERS }) : maybeValuesOf(headers),
    cookies: maybeValuesOf(writesCookies ? undefined : cookies),
    body: bodyValues(request),
  })

/** What a handler may return. */
export const repliesOf = ({ reply, replyHeaders, noticed, statuses = [200] }) =>
  record({
    status: fc.constantFrom(...statuses),
    body: bodyValues(reply),
    headers: noticed ? fc.constantFrom({}, NOTICED[noticed][1]) : maybeValuesOf(replyHeaders),
  })
