// No handler runs without a check that the framework gives the same request to a native route, and each
// check reads the values that the handler gets.

import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../../../test/support/runs.ts'
import { listen, raw } from '../../../../test/support/servers.ts'
import { APPS } from './apps.ts'
import { emptyTrail, ROUTES, trail } from './routes.ts'

const { seed, numRuns } = runs({ quick: 30, full: 200, seed: 1 })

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
  'x',
  '/x/..',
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

/** Changes just ahead of a slash, where a mount path or a check's path ends, to a path that has a check. */
const atBoundaries = fc
  .tuple(fc.constantFrom(ROUTES.users[1], ROUTES.files[1]), fc.nat(2), fc.constantFrom('/x/..', '/.', '/', 'x', '.'))
  .map(([path, at, text]) => {
    const segments = `/api${path}`.split(/(?=\/)/)
    return { method: 'GET', target: segments.toSpliced(at, 0, text[0] === '/' || at ? text : `/${text}`).join('') }
  })

/** Ways to write ten, and numbers near it, that the readers of numbers disagree on. */
const numerals = fc
  .tuple(
    rarely('0', '+', '-', '%20', '0x'),
    fc.constantFrom('10', '1', '0', '9007199254740993'),
    rarely('.0', '.', 'e1', 'E0', '%20'),
  )
  .map((parts) => ({ method: 'GET', target: `/api/orgs/${parts.join('')}` }))

const reads = fc.record({
  method: fc.constantFrom('GET', 'GET', 'HEAD'),
  target: targets(Object.values(ROUTES).flatMap(([{ method }, path]) => (method === 'GET' ? path : []))),
})
const ROLE = '{"role":"admin"}'
const FORM = 'application/x-www-form-urlencoded'
const writes = fc
  .record({
    target: fc.oneof({ weight: 4, arbitrary: fc.constantFrom('/api/hook', '/api/invite') }, targets(['/hook'])),
    type: fc.constantFrom('application/json', 'APPLICATION/JSON', 'application/json ', 'application/a+json', FORM),
    isChunked: fc.boolean(),
    charset: fc.constantFrom(
      ...Array(6).fill(''),
      '; charset',
      '; charset=utf-8',
      ';charset="UTF-8"',
      '; charset=latin1',
      '; CHARSET=utf8',
      '; charset=utf-16le',
      '; charset=utf-9',
    ),
    coding: fc.constantFrom(...Array(6).fill(''), 'identity', 'gzip', 'GZIP', 'x-gzip', 'other'),
    text: fc.constantFrom(
      '{}',
      '',
      '',
      ROLE,
      ROLE,
      ROLE,
      'null',
      '"a"',
      '{',
      `"${'a'.repeat(200)}"`,
      `["${'a'.repeat(200)}"]`,
    ),
  })
  .map(({ target, type, charset, coding, text, isChunked }) => {
    function bodyOf(json) {
      const bytes = Buffer.from(
        type === FORM && json === ROLE ? 'role=admin' : json,
        charset.includes('16') ? 'utf16le' : 'utf8',
      )
      return /gzip/i.test(coding) ? gzipSync(bytes) : bytes
    }
    const headers = {
      'content-type': type + charset,
      ...(isChunked && { 'transfer-encoding': 'chunked' }),
      ...(coding && { 'content-encoding': coding }),
    }
    const anObject = ['null', '"a"'].includes(text) && bodyOf('{}')
    return { method: 'POST', target, headers, body: bodyOf(text), anObject, isEmpty: !text && type !== FORM }
  })

/** Spellings that are too rare to be generated in a short run. */
const examples = ['http://localhost/api\\/admin/users', '/api\\/admin/users?\xa0', '/api/admin/users/.'].map(
  (target) => [{ method: 'GET', target }],
)

async function follow(url, { target, anObject, isEmpty, ...init }) {
  Object.assign(trail, emptyTrail())
  const { status } = await raw(url, target, init)
  return { ...trail, status, checks: [...trail.checks], shown: [...trail.shown] }
}

/** Each check that reads a param or a field for the native route has to find what the handler gets. */
function expectSameValues(ours, usual, isSameRequest) {
  for (const [key, native] of Object.entries(usual.read)) {
    const name = key.split(': ')[1]
    if (name === 'role') expect(ours.read[key], key).toBe(ours.got.role)
    else if (name === 'id' && native !== undefined && ours.got.id !== undefined)
      expect(ours.read[key], key).toBe(ours.got.id)
    else if (name === 'url' || isSameRequest) expect(ours.read[key], key).toBe(native)
  }
}

test.for(APPS.map((app) => [app.name, app]))('%s', { timeout: 0 }, async ([, { host, setup, build }]) => {
  const [native, service] = [await listen(await build(true)), await listen(await build(false))]
  for (const [name, [{ method }, path]] of Object.entries(ROUTES)) {
    const body = method === 'POST' ? { headers: { 'content-type': 'application/json' }, body: ROLE } : {}
    const request = { method, target: `/api${path}`, ...body }
    const [theirs, ours] = [await follow(native, request), await follow(service, request)]
    expect([theirs.handler, ours.handler, ours.checks], path).toEqual([name, name, theirs.checks])
    expectSameValues(ours, theirs, true)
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
    if (/fastify|nest/.test(host)) expect(ours.shown.at(-1)).toBe(ours.handler)
    if (/express/.test(host)) expect(usual.handler, "a parser's refusal stands").toBe(ours.handler)
    if (request.isEmpty && setup.adapter !== 'likeExpress') expect(ours.got.body, 'an empty body').toBeUndefined()
    expectSameValues(ours, usual, usual === theirs)
  }
  const requests = fc.oneof({ weight: 4, arbitrary: reads }, { weight: 3, arbitrary: writes }, numerals, {
    weight: 2,
    arbitrary: atBoundaries,
  })
  await fc.assert(fc.asyncProperty(requests, holds), {
    numRuns: numRuns + examples.length,
    // Each app gets other requests, so that a short run covers many.
    seed: seed + APPS.findIndex((app) => app.setup === setup),
    examples,
  })
})
