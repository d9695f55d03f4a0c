import { createClient, send } from '@routelock/client'
import { expect, test, vi } from 'vitest'
import { get } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

test('an unknown option of a call or a client is warned of once, and still goes to fetch', async () => {
  const [{ http }, onWarning, seen] = [await scripted([204]), vi.fn(), vi.fn()]
  const api = createClient(http, { ping: get() }, { onWarning, onErorr() {} })
  const middlewares = [(next) => (url, options) => seen(options.timout) ?? next(url, options)]
  for (const timout of [5, 6]) await api.ping({}, { timout, middlewares })
  expect(seen.mock.calls).toEqual([[5], [6]])
  expect(onWarning.mock.calls.flat()).toEqual([
    'Route GET /: the unknown option onErorr goes to fetch',
    'Route GET /: the unknown option timout goes to fetch',
  ])
})

test("the options of fetch, of streams and of the instance's own are known", async () => {
  const [{ http }, onWarning] = [await scripted([204]), vi.fn()]
  const options = {
    cache: 'no-store',
    referrerPolicy: 'origin',
    next: {},
    reconnect: false,
    timeout: 9000,
    tenant: 'a',
  }
  expect((await send(http.options({ tenant: undefined }), get(), {}, { ...options, onWarning })).status).toBe(204)
  expect(onWarning).not.toHaveBeenCalled()
})
