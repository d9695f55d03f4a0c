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
    function bodyOf(json) {
      const bytes = Buffer.from(json, charset.includes('16') ? 'utf16le' : 'utf8')
      return /gzip/i.test(coding) ? gzipSync(bytes) : bytes
    }
    const headers = { 'content-type': type + charset, ...(coding && { 'content-encoding': coding }) }
    const anObject = ['null', '"a"'].includes(text) && bodyOf('{}')
    return { method: 'POST', target, headers, body: bodyOf(text), anObject }
  })

/** Spellings that are too rare to be generated in a short run. */
const examples = ['http://localhost/api\\/admin/users', '/api\\/admin/users?\xa0', '/api/admin/users/.'].map(
  (target) => [{ method: 'GET', target }],
)

async function follow(url, { target, anObject, ...init }) {
  Object.assign(trail, { checks: new Set(), shown: new Set(), handler: undefined })
  const { status } = await raw(url, target, init)
  return { status, handler: trail.handler, checks: [...trail.checks], shown: [...trail.shown] }
}

test.each(Object.keys(APPS))(
  '%s',
  async (app) => {
    const [native, service] = [await listen(await APPS[app](true)), await listen(await APPS[app](false))]
    for (const [name, [{ method }, path]] of Object.entries(ROUTES)) {
      const body = method === 'POST' ? { headers: { 'content-type': 'application/json' }, body: '{}' } : {}
      const request = { method, target: `/api${path}`, ...body }
      const [theirs, ours] = [await follow(native, request), await follow(service, request)]
      expect([theirs.handler, ours.handler, ours.checks], path).toEqual([name, name, theirs.checks])
    }

    /** Express's parser keeps a bare value from a native route, so an object stands in for it. */
    const natively = (request) => follow(native, { ...request, body: request.anObject || request.body })

    async function holds(request) {
      const ours = await follow(service, request)
      if (!ours.handler) return
      const theirs = await natively(request)
      // A request that the native route does not get has to pass what it would at that route's usual path.
      const target = `/api${ROUTES[ours.handler][1]}`
      const usual = theirs.handler === ours.handler ? theirs : await natively({ ...request, target })
      const onTheWay = theirs.checks.filter((check) => check !== `own ${theirs.handler}`)
      expect(ours.checks).toEqual(expect.arrayContaining([...onTheWay, ...usual.checks]))
      if (/fastify|nest/.test(app)) expect(ours.shown.at(-1)).toBe(ours.handler)
      if (/express/.test(app)) expect(usual.handler, "a parser's refusal stands").toBe(ours.handler)
    }
    await fc.assert(fc.asyncProperty(fc.oneof({ weight: 4, arbitrary: reads }, writes), holds), {
      numRuns: numRuns + examples.length,
      seed,
      examples,
    })
  },
  0,
)
