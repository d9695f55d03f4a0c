import { onDeprecation, send } from '@routelock/client'
import { defineGroup } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { adapterNames, listen, serve } from '../../../../test/support/servers.ts'

const deprecation = { since: '2023-06-30T23:59:59Z', sunset: '2024-07-01', link: 'https://example.com/é?a=%20<b>' }
const LINK = 'https://example.com/%C3%A9?a=%20%3Cb%3E'
const query = z.object({ n: z.int().optional() })
const route = defineGroup({ deprecation }).route({ method: 'GET', path: '/', query, responses: { 204: null } })
const handlers = { route: () => ({ status: 204, headers: { link: '</?n=2>; rel="next"' } }) }

test.each(adapterNames)('on %s, every answer of a deprecated route says so', async (adapter) => {
  const { raw } = await serve(adapter, { route }, handlers)
  const notice = { deprecation: '@1688169599', sunset: 'Mon, 01 Jul 2024 00:00:00 GMT' }
  expect((await raw('/?n=a')).headers).toMatchObject({ ...notice, link: `<${LINK}>; rel="deprecation"` })
  for (const _ of [1, 2])
    expect((await raw('/')).headers).toMatchObject({
      ...notice,
      link: `</?n=2>; rel="next", <${LINK}>; rel="deprecation"`,
    })
})

test('a page on another origin may read the notice', async () => {
  const { raw } = await serve('node', { route }, handlers, {}, { cors: { origin: '*' } })
  expect((await raw('/')).headers['access-control-expose-headers']).toBe('deprecation, sunset, link')
})

test('a client that was built before the notice reports its first call, and no other', async () => {
  const other = get({ path: '/other' })
  const { url } = await serve('node', { route, other }, { ...handlers, other: handlers.route })
  const report = vi.fn()
  const http = wretch(url).middlewares([onDeprecation(report)])
  const old = get()
  for (const called of [old, old, other]) await send(http, called).orThrow()
  const dates = { since: new Date(deprecation.since), sunset: new Date(deprecation.sunset) }
  expect(report.mock.calls).toEqual([[{ route: old, template: '/', ...dates, link: LINK }]])
})

const JULY = new Date('2027-07-01T08:00:00Z')
const inContract = { since: new Date(deprecation.since), sunset: new Date(deprecation.sunset) }

test.each([
  [{ sunset: 'Thu Jul  1 08:00:00 2027' }, { ...inContract, sunset: JULY }],
  [{ sunset: 'Thursday, 01-Jul-27 08:00:00 GMT' }, { ...inContract, sunset: JULY }],
  [{ sunset: '2027-07-01T10:00:00+02:00' }, { ...inContract, sunset: JULY }],
  [{ deprecation: 'Thu, 01 Jul 2027 08:00:00 GMT' }, { ...inContract, since: JULY }],
  [{ deprecation: 'true', sunset: 'soon' }, inContract],
  [{ deprecation: '1', sunset: '0' }, inContract],
])("another server's %j is read in GMT, or leaves the contract's dates", async (headers, dates) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(vi.unstubAllEnvs)
  const url = await listen((_, response) => response.writeHead(204, headers).end())
  const report = vi.fn()
  await send(wretch(url).middlewares([onDeprecation(report)]), route).orThrow()
  expect(report.mock.calls).toMatchObject([[dates]])
})

test.each([
  [{ since: 'tomorrow' }, 'since must be a date'],
  [{ since: '2027-02-30' }, 'since must be a date'],
  [{ since: '2027-01-01T10:00' }, 'since must be a date'],
  [{ since: new Date() }, 'since must be a date'],
  [{ sunset: '2027-01-01' }, 'since must be a date'],
  [{ since: '2027-01-01', sunset: '2027-13-01' }, 'sunset must be a date'],
  [{ since: '2027-01-02', sunset: '2027-01-01' }, 'sunset is before'],
  [{ since: '2027-01-01', link: 'see the wiki' }, 'link must be a URL'],
])('%j is a mistake in the definition', (deprecation, message) => {
  expect(() => implement({ route: get({ deprecation }) }, handlers)).toThrow(
    `Route route, GET /: deprecation.${message}`,
  )
})
