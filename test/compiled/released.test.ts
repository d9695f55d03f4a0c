// A package that a release compiled goes on running. `release-*` holds one, which is never regenerated.
import { readFileSync } from 'node:fs'
import { send } from '@routelock/client'
import { send as sendCompiled } from '@routelock/client/compiled'
import * as runtime from '@routelock/contracts/runtime'
import * as runtimeOriginal from '@routelock/contracts/runtime-original'
import { implement } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { listen } from '../support/servers.ts'
import * as compiled from './release-6990eb3/compiled/index.js'
import * as original from './release-6990eb3/routes.ts'

const [released, routes] = [{ ...compiled }, { ...original }]

const RELEASED_NAMES = `anything array asHttpDate asJsonText asText atLeast atMost bigint bigintFromText binary boolean
  booleanFromText checked closedFirst coerced coercedInText date dateFromText defined encoded
  file form fromJsonText frozen growing integer json keepingUnknown laidOut lazyRoute length
  listAsText listFromText listedAsText listedFromText listedRecord matches media mimeType
  multipart multipleOf ndjson never nothing nullable number numberFromText object objectAsText
  objectFromText oneOf onlyNull optional optionalBody orAnyType passes piped propertyCount
  readingUnknown record required response route running shared size sizedInteger sse string
  tagged text union uniqueItems unmistakable url withDefault writeUnknown`.split(/\s+/)

/** A name that is added here is kept for good. The next release's fixture has to use it. */
const UNRELEASED_NAMES =
  `aborting booleanFromWord caught checkedInContext configured cookiesWriter copying dated firstMessage fixedQueryWriter
  headersWriter instanceOf intersection optionalDefault paramsWriter queryWriter readBack recordAsText refined refinedInContext
  remembering routeWith runningInContext template tolerant tuple unlessSupplied urlWith withPrefault writeUnchanged
  writingAnyway writtenTag`.split(/\s+/)

test('the runtime exports the listed names, and the fixture calls each released one', () => {
  expect(Object.keys(runtime).sort()).toEqual([...RELEASED_NAMES, ...UNRELEASED_NAMES].sort())
  expect(Object.keys(runtimeOriginal).sort()).toEqual(['fromParts', 'wireOf'])
  const source = readFileSync(new URL('./release-6990eb3/compiled/index.js', import.meta.url), 'utf8')
  expect(RELEASED_NAMES.filter((name) => !source.includes(`$${name}(`))).toEqual([])
})

const at = new Date('2027-01-02T03:04:05Z')
const everything = {
  email: 'a@example.com',
  site: 'https://example.com/',
  code: ' ab ',
  count: 4,
  big: 2n ** 70n,
  at,
  time: at,
  tags: ['a', 'b'],
  holes: [1],
  scores: { a: 0.5 },
  byState: { open: 1 },
  note: null,
  either: at,
  shape: { kind: 'box', side: 2 },
  tree: { name: 'a', children: [{ name: 'b', children: [] }] },
  extra: { any: [1] },
  empty: undefined,
  length: 'four',
}
const fields = { page: '3', on: true, level: 2, big: 5n, ids: [1, 2], filter: { min: 1 } }
const inText = { params: { id: 1 }, query: fields, headers: { 'if-modified-since': at }, cookies: { seen: 2 } }
const growing = { state: 'open', shape: { kind: 'dot' }, time: at, either: 1 }
const file = (content, type) => new File([content], 'a.txt', { type, lastModified: 0 })

const REPLIES = {
  json: { status: 200, body: everything },
  fields: { status: 200, body: fields, headers: { total: 7 } },
  open: { status: 200, body: growing },
  upload: { status: 204 },
  blob: { status: 200, body: 1 },
  report: { status: 200, body: { type: 'csv', data: 'a,b' } },
  lines: { status: 200, body: [at] },
  events: { status: 200, body: [{ event: 'tick', data: at }] },
  rare: { status: 204 },
}

const drained = (body) => (body?.[Symbol.asyncIterator] ? Array.fromAsync(body) : body)

async function exchange(by, route, name, input, reply) {
  let seen
  async function handler({ params, query, headers, cookies, body }) {
    seen = { params, query, headers, cookies, body: body?.file ? await body.file.text() : await drained(body) }
    return REPLIES[name]
  }
  const listener = reply
    ? (_, response) => response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(reply))
    : toNodeListener(implement({ route: routes[name] }, { route: handler }, { onWarning() {} }))
  const { status, body, headers, issues } = await by(wretch(await listen(listener)), route, input)
  return {
    seen,
    status,
    body: issues ? undefined : await drained(body),
    headers,
    issues: issues?.map(({ code, path }) => [code, path]),
  }
}

const wrong = {
  email: 'a',
  site: 'a',
  code: 'bbbbb',
  count: 13,
  big: 1,
  flag: 1,
  tags: ['a', 'a'],
  holes: [undefined],
  scores: { a: 1, b: 2, c: 3 },
  byState: { lost: 1 },
  note: undefined,
  either: 1,
  shape: { kind: 'ring' },
  gone: 1,
  empty: 1,
  stray: 1,
}

test.each([
  ['json', 200, { body: everything }],
  ['fields', 200, { ...inText, body: fields }],
  ['fields', 'invalid-request', { ...inText, body: { ...fields, page: 'x', level: 3 } }],
  ['open', 200, { body: { ...growing, state: 'closed' } }],
  ['open', 200, { body: growing }, { state: 'new', shape: { kind: 'ring' }, time: 0, either: 'new' }],
  ['open', 'invalid-response', { body: growing }, { state: 1, shape: {}, time: 'x', either: null }],
  ['upload', 204, { body: { file: file('abc', 'text/plain') } }],
  ['upload', 'invalid-request', { body: { file: file('abcde', 'image/png') } }],
  ['blob', 200, { body: new Blob(['abc']) }],
  ['blob', 200, {}],
  ['report', 200, {}],
  ['lines', 200, {}],
  ['events', 200, {}],
  ['rare', 204, { body: [1, at] }],
  ...Object.entries(wrong).map(([key, value]) => [
    'json',
    'invalid-request',
    { body: { ...everything, [key]: value } },
  ]),
])('%s gives %s, as the uncompiled route does (%#)', async (name, status, input, reply) => {
  const expected = await exchange(send, routes[name], name, input, reply)
  expect(expected.status).toBe(status)
  expect(await exchange(sendCompiled, released[name], name, input, reply)).toEqual(expected)
})
