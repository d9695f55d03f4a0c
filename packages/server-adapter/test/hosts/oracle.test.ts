// No handler runs without a check that the framework gives the same request to a native route.

import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../../../test/support/runs.ts'
import { listen, raw } from '../../../../test/support/servers.ts'
import { APPS, ROUTES, trail } from './apps.ts'

const { seed, numRuns } = runs({ quick: 15, full: 200, seed: 1 })

const hex = (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`
const INSERTS = [
  '/',
  '//',
  '/.',
  '/./',
  '/x/../',
  '/%2e/',
  '/x/%2E%2e/',
  '\\',
  ';',
  ';a=1',
  '.',
  '%2F',
  '%00',
  '%0A',
  '%20',
  '%25',
  '%',
  '\xa0',
  '%C4%B0',
]
const ENDINGS = [
  '/',
  '//',
  ';x',
  '.json',
  '%2Ejson',
  ':purge',
  '%3Apurge',
  ':PURGE',
  '?a=/..',
  '#/x',
  '%23',
  '/.',
  '/x/..',
  '%0A',
]

/** Each changes one piece of a path. A piece is a character or an escape. */
const RESPELLINGS = [
  (piece) => (piece.length > 1 ? piece : hex(piece)),
  (piece) => (piece.length > 1 ? piece : hex(piece).toUpperCase()),
  (piece) => (piece === piece.toUpperCase() ? piece.toLowerCase() : piece.toUpperCase()),
  (piece) =>
    piece.length > 1 ? String.fromCharCode(Number.parseInt(piece.slice(1), 16)) : `%25${hex(piece).slice(1)}`,
]

/** Letters are most of a path, so half of the changes go to its other pieces. */
function changed(path, [change, at, isOnLetter]) {
  const pieces = path.match(/%[\da-f]{2}|./gis)
  const places = [...pieces.keys()].filter((index) => isOnLetter || !/^[a-z]$/.test(pieces[index]))
  const index = places[at % places.length]
  return pieces.with(index, change(pieces[index])).join('')
}

const change = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...RESPELLINGS) },
  fc.constantFrom(...INSERTS).map((text) => (piece) => text + piece),
)
const rarely = (...values) => fc.oneof({ weight: 3, arbitrary: fc.constant('') }, fc.constantFrom(...values))
const targets = (paths) =>
  fc
    .tuple(
      rarely('http://localhost'),
      fc.constantFrom(...paths),
      fc.array(fc.tuple(change, fc.nat(99), fc.boolean()), { maxLength: 2 }),
      rarely(...ENDINGS),
    )
    .map(([origin, path, changes, ending]) => origin + changes.reduce(changed, `/api${path}`) + ending)
    // Node's client sends none of these.
    .filter((target) => !/[\0- ]/.test(target))

const reads = fc.record({
  method: fc.constantFrom('GET', 'GET', 'HEAD'),
  target: targets(Object.values(ROUTES).flatMap(([{ method }, path]) => (method === 'GET' ? path : []))),
})
const writes = fc
  .record({
    target: fc.oneof({ weight: 4, arbitrary: fc.constant('/api/hook') }, targets(['/hook'])),
    type: fc.constantFrom('application/json', 'APPLICATION/JSON', 'application/json ', 'application/a+json'),
    charset: fc.constantFrom(
      '',
      '; charset=utf-8',
      ';charset="UTF-8"',
      '; charset=latin1',
      '; CHARSET=utf8',
      '; charset=utf-16le',
      '; charset=utf-9',
    ),
    coding: fc.constantFrom('', '', 'identity', 'gzip', 'GZIP', 'x-gzip', 'other'),
    text: fc.constantFrom('{}', '{}', 'null', '"a"', '{', `"${'a'.repeat(200)}"`, `["${'a'.repeat(200)}"]`),
  })
  .map(({ target, type, charset, coding, text }) => {
    const bytes = Buffer.from(text, charset.includes('16') ? 'utf16le' : 'utf8')
    const headers = { 'content-type': type + charset, ...(coding && { 'content-encoding': coding }) }
    return { method: 'POST', target, headers, body: /gzip/i.test(coding) ? gzipSync(bytes) : bytes, text }
  })

async function follow(url, { target, ...init }) {
  Object.assign(trail, { checks: new Set(), shown: new Set(), handler: undefined })
  const { status } = await raw(url, target, init)
  return { status, handler: trail.handler, checks: [...trail.checks], shown: [...trail.shown] }
}

test.each(Object.keys(APPS))(
  '%s',
  async (app) => {
    const [native, service] = [await listen(await APPS[app](true)), await listen(await APPS[app](false))]
    const usual = {}
    for (const [name, [{ method }, path]] of Object.entries(ROUTES)) {
      const body = method === 'POST' ? { headers: { 'content-type': 'application/json' }, body: '{}' } : {}
      const request = { method, target: `/api${path}`, ...body }
      const [theirs, ours] = [await follow(native, request), await follow(service, request)]
      expect([theirs.handler, ours.handler, ours.checks], path).toEqual([name, name, theirs.checks])
      usual[name] = theirs.checks
    }

    async function holds(request) {
      const [theirs, ours] = [await follow(native, request), await follow(service, request)]
      if (!ours.handler) return
      // A request that the native route does not get has to pass what that route's usual request does.
      const due = theirs.handler === ours.handler ? theirs.checks : [...theirs.checks, ...usual[ours.handler]]
      expect(ours.checks).toEqual(expect.arrayContaining(due))
      if (/fastify|nest/.test(app)) expect(ours.shown.at(-1)).toBe(ours.handler)
      const wasRefused = /express/.test(app) && request.target === '/api/hook' && !theirs.handler
      if (wasRefused) expect(['null', '"a"']).toContain(request.text)
    }
    await fc.assert(fc.asyncProperty(fc.oneof({ weight: 4, arbitrary: reads }, writes), holds), { numRuns, seed })
  },
  0,
)
