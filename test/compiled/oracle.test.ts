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
import { anySpec, flatSpec, hasKind, valuesOf } from '../support/generator/index.ts'
import { holding, PLACES, routeFor, SPECS } from '../support/generator/places.ts'
import { spoilFields, spoilJson, spoilSearch } from '../support/generator/spoil.ts'
import { floor, runs, sampleInQuickRun } from '../support/runs.ts'

sampleInQuickRun()

const RUNS = runs({ quick: 60, full: 600 })
const quiet = { onWarning() {}, onError() {} }
const dice = fc.array(fc.noBias(fc.nat(999)), { minLength: 2, maxLength: 6 })

/** One rare schema sends a whole route down the slow path, so many cases have a single field. */
const casesOf = (place) =>
  fc.oneof(SPECS[place], (/json/i.test(place) ? anySpec : flatSpec).map(holding), flatSpec.map(holding)).chain((spec) =>
    fc.record({
      described: fc.record({
        place: fc.constant(place),
        spec: fc.constant(spec),
        useMini: fc.boolean(),
        extensible: fc.boolean(),
      }),
      tries: fc.array(fc.tuple(valuesOf(spec), dice), { minLength: 3, maxLength: 3 }),
    }),
  )

const serving = (route, reply) => toFetchHandler(implement({ route }, { route: () => reply }, quiet))

function isValid({ described }) {
  try {
    return !!serving(routeFor(described), {})
  } catch {
    return false
  }
}

/** What a compiled client leaves to the server. */
const hasServerCode = (spec) =>
  hasKind(spec, /refined|custom|transformed|flattened|piped|overwritten|rewritten|shifted/)

/** zod's default messages, in whose place a compiled client has shorter ones. Any other message must be the same. */
const DEFAULT_MESSAGE = /^(Invalid|Too (small|big)|Unrecognized key)/

const comparable = (issues) =>
  issues?.map((issue) => (DEFAULT_MESSAGE.test(issue.message) ? { ...issue, message: 'a default' } : issue))

async function sent(by, route, input, handle) {
  const seen = {}
  const http = wretch('http://local').fetchPolyfill(async (url, init) => {
    const request = new Request(url, init)
    const [, boundary = '\0'] = /boundary=(.*)/.exec(request.headers.get('content-type')) ?? []
    seen.wire = JSON.stringify([url, [...request.headers], await request.clone().text()]).replaceAll(boundary, '')
    return handle(request)
  })
  const { status, issues } = await by(http, route, input, quiet)
  return { ...seen, status, issues: comparable(issues) }
}

async function compareRequests(original, route, { place, spec }, value) {
  const handle = serving(original, { status: 204 })
  const input = { [PLACES[place].part]: value }
  const [expected, actual] = [await sent(send, original, input, handle), await sent(sendCompiled, route, input, handle)]
  if (expected.wire || !hasServerCode(spec)) expect(actual).toEqual(expected)
  // A server's `catch` takes what its refinement refuses.
  else if (!hasKind(spec, /caught/)) expect(actual.status).toBe('invalid-request')
  return !!expected.wire
}

const SPOILING = {
  'a JSON reply': (body, headers, roll) => [JSON.stringify(spoilJson(JSON.parse(body || '0'), roll)), headers],
  'a form reply': (body, headers, roll) => [spoilSearch(body, roll), headers],
  'reply headers': (body, headers, roll) => [body, spoilFields(headers, roll.slice(0, 3))],
}

async function compareReplies(original, route, { place, spec }, value, roll) {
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
    return { status: result.status, value: result.ok && result[part], issues: comparable(result.issues) }
  }
  const [expected, actual] = [await read(send, original), await read(sendCompiled, route)]
  const isRefined = expected.issues?.some(({ code }) => code === 'custom') && hasServerCode(spec)
  if (!isRefined) expect(actual, body).toEqual(expected)
  return !expected.issues
}

/** For each route: the tries that pass, the tries that are refused, and the share of routes that need no zod. */
const FLOORS = {
  params: [1.2, 1.25, 0.34],
  query: [1.03, 0.6, 0.2],
  headers: [1.07, 0.85, 0.24],
  json: [2.1, 1.18, 0.51],
  form: [0.73, 0.6, 0.14],
  multipart: [1.02, 0.66, 0.21],
  'a JSON reply': [1.95, 1.08, 0.45],
  'a form reply': [0.78, 0.77, 0.18],
  'reply headers': [0.66, 0.82, 0.17],
}

test.each(Object.keys(PLACES))(
  'a compiled client sends the same bytes, and gives the same results and issues: %s',
  async (place) => {
    const cases = fc.sample(casesOf(place), RUNS).filter(isValid)
    const { routes, stdout } = await compiled(`import { routeFor } from '${ROOT}/test/support/generator/places.ts'
      ${cases.map(({ described }, index) => `export const r${index} = routeFor(${JSON.stringify(described)}, '/r${index}')`).join('\n')}`)
    const counts = { true: 0, false: 0 }
    const failures = []
    for (const [index, { described, tries }] of cases.entries()) {
      if (index % 10 && stdout.includes(`r${index} loads`)) continue
      const pair = [routeFor(described, `/r${index}`), routes[`r${index}`], described]
      for (const [value, roll] of tries)
        for (const spoils of [false, true]) {
          const given = spoils && !PLACES[place].isReply ? spoilJson(value, roll) : value
          await (PLACES[place].isReply
            ? compareReplies(...pair, value, spoils && roll)
            : compareRequests(...pair, given)
          ).then(
            (passed) => counts[passed]++,
            ({ actual, expected, message }) =>
              failures.push(
                inspect(
                  { described, given, actual, expected, message },
                  { depth: null, breakLength: Infinity, compact: true },
                ),
              ),
          )
        }
    }
    expect(
      failures
        .toSorted((a, b) => a.length - b.length)
        .slice(0, 4)
        .join('\n'),
      `${failures.length} differences`,
    ).toBe('')
    const withoutZod = Number(/(\d+) of \d+ routes need no zod/.exec(stdout)[1])
    for (const [index, count] of [counts.true, counts.false, withoutZod].entries())
      expect(count / cases.length, `floor ${index}`).toBeGreaterThan(floor(FLOORS[place][index]))
  },
  3_600_000,
)
