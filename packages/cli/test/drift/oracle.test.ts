// Verdicts against what really happens: the old client calls the new service, in memory.

import { inspect } from 'node:util'
import { send } from '@routelock/client'
import { defineGuard, enforceSecurity, implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import {
  ADDED,
  changedContracts,
  inputsOf,
  KEY,
  repliesOf,
  routesOf,
} from '../../../../test/support/changed-contracts.ts'
import { routelock, scratch } from '../../../../test/support/cli.ts'
import { floor, runs } from '../../../../test/support/runs.ts'

const RUNS = runs({ quick: 60, full: 400, seed: 13 })
const CALLS = 25
/** Every runtime sends this header, whether the caller does or not. */
const UNASKED = { 'accept-language': '*' }
const quiet = { onError() {}, onWarning() {} }
const guards = [enforceSecurity({ key: defineGuard(() => {}) })]

async function settled(body) {
  if (body?.bytes) return Buffer.from(await body.bytes()).toString()
  return body?.[Symbol.asyncIterator] ? Array.fromAsync(body) : body
}

/** Gives what the handler got and what the client read, or no `read` if the call failed. `raw` stands in for either sender. */
async function call(clientRoutes, serverRoutes, input, reply, raw = {}) {
  const outcome = {}
  const handlerFor =
    (name) =>
    async ({ params, query, headers, body }) => {
      outcome.got = { name, params, query, headers, body: await settled(body) }
      return reply
    }
  const handlers = Object.fromEntries(Object.keys(serverRoutes).map((name) => [name, handlerFor(name)]))
  const handle = toFetchHandler(
    implement(serverRoutes, handlers, { ...quiet, guards: serverRoutes.main.security ? guards : [] }),
  )
  const credentials = clientRoutes.main.security && { [KEY]: 'secret' }
  async function fetch(url, init) {
    const headers = { ...UNASKED, ...credentials, ...init.headers }
    const answer = raw.response ?? (await handle(new Request(url, { ...init, headers })))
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
    ? { ...outcome, read: { body, headers: result.headers } }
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

async function expectSameRequests({ before }, [old, current], seed) {
  const [reply] = fc.sample(repliesOf(before), { seed, numRuns: 1 })
  const isText = before.request?.body !== 'json'
  let calls = 0
  for (const input of fc.sample(inputsOf(before), { seed, numRuns: CALLS })) {
    const { got: meant } = await call(old, old, input, reply)
    if (meant?.name !== 'main') continue
    const { got } = await call(old, current, input, reply)
    // A param may be renamed, and a fixed segment may become one, but a name that stays keeps its value.
    const shared = Object.keys(meant.params ?? {}).filter(
      (name) => name in (got?.params ?? {}) && !Array.isArray(got.params[name]),
    )
    // A key may reach the guard in one version, and the handler in the other.
    const headersOf = ({ headers }) => (old.main.security || current.main.security ? undefined : headers)
    const shown = (request) =>
      request &&
      meaningOf({ ...request, headers: headersOf(request), params: shared.map((name) => request.params[name]) }, isText)
    expect(shown(got), inspect(input, { depth: null })).toEqual(shown(meant))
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

async function expectSameReplies({ before, after }, [old, current], seed) {
  const isText = !/json/.test(after.reply?.body)
  const mayFallBack = JSON.stringify(before).includes('"caught"')
  let calls = 0
  for (const reply of fc.sample(repliesOf(after), { seed, numRuns: CALLS })) {
    const { read: meant } = await call(current, current, {}, reply)
    if (!meant) continue
    const { read } = await call(old, current, {}, reply)
    const told = inspect(reply, { depth: null })
    expect(read, told).toBeDefined()
    // Where the old server could have given this reply, the old client must get as much of it as it did then.
    const { read: known } = await call(old, old, {}, reply)
    const [now, was, whole] = [read, known, meant].map((value) => meaningOf(value, isText))
    if (known && inspect(was, { depth: null, sorted: true }) === inspect(whole, { depth: null, sorted: true }))
      expect(now, told).toEqual(whole)
    else if (!mayFallBack && !JSON.stringify(after).includes('"transformed"')) expectPartOf(now, whole, told)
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
  const part = witnessFor.split(' ').slice(2).join(' ')
  if (part.includes('response')) {
    const { body, headers } = rawOf(witness, part, contract.reply?.body)
    return !!(await call(routes, routes, {}, { status: 200 }, { response: new Response(body, { headers }) })).read
  }
  const { search = '', headers, body } = rawOf(witness, part, contract.request?.body)
  const handle = toFetchHandler(implement(routes, { main: () => ({ status: 200 }) }, quiet))
  const init = { method: 'POST', headers: { ...UNASKED, ...headers }, body }
  return (await handle(new Request(`http://local/a${search}`, init))).status === 200
}

test('no safe verdict is refuted by a failure or a changed value, and each witness fails for real', async () => {
  const folder = scratch()
  // The modules take their routes from here, so that the test runs the very ones that are compared.
  const files = [0, 1].map((index) =>
    folder.write(`${index}.ts`, `export const routes = globalThis.versions[${index}]`),
  )
  const counts = { safe: 0, review: 0, breaking: 0, calls: 0, witnesses: 0 }

  async function check(pair, seed) {
    fc.pre(JSON.stringify(pair.before) !== JSON.stringify(pair.after))
    const versions = [routesOf(pair.before), routesOf(pair.after)]
    globalThis.versions = versions
    const { code, stdout, stderr } = await routelock('diff', ...files, '--format', 'json')
    fc.pre(!/no wire form|must be an object|both match/.test(stderr))
    expect(code, stderr).toBeLessThan(2)
    const { verdict, changes } = JSON.parse(stdout)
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

  await fc.assert(fc.asyncProperty(changedContracts, fc.noShrink(fc.nat()), check), RUNS)
  process.stdout.write(`\nOracle: ${JSON.stringify(counts)}\n`)
  for (const [name, share] of Object.entries({ safe: 0.29, breaking: 0.42, witnesses: 0.47, calls: 4.9 }))
    expect(counts[name], name).toBeGreaterThan(floor(RUNS.numRuns * share))
}, 3_600_000)
