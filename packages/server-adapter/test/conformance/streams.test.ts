import { once } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { ndjson, sse } from '@routelock/contracts'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'
import { adapterNames, serve } from '../../../../test/support/servers.ts'

sampleInQuickRun()

const Row = z.object({ at: z.date(), text: z.string() })
const row = { at: new Date(1), text: 'a\r\n\nevent: forged\ndata: 1\n\n😀' }
const kinds = [
  ['sse', sse({ row: Row }), (data) => ({ event: 'row', data })],
  ['ndjson', ndjson(Row), (data) => data],
]

const streaming = (adapter, kind, generate, options = {}) =>
  serve(
    adapter,
    { feed: get({ responses: { 200: kind } }) },
    { feed: (input) => ({ status: 200, body: generate(input) }) },
    options,
  )

describe.each(adapterNames)('streams on %s', (adapter) => {
  describe.each(kinds)('%s', (_, kind, item) => {
    test('items arrive typed and stripped, and line breaks in them forge nothing', async () => {
      const { api } = await streaming(adapter, kind, () => [item({ ...row, secret: 1 }), item(row)])
      expect(await Array.fromAsync(await api.feed().orThrow())).toEqual([item(row), item(row)])
    })

    test.each(['break', 'abort'])('%s fires the signal and runs finally', async (how) => {
      const finished = Promise.withResolvers()
      const { api, errors } = await streaming(adapter, kind, async function* ({ signal }) {
        try {
          yield item(row)
          await once(signal, 'abort')
          yield item(row)
        } finally {
          finished.resolve(signal.aborted)
        }
      })
      const controller = new AbortController()
      const loop = async () => {
        for await (const _ of await api.feed({}, { signal: controller.signal }).orThrow()) {
          if (how === 'break') break
          controller.abort()
        }
      }
      expect(await loop().catch(({ status }) => status)).toBe(how === 'abort' ? 'aborted' : undefined)
      expect(await finished.promise).toBe(true)
      expect(errors).toEqual([])
    })

    test('a slow reader makes the handler wait', async () => {
      let made = 0
      const { api } = await streaming(adapter, kind, function* () {
        for (; made < 5000; made++) yield item({ ...row, text: 'x'.repeat(50_000) })
      })
      const items = (await api.feed().orThrow())[Symbol.asyncIterator]()
      await items.next()
      for (let before = -1; before !== made; await delay(60)) before = made
      expect(made).toBeLessThan(1000)
      await items.return()
    })

    test.each([
      ['throws', () => Promise.reject(new Error('secret'))],
      ['yields a wrong item', () => item({ text: 'secret' })],
    ])('a handler that %s never looks like a clean end', async (_, fail) => {
      const { api, raw, errors } = await streaming(adapter, kind, async function* () {
        yield item(row)
        yield fail()
      })
      await expect(Array.fromAsync(await api.feed().orThrow())).rejects.toMatchObject({ status: 'network' })
      expect(errors).toHaveLength(1)
      expect((await raw('/')).text).not.toContain('secret')
    })

    test('a silent stream sends keep-alives, and outlives the timeout', async () => {
      const { api, raw } = await streaming(
        adapter,
        kind,
        async function* () {
          await delay(60)
          yield item(row)
        },
        { keepAlive: 5 },
      )
      expect((await raw('/')).text).toMatch(kind.kind === 'sse' ? /\n:\n\n/ : /^\n/)
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
      const items = await api.feed({}, { timeout: 2000 }).orThrow()
      vi.advanceTimersByTime(2001)
      vi.useRealTimers()
      expect(await Array.fromAsync(items)).toEqual([item(row)])
    })
  })

  test('an id or event name cannot forge a field', async () => {
    for (const bad of [{ id: '1\ndata: 2' }, { id: '1\r' }, { event: 'a\ndata: 2' }]) {
      const { raw, errors } = await streaming(adapter, sse({ a: z.int() }), () => [{ event: 'a', data: 1, ...bad }])
      expect((await raw('/')).text).not.toContain('data')
      expect(errors).toHaveLength(1)
    }
  })

  test('the handler gets the last event id', async () => {
    const { api } = await streaming(adapter, sse({ a: z.string() }), ({ lastEventId }) => [
      { event: 'a', data: lastEventId, id: 'ü' },
    ])
    expect(await Array.fromAsync(await api.feed({}, { lastEventId: 'é😀' }).orThrow())).toEqual([
      { event: 'a', data: 'é😀', id: 'ü' },
    ])
  })

  test('the keep-alive timer stops when the client leaves', async () => {
    const [started, stopped] = [vi.spyOn(globalThis, 'setInterval'), vi.spyOn(globalThis, 'clearInterval')]
    const { api } = await streaming(
      adapter,
      sse({ a: z.int() }),
      async function* () {
        yield { event: 'a', data: 1 }
        await new Promise(() => {})
      },
      { keepAlive: 12_345 },
    )
    for await (const _ of await api.feed().orThrow()) break
    const timer = started.mock.results[started.mock.calls.findIndex(([, wait]) => wait === 12_345)].value
    await vi.waitFor(() => expect(stopped.mock.calls.some(([cleared]) => cleared === timer)).toBe(true))
    vi.restoreAllMocks()
  })
})

describe.each(adapterNames)('batches on %s', (adapter) => {
  const route = get({ responses: { 200: ndjson(z.int()) } })

  test('an item goes out while the handler is waiting for the next, alone or after many', async () => {
    const arrived = [Promise.withResolvers(), Promise.withResolvers()]
    async function* rows() {
      yield 0
      await arrived[0].promise
      for (let count = 0; count < 5000; count++) yield -1
      yield 1
      await arrived[1].promise
    }
    const { api } = await serve(adapter, { route }, { route: () => ({ status: 200, body: rows() }) })
    let count = 0
    for await (const row of await api.route().orThrow()) {
      arrived[row]?.resolve()
      count++
    }
    expect(count).toBe(5002)
  })

  test('items that are asked for together come in order', async () => {
    const { api } = await serve(adapter, { route }, { route: () => ({ status: 200, body: [1, 2, 3] }) })
    const items = (await api.route().orThrow())[Symbol.asyncIterator]()
    const steps = await Promise.all(Array.from({ length: 4 }, () => items.next()))
    expect(steps.map(({ value }) => value)).toEqual([1, 2, 3, undefined])
  })
})
