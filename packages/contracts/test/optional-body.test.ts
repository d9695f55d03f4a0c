import { binary, defineRoute, json, media, optionalBody, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { adapterNames, serve } from '../../../test/support/servers.ts'

const routeWith = (body, answer = z.string()) =>
  defineRoute({ method: 'POST', path: '/', body, responses: { 200: answer } })

test.each(adapterNames)('a body may be absent, empty or there on %s', async (adapter) => {
  const route = routeWith(optionalBody(text()))
  const { api } = await serve(adapter, { route }, { route: ({ body }) => ({ status: 200, body: body ?? 'absent' }) })
  const answers = await Promise.all([undefined, '', 'a'].map((body) => api.route({ body }).orThrow()))
  expect(answers).toEqual(['absent', '', 'a'])
})

test('bytes without a type are refused, and not taken for no body', async () => {
  const route = routeWith(optionalBody(binary()))
  const { raw } = await serve('node', { route }, { route: () => ({ status: 200, body: '' }) })
  expect((await raw('/', { method: 'POST', body: 'a' })).status).toBe(415)
})

test.each([
  [routeWith(optionalBody(json(z.string()))), 'make the schema optional'],
  [routeWith(media({ a: optionalBody(text()) })), 'Put it around the media()'],
  [routeWith(null, optionalBody(text())), 'which is for requests'],
])('a misplaced one is a mistake in the definition (%#)', (route, message) => {
  expect(() => implement({ route }, { route: () => ({ status: 200 }) })).toThrow(message)
})
