// A server screens its routes at start-up, where a client runs the full checks. The two have to agree.
import { send } from '@routelock/client'
import { defineRoute, form, response, sse, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { runs } from '../../../test/support/runs.ts'

const quiet = { onWarning() {}, onError() {} }
const causeOf = (error) => error.cause?.message ?? error.message

/** The mistake that `implement` finds, or else what a handler gets as params for some paths. */
async function served(definition) {
  try {
    const echo = ({ params }) => ({ status: 200, body: JSON.stringify(params) })
    const fetch = toFetch(implement({ route: defineRoute(definition) }, { route: echo }, quiet))
    const paths = ['/a/x', '/a/x/y', '/a/x/b/y', '/x/y', '/a/1', '/a/x.json']
    return await Promise.all(paths.map(async (path) => (await fetch(`http://local${path}`)).text()))
  } catch (error) {
    return causeOf(error)
  }
}

const RESOLVERS = [
  '({ id }) => `/a/#{id}`',
  '({id:t})=>`/a/#{t}`',
  '(\n{ id, to, }   ) =>\n`/a/#{id}/b/#{to}`',
  '({ id: to, to: id }) => `/#{id}/#{to}`',
  '({ id: other }) => `/a/#{id}`',
  '({ id }) => `/a/#{id}/#{id}`',
  '({ id, to }) => `/a/#{id}#{to}`',
  '({ id }) => `/a/#{id.length}`',
  '({ id }) => `/a/#{id}.json`',
  '({ id }) => `a/#{id}`',
  '({ id }) => `/a/b`',
  '({ toString }) => `/a/#{toString}`',
  'p => `/a/#{p.id}`',
  '(p) => `/#{p.to}/#{p.id}`',
  '(p) => `/a/#{p}`',
  '(p) => `/a/#{outer.id}`',
  'async (p) => `/a/#{p.id}`',
]
const PARAMS = {
  one: z.object({ id: z.string() }),
  two: z.object({ id: z.string(), to: z.string() }),
  listed: z.object({ id: z.enum(['x', 'y']) }),
  numeric: z.object({ id: z.int() }),
  optional: z.object({ id: z.string().optional() }),
  rest: z.object({ id: z.array(z.string()) }),
  wrapped: z.object({ id: z.string() }).readonly(),
  none: undefined,
}

test.each(RESOLVERS)('the resolver %j means the same whether it is read or called', async (source) => {
  const path = new Function('id', 'outer', `return ${source.replaceAll('#{', '${')}`)('1', { id: '1' })
  for (const [name, params] of Object.entries(PARAMS)) {
    const definition = { method: 'GET', params, responses: { 200: z.string() } }
    // A bound function has no source.
    expect(await served({ ...definition, path }), name).toEqual(await served({ ...definition, path: path.bind() }))
  }
})

test('a server and a client find the same mistakes in what a route declares', async () => {
  const Fields = z.object({ a: z.string() })
  const declared = fc.constantFrom(
    ...[Fields, Fields, Fields.partial(), z.object({ a: Fields }), z.string(), z.null(), z.void(), null],
    ...[z.object({ a: z.symbol() }), {}, form(Fields), text(), sse({ a: Fields }), response({ headers: Fields })],
  )
  const part = fc.option(declared, { nil: undefined, freq: 2 })
  const definitions = fc.record({
    method: fc.constantFrom('GET', 'HEAD', 'POST', 'POST', 'FETCH'),
    parts: fc.dictionary(fc.constantFrom('query', 'headers', 'cookies', 'body'), part, { maxKeys: 1 }),
    responses: fc.dictionary(fc.constantFrom('200', '200', '204', '4xx', 'default', '3xx'), declared, { maxKeys: 2 }),
  })
  const http = wretch('http://local').fetchPolyfill(async () => new Response())
  const outcomes = new Set()

  async function check({ parts, ...rest }) {
    const make = () => defineRoute({ ...rest, ...parts, path: '/' })
    const mistakeIn = (use) => Promise.try(use).then(() => undefined, causeOf)
    const found = await mistakeIn(() => implement({ route: make() }, { route() {} }, quiet))
    expect(found).toBe(await mistakeIn(() => send(http, make(), {}, quiet)))
    outcomes.add(found?.replace(/^\S+/, ''))
  }

  await fc.assert(fc.asyncProperty(definitions, check), runs({ quick: 600, full: 3000, seed: 1 }))
  expect(outcomes).toContain(undefined)
  expect(outcomes.size).toBeGreaterThan(7)
})
