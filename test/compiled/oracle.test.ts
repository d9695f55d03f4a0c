// A compiled client against the uncompiled one, for generated schemas and values that fit them or nearly do.
import { inspect } from 'node:util'
import { send } from '@routelock/client'
import { send as sendCompiled } from '@routelock/client/compiled'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { ROOT } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { anySpec, flatSpec, leafSpec, valuesOf } from '../support/generator/index.ts'
import { holding, PLACES, SPECS } from '../support/generator/places.ts'
import { spoilFields, spoilJson, spoilSearch } from '../support/generator/spoil.ts'
import { floor, runs, sampleInQuickRun } from '../support/runs.ts'
import { CODE, routeWithCode } from './user-code.ts'

// The floors hold in a quick run for the places that this picks.
sampleInQuickRun(4)

const RUNS = runs({ quick: 60, full: 400 })
const quiet = { onWarning() {}, onError() {} }
const dice = fc.array(fc.noBias(fc.nat(999)), { minLength: 2, maxLength: 6 })

const codeSpec = fc.array(fc.noBias(fc.constantFrom(...Object.keys(CODE))), { minLength: 1, maxLength: 3 })

/** One rare schema sends a whole route down the slow path, so many cases have a single field. Half have a user's code. */
function casesOf(place) {
  const field = fc.oneof(/json/i.test(place) ? anySpec : flatSpec, flatSpec, leafSpec).map(holding)
  return fc
    .oneof(
      fc.record({ spec: fc.oneof(SPECS[place], field) }),
      fc.record({ spec: field, code: codeSpec, isOutside: fc.constantFrom(false, false, false, true) }),
    )
    .chain((schema) =>
      fc.record({
        described: fc
          .record({ useMini: fc.boolean(), extensible: fc.boolean() })
          .map((settings) => ({ place, ...schema, ...settings })),
        tries: fc.array(fc.tuple(valuesOf(schema.spec), dice), { minLength: 3, maxLength: 3 }),
      }),
    )
}

const serving = (route, reply, onInput = () => {}) =>
  toFetchHandler(implement({ route }, { route: (input) => onInput(input) ?? reply }, quiet))

function isValid({ described }) {
  try {
    return !!serving(routeWithCode(described, '/'), {})
  } catch {
    return false
  }
}

/** zod's default messages, in whose place a compiled client has shorter ones. Any other message must be the same. */
const DEFAULT_MESSAGE = /^(Invalid|Too (small|big)|Unrecognized key)/

/** A default message is compared as far as the two are meant to agree: the type that was expected, or the side of a bound. */
function comparable(issue) {
  const [start] = /^(Invalid input: expected (?!number|int)\w+(?=,|$)|Too (small|big))/.exec(issue.message) ?? []
  const isKept = /^(invalid_type|too_small|too_big)$/.test(issue.code) && start
  return DEFAULT_MESSAGE.test(issue.message) ? { ...issue, message: isKept || 'a default' } : issue
}

/** What goes over the wire, what the service's handler gets, and what the caller is told. */
async function sent(by, route, original, input) {
  const seen = {}
  const handle = serving(original, { status: 204 }, ({ params, query, headers, body }) => {
    seen.handled = inspect({ params, query, headers, body }, { depth: null }).replace(/lastModified: \d+/g, '')
  })
  const http = wretch('http://local').fetchPolyfill(async (url, init) => {
    const request = new Request(url, init)
    const [, boundary = '\0'] = /boundary=(.*)/.exec(request.headers.get('content-type')) ?? []
    seen.wire = JSON.stringify([url, [...request.headers], await request.clone().text()]).replaceAll(boundary, '')
    return handle(request)
  })
  const { status, issues } = await by(http, route, input, quiet)
  return { ...seen, status, issues: issues?.map(comparable) }
}

/** Where `compile` has said that it leaves code to the server, a refusal may come from there, and list other issues. */
async function compareRequests(original, route, described, value, leavesCode) {
  const input = { [PLACES[described.place].part]: value }
  const [expected, actual] = [
    await sent(send, original, original, input),
    await sent(sendCompiled, route, original, input),
  ]
  // zod puts a field whose check is asynchronous last, so with that check left out the same fields come in another order.
  if (leavesCode && /async/.test(JSON.stringify(described)))
    for (const own of [expected, actual]) own.wire &&= [...own.wire].sort().join('')
  // Code that throws is a refusal in a client, and a crash in a server.
  const refusal = { status: /Error/.test(expected.issues?.[0].message) ? expect.anything() : 'invalid-request' }
  if (expected.wire || !leavesCode) expect(actual).toEqual(expected)
  else expect({ status: actual.status, handled: actual.handled }).toEqual(refusal)
  return !!expected.wire
}

const SPOILING = {
  'a JSON reply': (body, headers, roll) => [JSON.stringify(spoilJson(JSON.parse(body || '0'), roll)), headers],
  'a form reply': (body, headers, roll) => [spoilSearch(body, roll), headers],
  'reply headers': (body, headers, roll) => [body, spoilFields(headers, roll.slice(0, 3))],
}

async function compareReplies(original, route, { place }, value, roll) {
  const { part } = PLACES[place]
  const reply = await serving(original, { status: 200, [part]: value })(
    new Request(`http://local${original.path}`, { method: 'POST' }),
  )
  if (!reply.ok) return false
  const written = [await reply.text(), [...reply.headers]]
  const [body, headers] = roll ? SPOILING[place](...written, roll) : written
  const http = wretch('http://local').fetchPolyfill(async () => new Response(body || null, { headers }))
  const read = async (by, own) => {
    const result = await by(http, own, {}, quiet)
    return { status: result.status, value: result.ok && result[part], issues: result.issues?.map(comparable) }
  }
  const [expected, actual] = [await read(send, original), await read(sendCompiled, route)]
  expect(actual, body).toStrictEqual(expected)
  return !expected.issues
}

/** For each route: the tries that pass, the tries that are refused, and the share of routes that need no zod. */
const FLOORS = {
  params: [1.7, 1.8, 0.56],
  query: [1.97, 1.4, 0.51],
  headers: [1.95, 1.6, 0.55],
  json: [2.7, 1.6, 0.68],
  form: [1.7, 1.2, 0.44],
  multipart: [2.07, 1.5, 0.55],
  'a JSON reply': [2.3, 1.47, 0.59],
  'a form reply': [1.62, 1.55, 0.49],
  'reply headers': [1.58, 1.39, 0.42],
}

test.each(Object.keys(PLACES))(
  'a compiled client sends the same bytes, and gives the same results and issues: %s',
  async (place) => {
    const cases = fc.sample(casesOf(place), RUNS).filter(isValid)
    const { routes, stdout } = await compiled(`import { routeWithCode } from '${ROOT}/test/compiled/user-code.ts'
      ${cases.map(({ described }, index) => `export const r${index} = routeWithCode(${JSON.stringify(described)}, '/r${index}')`).join('\n')}`)
    const counts = { true: 0, false: 0 }
    const failures = new Map()
    for (const [index, { described, tries }] of cases.entries()) {
      if (index % 10 && stdout.includes(`r${index} loads`)) continue
      const pair = [routeWithCode(described, `/r${index}`), routes[`r${index}`], described]
      for (const [value, roll] of tries)
        for (const spoils of [false, true]) {
          const given = spoils && !PLACES[place].isReply ? spoilJson(value, roll) : value
          await (PLACES[place].isReply
            ? compareReplies(...pair, value, spoils && roll)
            : compareRequests(...pair, given, stdout.includes(`r${index} leaves`))
          ).then(
            (passed) => counts[passed]++,
            ({ actual, expected, message }) =>
              failures.set(
                index,
                inspect(
                  { described, given, actual: actual ?? message, expected },
                  { depth: null, breakLength: Infinity, compact: true },
                ),
              ),
          )
        }
    }
    expect(
      [...failures.values()]
        .toSorted((a, b) => a.length - b.length)
        .slice(0, 5)
        .join('\n'),
      `${failures.size} differences`,
    ).toBe('')
    const withoutZod = Number(/(\d+) of \d+ routes need no zod/.exec(stdout)[1])
    for (const [index, count] of [counts.true, counts.false, withoutZod].entries())
      expect(count / cases.length, `floor ${index}`).toBeGreaterThan(floor(FLOORS[place][index]))
  },
  3_600_000,
)
