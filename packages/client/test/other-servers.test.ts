// Habits that a Routelock server does not have.
import { onDeprecation, send } from '@routelock/client'
import { sse } from '@routelock/contracts'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

const responses = { 200: sse({ message: z.int() }) }
const batch = (text) => [200, text, { 'content-type': 'text/event-stream' }]

async function read(answers, route = get({ responses }), options = {}) {
  const { http, requests } = await scripted(...answers)
  const events = await Array.fromAsync(await send(http, route, {}, options).orThrow(), ({ data }) => data)
  return [events, requests.map(({ headers }) => headers['last-event-id'])]
}

test('a stream that has sent retry: and an id is opened again after its end, until a 204', async () => {
  const quiet = Array(10).fill(batch(''))
  const answers = [batch('retry: 1\nid: a\ndata: 1\n\n'), ...quiet, batch('id: b\ndata: 2\n\n'), [204]]
  expect(await read(answers)).toEqual([
    [1, 2],
    [undefined, ...Array(11).fill('a'), 'b'],
  ])
})

test.each([
  ['no retry:', 'id: a\ndata: 1\n\n', get, {}],
  ['no id', 'retry: 1\ndata: 1\n\n', get, {}],
  ['a POST', 'retry: 1\nid: a\ndata: 1\n\n', post, {}],
  ['reconnect: false', 'retry: 1\nid: a\ndata: 1\n\n', get, { reconnect: false }],
])('with %s, an end is an end', async (_, text, define, options) => {
  expect(await read([batch(text), [500]], define({ responses }), options)).toEqual([[1], [undefined]])
})

test('the wait is as long as retry: says, and an abort ends it', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout')
  onTestFinished(() => timers.mockRestore())
  const controller = new AbortController()
  const reading = read([batch('retry: 47000\nid: a\ndata: 1\n\n')], undefined, { signal: controller.signal })
  await vi.waitUntil(() => timers.mock.calls.some(([, wait]) => wait === 47_000))
  controller.abort()
  await expect(reading).rejects.toMatchObject({ status: 'aborted' })
})

test.each([
  ['</s>; rel="sunset"', '/s'],
  ['</n>; rel=next, </s,1>;REL=Sunset', '/s,1'],
  ['</s>; rel=sunset, </d>; type="text/html"; rel="help deprecation"', '/d'],
  ['</n>; title="a, <b>; rel=sunset"; rel=next, </x>; rel="no-deprecation"', undefined],
])('the notice for Link: %s has the link %s', async (link, expected) => {
  const { http } = await scripted([204, '', { sunset: 'Fri, 01 Jan 2100 00:00:00 GMT', link }])
  const report = vi.fn()
  await send(http.middlewares([onDeprecation(report)]), get())
  expect(report.mock.calls.map(([notice]) => notice.link)).toEqual([expected])
})
