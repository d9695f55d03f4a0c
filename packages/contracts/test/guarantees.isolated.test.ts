// The guarantees of the wire, for generated schemas, against plain zod.

import { inspect, isDeepStrictEqual } from 'node:util'
import * as fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import * as z from 'zod'
import { exchanges } from '../../../test/support/exchanges.ts'
import { build, hasKind, SECRET, tryParse, valuesOf } from '../../../test/support/generator/index.ts'
import { PLACES, SPECS } from '../../../test/support/generator/places.ts'
import { spoilFields, spoilJson, spoilSearch, TEXT_JUNK } from '../../../test/support/generator/spoil.ts'
import { floor, runs } from '../../../test/support/runs.ts'

const RUNS = runs({ quick: 50, full: 300 })
const TIMEOUT = 3_600_000

const casesOf = (place) =>
  SPECS[place].chain((spec) =>
    fc.record({
      spec: fc.constant(spec),
      values: fc.array(valuesOf(spec), { minLength: 1, maxLength: 3 }),
      useMini: fc.boolean(),
      jitless: fc.boolean(),
    }),
  )

afterEach(() => z.config({ jitless: false }))

/** A schema that cannot stand in a place is a mistake in the definition, and has no values to try. */
function skipMistake(error) {
  fc.pre(!/has no wire form here|must be required/.test(error.message))
  throw error
}

/** The reasons that the manual lists for refusing a value that zod takes. */
const LISTED_REASONS =
  /cannot be written here|member of its union|would not arrive as it is|A param must be|A header holds only|well-formed text|sides of the intersection/

const isPlain = (value) =>
  typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value))
const isEmpty = (value) =>
  value == null || ((Array.isArray(value) || isPlain(value)) && Object.values(value).every(isEmpty))

/** The differences from zod that the manual describes, where a schema and a place allow them. */
function allowances(spec, isText) {
  const described = JSON.stringify(spec)
  return {
    // A field that writes nothing may arrive as absent.
    emptyIsAbsent: isText,
    // A value of unknown type arrives as JSON writes it.
    asJson: /"(any|unknown|anything|loose|looseObject|preprocessed)"/.test(described),
    // The loose side of an intersection does not bring back what the other side strips.
    mayStrip: /"side":"(loose|anything)"/.test(described),
  }
}

async function comparable(value, allowed = {}) {
  if (value instanceof File) return { name: value.name, type: value.type, content: await value.text() }
  if (value instanceof URLSearchParams) return `${value}`
  if (value instanceof Date && allowed.asJson) return value.toJSON()
  if (Array.isArray(value)) {
    const shown = await Promise.all(value.map((item) => comparable(item, allowed)))
    const items = allowed.asJson ? shown.map((item) => item ?? null) : shown
    return items[0] === 'was' && allowed.emptyIsAbsent && isEmpty(items[1]) ? [] : items
  }
  if (!isPlain(value)) return value === 0 ? 0 : value
  const kept = {}
  for (const [key, member] of Object.entries(value)) {
    const shown = await comparable(member, allowed)
    const isAbsent = allowed.emptyIsAbsent ? isEmpty(shown) : shown === undefined
    if (!isAbsent) kept[key] = shown
  }
  return kept
}

/** Whether zod owes its result to a leniency that senders lack: `catch`, or in text, coercing any word or a blank. */
function leansOnLeniency(spec, value, result, isText) {
  const strict = tryParse(build(spec, { view: isText ? 'strict text' : 'strict' }), value)
  return !strict.success || show(strict.data) !== show(result)
}

const writesNothing = (value) =>
  isEmpty(isPlain(value) ? Object.values(value).filter((member) => member !== SECRET) : value)

const withoutEmptyFields = (value) =>
  isPlain(value)
    ? Object.fromEntries(
        Object.entries(value).flatMap(([key, member]) =>
          writesNothing(member) ? [] : [[key, withoutEmptyFields(member)]],
        ),
      )
    : value

function withoutUndefined(value) {
  if (Array.isArray(value)) return value.map(withoutUndefined)
  if (!isPlain(value)) return value
  const defined = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(defined.map(([key, member]) => [key, withoutUndefined(member)]))
}

/** JSON leaves a symbol out. One may go only where the schema says nothing of the type, and so takes a function too. */
function withoutUndescribedSymbols(schema, whole) {
  function visit(value, put) {
    if (typeof value === 'symbol') return show(tryParse(schema, put(visit)).data).includes('visit') ? undefined : value
    if (Array.isArray(value)) return value.map((item, index) => visit(item, (other) => put(value.with(index, other))))
    if (!isPlain(value)) return value
    const visitField = ([key, field]) => [key, visit(field, (other) => put({ ...value, [key]: other }))]
    return Object.fromEntries(Object.entries(value).map(visitField))
  }
  return visit(whole, (value) => value)
}

const show = (value) => inspect(value, { depth: null })
const holdsSecret = (value) => show(value).includes(SECRET)

/**
 * The valid values for each schema, and the share of those that arrive. Text cannot hold every empty value or tell every
 * member of a union apart. A param also cannot be empty, and a header holds only Latin-1 and no list with commas.
 */
const FLOORS = {
  params: [1.45, 0.55],
  query: [1.23, 0.8],
  headers: [1.02, 0.63],
  json: [1.5, 0.93],
  form: [1.23, 0.8],
  multipart: [1, 0.87],
  'a JSON reply': [1.37, 0.84],
  'a form reply': [1.23, 0.8],
  'reply headers': [1.02, 0.63],
}

test.each(Object.keys(PLACES))(
  'a value arrives as zod would give it, or is refused for a listed reason, and takes no other key along: %s',
  async (place) => {
    const exchange = await exchanges()
    const isText = !/json/i.test(place)
    const counts = { valid: 0, delivered: 0 }

    async function check(spec, schema, value) {
      const expected = tryParse(build(spec, { view: 'meaning' }), value)
      const { got, refused, issues, error, wire, warnings } = await exchange(place, schema, value).catch(skipMistake)
      expect(refused, inspect({ issues, wire })).not.toBe('receiver')
      if (refused) expect(issues, inspect(error)).toBeDefined()
      for (const { message } of issues ?? []) expect(message).not.toMatch(/^\w*Error/)
      if (!expected.success || leansOnLeniency(spec, value, expected.data, isText)) return
      // zod looks for `undefined` in what comes out of a required field, but a sender's type already rules it out.
      const isBeyondType = (reasons) => /nonoptional/.test(reasons) || show(value).includes('undefined')
      const reasons = issues?.map(({ message }) => message).join()
      if (
        /"(required|nonoptional)"/.test(JSON.stringify(spec)) &&
        (isBeyondType(reasons) || reasons === 'Invalid input')
      )
        return
      counts.valid++
      if (refused) return expect(reasons).toMatch(LISTED_REASONS)
      counts.delivered++
      const allowed = allowances(spec, isText)
      const arrived = await comparable(got, allowed)
      let byZod = await comparable(expected.data, allowed)
      const meaning = build(spec, { view: 'meaning' })
      const otherReadings = [
        tryParse(meaning, withoutUndescribedSymbols(meaning, value)),
        // An optional field that writes nothing is absent, so the defaults inside it are not filled in.
        tryParse(meaning, (isText ? withoutEmptyFields : withoutUndefined)(value)),
        // Behind a preprocess a codec takes its decoded value too, before a later member of a union can.
        tryParse(build(spec, { view: 'decoded' }), value),
      ]
      for (const { success, data } of otherReadings)
        if (success && isDeepStrictEqual(arrived, await comparable(data, allowed))) byZod = arrived
      if (allowed.mayStrip) expect([byZod], wire).toMatchObject([arrived])
      else expect(arrived, wire).toEqual(byZod)
      if (!holdsSecret(expected.data) && !warnings.length) expect(wire).not.toContain(SECRET)
    }

    await fc.assert(
      fc.asyncProperty(casesOf(place), async ({ spec, values, useMini, jitless }) => {
        z.config({ jitless })
        for (const value of values) await check(spec, build(spec, { useMini }), value)
      }),
      RUNS,
    )
    expect(counts.valid / RUNS.numRuns).toBeGreaterThan(floor(FLOORS[place][0]))
    expect(counts.delivered / counts.valid).toBeGreaterThan(floor(FLOORS[place][1]))
  },
  TIMEOUT,
)

/** Each changes a valid request on its way to the server. */
const TAMPERING = {
  params: (url, options, [, how]) => [url.replace(/[^/]+$/, TEXT_JUNK[how % TEXT_JUNK.length]), options],
  query: (url, options, dice) => [`${url.split('?')[0]}?${spoilSearch(url.split('?')[1], dice)}`, options],
  headers: (url, options, [where, how, what]) => [
    url,
    { ...options, headers: spoilFields(Object.entries(options.headers), [where, how, what]) },
  ],
  json: (url, options, dice) => [
    url,
    {
      ...options,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(spoilJson(JSON.parse(options.body ?? '0'), dice)),
    },
  ],
  form: (url, options, dice) => [url, { ...options, body: spoilSearch(options.body, dice) }],
  async multipart(url, options, dice) {
    const body = new FormData()
    const fields = await new Response(options.body, options).formData().catch(() => [])
    for (const [name, value] of spoilFields([...fields], dice)) body.append(name, value)
    return [url, { ...options, headers: {}, body }]
  },
}

/** With none of these, the wire form of a value is the value, so zod can judge the request itself. */
const CONVERTED =
  /date|bigint|literal|coerced|codec|tagged|undefined|void|any|unknown|custom|json|preprocessed|object|both/

/** zod itself lets a key be absent if a preprocessor might fill it in, or if a member of its union transforms an optional value. */
function zodLetsItBeAbsent(field) {
  const { success, data } = tryParse(z.object({ field: build(field, { view: 'piped' }) }), {})
  return success && data.field === undefined
}

/** The names of such fields in a description. An item of a tuple or an entry of a record stands as `*`. */
function keysThatMayLack(spec) {
  if (typeof spec !== 'object' || !spec) return []
  const unnamed = /^(tuple|record|tagged|both|tree)$/.test(spec.kind) ? Object.values(spec).flat() : []
  const members = [...Object.entries(spec.fields ?? {}), ...unnamed.map((member) => ['*', member])]
  const own = members.filter(([, member]) => member?.kind && zodLetsItBeAbsent(member)).map(([key]) => key)
  return [...own, ...Object.values(spec).flatMap(keysThatMayLack)]
}

function issuesOfResult(spec, got) {
  const { issues = [] } = tryParse(build(spec, { view: 'result' }), got).error ?? {}
  const isAbsent = ({ path }) => path.length && path.reduce((value, key) => value?.[key], got) === undefined
  const mayLack = ({ path }) => keysThatMayLack(spec).some((key) => key === '*' || key === path.at(-1))
  return issues.filter((issue) => !(isAbsent(issue) && mayLack(issue)))
}

/** The shares of tampered requests that are accepted and refused. The client has refused the rest. */
const TAMPERED_FLOORS = {
  params: { 204: 0.15, 400: 0.22 },
  query: { 204: 0.21, 400: 0.28 },
  headers: { 204: 0.2, 400: 0.11 },
  json: { 204: 0.25, 400: 0.5 },
  form: { 204: 0.21, 400: 0.28 },
  multipart: { 204: 0.19, 400: 0.28 },
}

test.each(Object.keys(TAMPERING))(
  'a handler never gets what zod refuses, whatever the issue limit, compiled or not: %s',
  async (place) => {
    const exchange = await exchanges()
    const counts = { 204: 0, 400: 0 }

    async function check({ spec, values: [value], useMini }, dice, issues) {
      let body
      const tamper = async (url, options) => {
        const request = await TAMPERING[place](url, options, dice)
        body = request[1].body
        return request
      }
      const outcomes = []
      for (const [jitless, limits] of [
        [false, { issues }],
        [true, {}],
      ]) {
        z.config({ jitless })
        outcomes.push(await exchange(place, build(spec, { useMini }), value, { tamper, limits }).catch(skipMistake))
      }
      const [limited, full] = outcomes
      if (!full.status) return
      expect([limited.error, full.error]).toEqual([undefined, undefined])
      counts[full.status]++
      if (limited.status === 204) expect(await comparable(limited.got)).toEqual(await comparable(full.got))
      // Only an intersection can explain an issue away, and it cannot once the limit is reached.
      if (limited.status === 204 || !hasKind(spec, /both/)) expect(limited.status).toBe(full.status)
      if (full.status === 204) expect(issuesOfResult(spec, full.got)).toEqual([])
      if (place === 'json' && !CONVERTED.test(JSON.stringify(spec).replaceAll('"kind":"object","form":"object"', ''))) {
        const byZod = tryParse(build(spec, { view: 'piped' }), JSON.parse(body))
        expect([full.status === 204, full.got]).toEqual([byZod.success, byZod.data])
      }
    }

    const dice = fc.array(fc.noBias(fc.nat(999)), { minLength: 2, maxLength: 6 })
    await fc.assert(fc.asyncProperty(casesOf(place), dice, fc.constantFrom(1, 2, 3), check), RUNS)
    for (const status of [204, 400])
      expect(counts[status] / RUNS.numRuns, `${status}`).toBeGreaterThan(floor(TAMPERED_FLOORS[place][status]))
  },
  TIMEOUT,
)
