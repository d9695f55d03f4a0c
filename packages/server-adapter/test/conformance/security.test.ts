import {
  defineGuard,
  defineMiddleware,
  enforceSecurity,
  guarded,
  implement,
  needsContext,
} from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { adapterNames, serve } from '../../../../test/support/servers.ts'

const bearer = { type: 'http', scheme: 'bearer' }
const key = { type: 'apiKey', in: 'header', name: 'x-key' }
const responses = { 200: z.unknown(), 401: z.string(), 403: z.string() }
const secured = (path, security) => get({ path, security, responses })

const schemes = {
  bearer: defineGuard(({ header, scopes }) => {
    const user = header('authorization')
    if (!user) return { status: 401, body: 'bearer' }
    if (scopes.some((scope) => scope !== user)) return { status: 403, body: 'scope' }
    return { context: { user }, headers: { 'x-user': user } }
  }),
  key: defineGuard(({ header }) => (header('x-key') ? { context: { app: 1 } } : { status: 401, body: 'key' })),
}

describe.each(adapterNames)('on %s, enforceSecurity', (adapter) => {
  const routes = {
    open: secured('/open'),
    none: secured('/none', []),
    one: secured('/one', [{ bearer }]),
    both: secured('/both', [{ bearer, key }]),
    either: secured('/either', [{ bearer, key }, { key }]),
    scoped: secured('/scoped', [{ key }, { bearer: { ...bearer, scopes: ['admin'] } }]),
    optional: secured('/optional', [{}, { bearer }]),
  }
  const handlers = Object.fromEntries(
    Object.keys(routes).map((name) => [name, ({ context }) => ({ status: 200, body: context })]),
  )

  test('runs all schemes within an alternative, and any one of the alternatives', async () => {
    const { raw } = await serve(adapter, routes, handlers, { guards: [enforceSecurity(schemes)] })
    const [ann, app] = [{ authorization: 'ann' }, { 'x-key': 'k' }]
    for (const [path, headers, ...expected] of [
      ['/open', ann, 200, {}],
      ['/none', {}, 200, {}],
      ['/one', {}, 401, 'bearer'],
      ['/one', app, 401, 'bearer'],
      ['/one', ann, 200, { user: 'ann' }],
      ['/both', ann, 401, 'key'],
      ['/both', { ...ann, ...app }, 200, { user: 'ann', app: 1 }],
      ['/either', app, 200, { app: 1 }],
      ['/scoped', ann, 403, 'scope'],
      ['/scoped', { authorization: 'admin' }, 200, { user: 'admin' }],
      ['/optional', {}, 200, {}],
      ['/optional', ann, 200, { user: 'ann' }],
    ]) {
      const { status, json } = await raw(path, { headers })
      expect([path, status, json]).toEqual([path, ...expected])
    }
    expect((await raw('/one', { headers: ann })).headers['x-user']).toBe('ann')
  })

  test('lets nobody in whose guard throws or returns false, even where anonymous calls are allowed', async () => {
    for (const check of [() => false, () => ({ statusCode: 401, headers: {} }), () => Promise.reject(new Error())]) {
      const guards = [enforceSecurity({ ...schemes, bearer: defineGuard(check) })]
      expect((await (await serve(adapter, routes, handlers, { guards })).raw('/optional')).status).toBe(500)
    }
  })

  test("adds the guards' cookies and Vary to those of the reply, whose other headers win", async () => {
    const headers = (name) => ({ 'set-cookie': `${name}=1`, vary: name, 'cache-control': name })
    const guards = ['a', 'b'].map((name) =>
      defineGuard(() => ({ headers: { ...headers(name), 'content-length': '9' } })),
    )
    const { raw } = await serve(
      adapter,
      { route: get() },
      { route: () => ({ status: 204, headers: headers('c') }) },
      { guards },
    )
    const answer = await raw('/')
    expect(answer.headers).toMatchObject({ 'set-cookie': ['a=1', 'b=1', 'c=1'], vary: 'a, b, c', 'cache-control': 'c' })
    expect(answer.headers['content-length']).toBeUndefined()
  })

  test('leaves a class its `this`', async () => {
    class Handlers {
      #count = 7
      open() {
        return { status: 200, body: this.#count }
      }
    }
    const { raw } = await serve(adapter, { group: { open: routes.open } }, { group: new Handlers() })
    expect((await raw('/open')).json).toBe(7)
  })
})

test.each([
  [[undefined, 'Basic realm="a"'], 'Basic realm="a"'],
  [['Bearer', 'Basic realm="a"', 'Bearer'], 'Bearer, Basic realm="a"'],
])("a 401 has every alternative's challenge: %j", async (challenges, expected) => {
  const refusing = (challenge) => defineGuard(() => ({ status: 401, headers: { 'WWW-Authenticate': challenge } }))
  const route = get({ security: challenges.map((_, index) => ({ [index]: key })), responses: { 401: null } })
  const guards = [enforceSecurity({ ...challenges.map(refusing) })]
  const { raw } = await serve('node', { route }, { route() {} }, { guards })
  expect((await raw('/')).headers['www-authenticate']).toBe(expected)
})

describe('at start-up', () => {
  const handler = () => ({ status: 200 })
  function warningsFor(route, guards = [], given = handler) {
    const warnings = []
    implement({ route }, { route: given }, { guards, onWarning: (warning) => warnings.push(warning) })
    return warnings
  }

  test('a scheme with no guard is an error, even one that every object has', () => {
    for (const name of ['key', 'constructor'])
      expect(() =>
        warningsFor(secured('/a', [{ [name]: key }, {}]), [enforceSecurity({ bearer: schemes.bearer })]),
      ).toThrow(`Route route, GET /a: enforceSecurity has no guard for its scheme "${name}"`)
    for (const guard of [() => {}, undefined, defineMiddleware((_, next) => next())])
      expect(() => enforceSecurity({ bearer: guard })).toThrow('the guard for bearer')
  })

  test('a route that needs credentials and has no guard gets one warning', () => {
    const route = secured('/a', [{ bearer }])
    for (const guards of [[], [needsContext()], [defineMiddleware((_, next) => next())]])
      expect(warningsFor(route, guards)).toEqual([expect.stringMatching(/GET \/a: .*no guard.*enforceSecurity/)])
    expect(warningsFor(route, [schemes.bearer])).toEqual([])
    expect(warningsFor(route, [], guarded(route, [schemes.bearer], handler))).toEqual([])
    expect(warningsFor(secured('/a', [{ bearer }, {}]))).toEqual([])
  })

  test('a guarded handler that has been wrapped gets a warning that points to middlewares', () => {
    const route = secured('/a')
    const inner = guarded(route, [schemes.bearer], handler)
    expect(warningsFor(route, [], (input) => inner(input))).toEqual([expect.stringContaining('defineMiddleware')])
  })
})
