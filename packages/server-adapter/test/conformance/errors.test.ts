import { createReadStream } from 'node:fs'
import { binary } from '@routelock/contracts'
import { defineGuard } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, serve } from '../../../../test/support/servers.ts'

class Missing extends Error {}
const Problem = z.object({ message: z.string() })
const throwing = (error) => () => {
  throw error
}
const known = defineGuard(() => ({ context: { user: 'ann' }, headers: { 'x-request-id': '7' } }))

describe.each(adapterNames)('on %s, mapError', (adapter) => {
  const serving = (route, handler, options) => serve(adapter, { route }, { route: handler }, options)

  test('answers what a handler or guard throws, with the context, and validates a declared status', async () => {
    const route = get({ responses: { 204: null, 404: Problem } })
    const mapError = (error, { name, context }) =>
      error instanceof Missing ? { status: 404, body: { message: `${name} ${context.user}`, secret: 1 } } : undefined
    for (const [handler, guards] of [
      [throwing(new Missing()), [known]],
      [() => ({ status: 204 }), [known, defineGuard(throwing(new Missing()))]],
    ]) {
      const { raw, errors } = await serving(route, handler, { guards, mapError })
      const { status, json, headers } = await raw('/')
      expect([status, json, headers['x-request-id'], errors]).toEqual([404, { message: 'route ann' }, '7', []])
    }
  })

  test('sends a status that the route does not declare as it is', async () => {
    const mapError = () => ({ status: 409, body: { why: 1 }, headers: { 'content-length': '1', 'retry-after': '2' } })
    const { raw } = await serving(get(), throwing(new Error()), { mapError })
    expect(await raw('/')).toMatchObject({ status: 409, json: { why: 1 }, headers: { 'retry-after': '2' } })
  })

  test("gives a crash or a broken reply the shape of the route's own 500, and onError still gets it", async () => {
    const route = get({ responses: { 200: z.int(), 500: Problem } })
    const mapError = () => ({ status: 500, body: { message: 'Sorry' } })
    for (const [handler, message] of [
      [throwing(new Error('disk')), 'disk'],
      [() => ({ status: 200, body: 'one' }), 'breaks its contract'],
    ]) {
      const { api, errors } = await serving(route, handler, { mapError })
      expect(await api.route()).toMatchObject({ status: 500, body: { message: 'Sorry' } })
      expect(errors).toMatchObject([{ message: expect.stringContaining(message) }])
    }
  })

  test('leaves a 500 that reveals nothing if it gives nothing, throws, or breaks the contract', async () => {
    const error = new Error('secret')
    for (const [mapError, count] of [
      [() => undefined, 1],
      [throwing(error), 1],
      [throwing(new Error('secret too')), 2],
      [async () => ({ status: 404, body: 'secret' }), 2],
      [() => ({ body: 'secret' }), 2],
    ]) {
      const route = get({ responses: { 204: null, 404: Problem } })
      const { raw, errors } = await serving(route, throwing(error), { mapError })
      const { status, text } = await raw('/')
      expect([status, text.includes('secret'), errors.length, errors.at(-1)]).toEqual([500, false, count, error])
    }
  })

  test('sees a file that cannot be opened, and no invalid request', async () => {
    const route = post({ body: z.int(), responses: { 200: binary(), 404: null } })
    const handler = () => ({ status: 200, body: createReadStream(`${import.meta.filename}.missing`) })
    const mapError = ({ code }) => ({ status: code === 'ENOENT' ? 404 : 418 })
    const { raw, errors } = await serving(route, handler, { mapError })
    expect([(await raw('/', jsonPost('1'))).status, (await raw('/', jsonPost('"a"'))).status]).toEqual([404, 400])
    expect(errors).toEqual([])
  })

  test('is joined by onError and onInvalidRequest in getting the context', async () => {
    const users = []
    const hook = (_, { context }) => void users.push(context.user)
    const options = { guards: [known], onError: hook, onInvalidRequest: hook }
    const { raw } = await serving(post({ body: z.int() }), throwing(new Error()), options)
    const answers = [await raw('/', jsonPost('1')), await raw('/', jsonPost('"a"'))]
    expect(answers.map(({ status, headers }) => `${status} ${headers['x-request-id']}`)).toEqual(['500 7', '400 7'])
    expect(users).toEqual(['ann', 'ann'])
  })
})
