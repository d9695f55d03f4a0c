// Verdicts against what really happens: the old client calls the new service, or gets its webhook, in memory.

import { inspect } from 'node:util'
import { send } from '@routelock/client'
import { readWebhook, sendWebhook } from '@routelock/client/webhooks'
import { defineRoute } from '@routelock/contracts'
import { collectContracts } from '@routelock/openapi/internal'
import { defineGuard, enforceSecurity, implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import * as fc from 'fast-check'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { config } from 'zod'
import {
  ADDED,
  changedContracts,
  changedCrossings,
  changedWebhooks,
  inputsOf,
  KEY,
  NOTICE,
  repliesOf,
  routesOf,
} from '../../../../test/support/changed-contracts.ts'
import { floor, runs } from '../../../../test/support/runs.ts'
import { differencesBetween } from '../../src/compare/compare-apis.ts'
import { describeContracts } from '../../src/load-contracts/describe-module.ts'
import { verdictOf } from '../../src/report/report.ts'

// Each schema parses too few values for zod's generated code to pay.
config({ jitless: true })

const RUNS = runs({ full: 400, seed: 13 })
const CALLS = 25
/** Every runtime sends this header, whether the caller does or not. */
const UNASKED = { 'accept-language': '*' }
const quiet = { onError() {}, onWarning() {} }
const guards = [enforceSecurity({ key: defineGuard(() => {}) })]

/** A notice adds to the `link` of a reply. */
function withoutNotice(headers) {
  const link = headers?.link?.split(', ').filter((own) => !own.includes(NOTICE.link))
  return link ? { ...headers, link: link.join(', ') || undefined } : headers
}

async function settled(body) {
  if (body?.bytes) return Buffer.from(await body.bytes()).toString()
  return body?.[Symbol.asyncIterator] ? Array.fromAsync(body) : body
}

const servers = new WeakMap()

/** One service for all calls to some routes. It gives its `reply`, and writes what it got into its `outcome`. */
function serverOf(routes) {
  if (servers.has(routes)) return servers.get(routes)
  const handlerFor =
    (name) =>
    async ({ params, query, headers, cookies, body }) => {
      server.outcome.got = { name, params, query, headers, cookies, body: await settled(body) }
      return server.reply
    }
  const handlers = Object.fromEntries(Object.keys(routes).map((name) => [name, handlerFor(name)]))
  const server = {
    handle: toFetchHandler(implement(routes, handlers, { ...quiet, guards: routes.main.security ? guards : [] })),
  }
  servers.set(routes, server)
  return server
}

const secret = Buffer.alloc(32, 1).toString('base64')

async function receive(routes, message) {
  const event = await readWebhook(routes, message, { secret })
  return event.ok ? { read: { body: event.body } } : {}
}

/** Gives what the subscriber read, if it could. */
async function deliver(subscriberRoutes, serverRoutes, body) {
  let outcome = {}
  const http = wretch('http://local').fetchPolyfill(async (_, message) => {
    outcome = await receive(subscriberRoutes, message)
    return new Response()
  })
  await sendWebhook(http, serverRoutes.main, body, { id: 'a', secret })
  return outcome
}

function signed(body, time = new Date()) {
  const signature = new Webhook(secret).sign('a', time, body)
  return {
    body,
    headers: { 'webhook-id': 'a', 'webhook-timestamp': `${Math.floor(time / 1000)}`, 'webhook-signature': signature },
  }
}

/** Gives what the handler got and what the client read, or no `read` if the call failed. `raw` stands in for either sender. */
async function call(clientRoutes, serverRoutes, input, reply, raw = {}) {
  if (!clientRoutes.main.method) return deliver(clientRoutes, serverRoutes, reply.body)
  const outcome = {}
  const server = serverOf(serverRoutes)
  Object.assign(server, { outcome, reply })
  const credentials = clientRoutes.main.security && { [KEY]: 'secret' }
  async function fetch(url, init) {
    const headers = { ...UNASKED, ...credentials, ...init.headers }
    const answer = raw.response ?? (await server.handle(new Request(url, { ...init, headers })))
    outcome.status = answer.status
    return answer
  }
  const result = await send(wretch('http://local').fetchPolyfill(fetch), clientRoutes.main, input, quiet)
  // An error status that the client does not know is still a failure to it, as it is meant to be.
  const isRead =
    result.status === reply.status ||
    (result.status === 'undeclared' && outcome.status === reply.status && reply.status >= 400)
  const body = isRead && (await settled(result.status === 'undeclared' ? undefined : result.body).catch(() => false))
  return isRead && (body !== false || result.body === false)
    ? { ...outcome, read: { body, headers: withoutNotice(result.headers) } }
    : outcome
}

const isEmpty = (value) =>
  value == null || (typeof value === 'object' && !(value instanceof Date) && Object.values(value).every(isEmpty))

/** What a value means. A date is its instant, and in text a number is its digits and a list of one is its item. */
function meaningOf(value, isText) {
  if (value instanceof Date) return value.toJSON()
  // An unknown member means what was sent.
  if (value?.unknown !== undefined) return meaningOf(value.unknown, isText)
  if (typeof value === 'string' && /^\d{4}-\d\d-\d\d(T|$)/.test(value)) return new Date(value).toJSON() ?? value
  if (typeof value !== 'object' || !value)
    return typeof value === 'bigint' || (isText && value != null) ? String(value) : value
  if (Array.isArray(value) || value instanceof Set || value instanceof Map || value instanceof URLSearchParams) {
    const items = [...value].map((item) => meaningOf(item, isText))
    return isText && items.length === 1 ? items[0] : items
  }
  const fields = Object.entries(value).map(([key, member]) => [key, meaningOf(member, isText)])
  return Object.fromEntries(
    fields.filter(([key, member]) => key !== ADDED && member !== undefined && !(isText && isEmpty(member))),
  )
}

/** Whether a field that a change has added holds a value. The items of a list are replaced whole, so they do not count. */
const holdsAdded = (value) =>
  typeof value === 'object' &&
  !Array.isArray(value) &&
  Object.entries(value ?? {}).some(([key, member]) => (key === ADDED ? member !== undefined : holdsAdded(member)))

/** The proofs assume that dates are in the years 0 to 9999, which is all that `z.iso.datetime()` takes. */
const isBeyondProofs = (contract, value) =>
  JSON.stringify(contract).includes('"iso.datetime"') && /[+-]\d{6}-\d\d-\d\dT/.test(inspect(value, { depth: null }))

async function expectSameRequests({ before, after }, [old, current], seed) {
  const [reply] = fc.sample(repliesOf(before), { seed, numRuns: 1 })
  const isText = before.request?.body !== 'json'
  let calls = 0
  for (const input of fc.sample(inputsOf(before), { seed, numRuns: CALLS })) {
    const { got: meant } = await call(old, old, input, reply)
    if (meant?.name !== 'main' || isBeyondProofs(after, input)) continue
    const { got } = await call(old, current, input, reply)
    // A param may be renamed, and a fixed segment may become one, but a name that stays keeps its value.
    const shared = Object.keys(meant.params ?? {}).filter(
      (name) => name in (got?.params ?? {}) && !Array.isArray(got.params[name]),
    )
    // A key may reach the guard in one version, and the handler in the other.
    const headersOf = ({ headers }) => (old.main.security || current.main.security ? undefined : headers)
    // A caller that writes the header may send cookies which only the new version reads.
    const cookiesOf = ({ cookies }) =>
      before.writesCookies ? Object.keys(meant.cookies ?? {}).map((name) => cookies?.[name]) : cookies
    const shown = (request) =>
      request &&
      meaningOf(
        {
          ...request,
          headers: headersOf(request),
          cookies: meaningOf(cookiesOf(request), true),
          params: shared.map((name) => request.params[name]),
        },
        isText,
      )
    expect(shown(got), inspect(input, { depth: null })).toEqual(shown(meant))
    // An update must not write a field that its client has never heard of.
    if (before.method === 'PATCH') expect(holdsAdded(got.body), inspect(input, { depth: null })).toBe(false)
    calls++
  }
  return calls
}

/** The old client may lack what only the new version has: a new field, a new member's fields, or the keys of an object that is loose now. */
function expectPartOf(read, meant, told) {
  const isObject = (value) => typeof value === 'object' && !!value
  if (!isObject(read) || !isObject(meant) || Array.isArray(read) !== Array.isArray(meant))
    return expect(read, told).toEqual(meant)
  if (Array.isArray(read)) expect(read.length, told).toBe(meant.length)
  for (const key of Object.keys(read)) expectPartOf(read[key], meant[key], told)
}

/** An unknown member of a union holds what was on the wire, which only a client that knows the member can decode. */
const holdsUnknownMember = (value) =>
  typeof value === 'object' &&
  !!value &&
  (typeof value.unknown === 'object' || Object.values(value).some(holdsUnknownMember))
const DECODING =
  /"(codec|inverted|decoded|piped|prefault|flattened|succeeded|shifted|overwritten|rewritten|stringbool)"/

async function expectSameReplies({ before, after }, [old, current], seed) {
  const isText = !/json/.test(after.reply?.body)
  const mayFallBack = JSON.stringify([before, after]).includes('"caught"')
  const decodes = isText || DECODING.test(JSON.stringify(after))
  // A notice that broke the route would break its own client too.
  const plain = after.deprecated ? routesOf({ ...after, deprecated: false }) : current
  let calls = 0
  for (const reply of fc.sample(repliesOf(after), { seed, numRuns: CALLS })) {
    const { read: meant } = await call(plain, plain, {}, reply)
    if (!meant || isBeyondProofs(before, reply)) continue
    const { read } = await call(old, current, {}, reply)
    const told = inspect(reply, { depth: null })
    expect(read, told).toBeDefined()
    // Where the old server could have given this reply, the old client must get as much of it as it did then.
    const { read: known } = await call(old, old, {}, reply)
    const [now, was, whole] = [read, known, meant].map((value) => meaningOf(value, isText))
    if (known && inspect(was, { depth: null, sorted: true }) === inspect(whole, { depth: null, sorted: true }))
      expect(now, told).toEqual(whole)
    else if (!mayFallBack && !JSON.stringify(after).includes('"transformed"') && !(decodes && holdsUnknownMember(read)))
      expectPartOf(now, whole, told)
    calls++
  }
  return calls
}

const fieldsOf = (value, name = '') => {
  if (typeof value !== 'object') return [[name, `${value}`]]
  const isRepeated = Array.isArray(value) && value.every((item) => typeof item !== 'object')
  return Object.entries(value ?? {}).flatMap(([key, member]) =>
    fieldsOf(member, isRepeated ? name : name ? `${name}[${key}]` : key),
  )
}

/** A witness as it is on the wire, written without any of Routelock's code. */
function rawOf(witness, part, kind) {
  if (part.endsWith('headers'))
    return {
      headers: Object.fromEntries(
        Object.entries(witness).flatMap(([name, value]) => (fieldsOf(value).length ? [[name, `${value}`]] : [])),
      ),
    }
  if (part === 'cookies')
    return {
      headers: {
        cookie: fieldsOf(witness)
          .map((field) => field.map(encodeURIComponent).join('='))
          .join('; '),
      },
    }
  if (part === 'query') return { search: `?${new URLSearchParams(fieldsOf(witness))}` }
  if (kind === 'form') return { body: new URLSearchParams(fieldsOf(witness)) }
  if (kind === 'multipart')
    return { body: fieldsOf(witness).reduce((data, field) => data.append(...field) ?? data, new FormData()) }
  return {
    body: JSON.stringify(witness),
    headers: { 'content-type': kind === 'ndjson' ? 'application/x-ndjson' : 'application/json' },
  }
}

async function isTaken(routes, contract, { witness, witnessFor }) {
  if (contract.webhook) return !!(await receive(routes, signed(JSON.stringify(witness)))).read
  const part = witnessFor.split(' ').slice(2).join(' ')
  if (part.includes('response')) {
    const { body, headers } = rawOf(witness, part, contract.reply?.body)
    return !!(await call(routes, routes, {}, { status: 200 }, { response: new Response(body, { headers }) })).read
  }
  const { search = '', headers, body } = rawOf(witness, part, contract.request?.body)
  // A witness for the cookies comes with no body.
  const main = part === 'cookies' ? defineRoute({ ...routes.main, body: undefined }) : routes.main
  const handle = toFetchHandler(implement({ main }, { main: () => ({ status: 200 }) }, quiet))
  const init = { method: main.method, headers: { ...UNASKED, ...headers }, body }
  return (await handle(new Request(`http://local/a${search}`, init))).status === 200
}

/** What `routelock diff` makes of a module with these routes. Bundling one would take longer than all the rest. */
function apiOf(routes) {
  try {
    return describeContracts({ ...collectContracts({ routes }), sourceOf() {} }, 'routes')().api
  } catch (error) {
    fc.pre(!/no wire form|must be an object|both match/.test(error.message))
    throw error
  }
}

/** Each has its floors, as shares of the runs. */
const FAMILIES = [
  ['schemas of every kind', changedContracts, { safe: 0.29, breaking: 0.42, witnesses: 0.47, calls: 4.9 }],
  ['crossed features', changedCrossings, { safe: 0.34, breaking: 0.3, witnesses: 0.31, calls: 7.8 }],
  ['webhooks', changedWebhooks, { safe: 0.18, breaking: 0.46, witnesses: 0.46, calls: 3.3 }],
]

test.each(FAMILIES)(
  'with %s, no safe verdict is refuted, and each witness fails for real',
  async (family, pairs, floors) => {
    const counts = { safe: 0, review: 0, breaking: 0, calls: 0, witnesses: 0 }

    async function check(pair, seed) {
      fc.pre(JSON.stringify(pair.before) !== JSON.stringify(pair.after))
      const versions = [routesOf(pair.before), routesOf(pair.after)]
      const changes = await differencesBetween(...versions.map(apiOf))
      const verdict = verdictOf({ changes })
      counts[verdict]++
      const isReply = pair.before.reply || pair.before.replyHeaders || pair.before.statuses
      // A server that has no 409 any more can tell a refusal only in what its success has gained, which the old client drops.
      if (verdict === 'safe' && pair.before.refusal && !pair.after.refusal)
        expect(changes.map(({ kind }) => kind)).not.toContain('field-added')
      if (verdict === 'safe')
        counts.calls += await (isReply ? expectSameReplies : expectSameRequests)(pair, versions, seed)

      for (const change of changes.filter(
        (change) => 'witness' in change && !pair.before.path && !pair.before.key && !pair.after.key,
      )) {
        const taken = [await isTaken(versions[0], pair.before, change), await isTaken(versions[1], pair.after, change)]
        expect(taken, JSON.stringify(change)).toEqual(isReply ? [false, true] : [true, false])
        counts.witnesses++
      }
    }

    await fc.assert(fc.asyncProperty(pairs, fc.noShrink(fc.nat()), check), RUNS)
    process.stdout.write(`\nOracle, ${family}: ${JSON.stringify(counts)}\n`)
    for (const [name, share] of Object.entries(floors))
      expect(counts[name], name).toBeGreaterThan(floor(RUNS.numRuns * share))
  },
  3_600_000,
)
