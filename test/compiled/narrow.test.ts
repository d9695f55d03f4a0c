// `narrow` of a compiled route, against `narrow` of its original.
import { join } from 'node:path'
import * as main from '@routelock/client'
import { createClient, isRouteError, narrow, send } from '@routelock/client/compiled'
import { queryOptions } from '@routelock/client/query'
import { narrow as narrowAny } from '@routelock/contracts'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { PRELUDE } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'

const HELPERS = `${PRELUDE}import { defineVersion, orAnyType, tolerant } from '@routelock/contracts'
const march = defineVersion('2027-03-01')
const rates = { now: 2 }
const Issue = z.strictObject({ id: z.int(), at: z.date(), author: z.object({ name: z.string(), age: z.int() }).nullable() })
const tagged = (kind) => z.object({ kind: z.literal(kind), id: z.int(), more: z.string() })
const Nested = z.lazy(() => z.array(z.union([Issue, Nested])))`

const changed = { id: 1, at: 'never', author: { name: 'Ann', age: 'old' }, added: true }
const text = JSON.stringify(changed)
const ID = { id: true }

/** Each response, a mask, a body that only the mask makes readable, and its content type. */
const CASES = {
  object: ['Issue', { id: true, author: { name: true } }, text],
  refined: ['z.array(Issue.refine(({ at }) => at.getTime())).max(1).check(uniqueItems())', ID, `[${text},${text}]`],
  wrapped: ['Issue.readonly().optional().nonoptional().default({} as never)', ID, text],
  both: ['z.lazy(() => Issue).and(z.object({ added: z.int() }))', ID, text],
  recursive: ['Nested', ID, `[${text},[[${text}]]]`],
  union: ['z.union([z.string(), Issue])', ID, text],
  growing: [
    "z.array(extensible(z.discriminatedUnion('kind', [tagged('a'), tagged('b')])))",
    ID,
    '[{"kind":"a","id":1},{"kind":"c"}]',
  ],
  marked: ["Issue.extend({ id: march.renamed('key', z.int()) })", ID, text],
  anyType: ['orAnyType(Issue)', ID, text],
  tolerant: ['tolerant(Issue)', ID, text],
  headers: ['response({ body: Issue, headers: z.object({ total: z.int() }) })', ID, text],
  form: ['form(z.object({ id: z.int(), at: z.date() }))', ID, 'id=1&at=never', 'application/x-www-form-urlencoded'],
  media: ['media({ json: Issue, csv: text() })', { type: true, data: ID }, text],
  lines: ['ndjson(Issue)', ID, `${text}\n`, 'application/x-ndjson'],
  events: ['sse({ a: Issue })', { data: ID }, `event: a\ndata: ${text}\n\n`, 'text/event-stream'],
  names: ['sse({ a: Issue })', { event: true }, `event: a\ndata: ${text}\n\n`, 'text/event-stream'],
  loading: ['Issue.extend({ id: z.int().transform((n) => n * rates.now) })', ID, text],
}

const MISTAKES = {
  misspelt: ['Issue', { author: { nmae: true } }, 'no field responses.200.author.nmae'],
  rivals: ["z.union([tagged('a'), tagged('b')])", ID, 'no discriminator'],
  lists: ["z.union([z.array(tagged('a')), z.array(tagged('b'))])", ID, 'no discriminator'],
  piped: ['Issue.transform((issue) => issue)', ID, 'cannot look inside'],
  bytes: ['text()', {}, 'JSON or NDJSON body'],
}

async function read(by, route, body, type = 'application/json') {
  let url
  const http = wretch('http://local').fetchPolyfill(async (given) => {
    url = given
    return new Response(body, { headers: { 'content-type': type, total: 2 } })
  })
  try {
    const result = await by(http, route, {}, { reconnect: false })
    if (!result.ok) throw result
    return {
      url,
      headers: result.headers,
      body: result.body[Symbol.asyncIterator] ? await Array.fromAsync(result.body) : result.body,
    }
  } catch (failure) {
    return isRouteError(failure, route) ? failure.status : Promise.reject(failure)
  }
}

test('a compiled route is narrowed as its original is', { timeout: 120_000 }, async () => {
  const declarations = Object.entries({ ...CASES, ...MISTAKES }).flatMap(([name, [declared]]) =>
    [false, true].map(
      (extensible) =>
        `export const ${name}${+extensible} = defineRoute({ method: 'GET', path: '/${name}${+extensible}', extensible: ${extensible}, responses: { 200: ${declared} } })`,
    ),
  )
  const { folder, routes, stdout } = await compiled([HELPERS, ...declarations].join('\n'))
  expect(stdout.match(/^\w+(?= loads)/gm)).toEqual(['loading0', 'loading1'])
  const source = await import(join(folder.path, 'routes.ts'))
  const keyOf = (create, route) => queryOptions(create(wretch(), { route }).route).queryKey

  for (const [name, [, mask, ...reply]] of Object.entries(CASES))
    for (const own of [`${name}0`, `${name}1`]) {
      const [narrowed, original] = [narrow(routes[own], { 200: mask }), narrowAny(source[own], { 200: mask })]
      const expected = await read(main.send, original, ...reply)
      expect(expected, own).toHaveProperty('body')
      for (const route of [narrowed, narrowAny(routes[own], { 200: mask }), narrow(narrowed, { 200: mask })]) {
        expect(await read(send, route, ...reply), own).toEqual(expected)
        expect(keyOf(createClient, route), own).toEqual(keyOf(main.createClient, original))
      }
      expect(await read(send, routes[own], ...reply), own).toBe('invalid-response')
      expect(keyOf(createClient, narrowed), own).not.toEqual(keyOf(createClient, routes[own]))
    }
  expect(await read(send, narrow(routes.object0, { 200: { at: true } }), text)).toBe('invalid-response')

  for (const [name, [, mask, message]] of Object.entries(MISTAKES))
    for (const route of [routes[`${name}0`], routes[`${name}1`], source[`${name}0`]])
      expect(() => narrowAny(route, { 200: mask }), name).toThrow(message)
  await expect(read(send, narrow(routes.loading0, { 200: { nmae: true } }), text)).rejects.toThrow('no field')

  folder.write(
    'used.ts',
    `import { narrow } from '@routelock/client/compiled'
    import { object0 } from './compiled/index.js'
    export const route = narrow(object0, { 200: { id: true } })`,
  )
  folder.write(
    'expected.ts',
    `${PRELUDE}import { object0 } from './routes.ts'\nexport const route = narrow(object0, { 200: { id: true } })`,
  )
  expect(await folder.cli('diff', 'expected.ts', 'used.ts')).toMatchObject({ code: 0, stdout: 'No changes.\n' })
})
