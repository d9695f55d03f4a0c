import { send } from '@routelock/client'
import { defineRoute, extensible, narrow, ndjson, type Received, response, type Sent } from '@routelock/contracts'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import * as mini from 'zod/mini'

const Time = z.codec(z.int(), z.date(), { decode: (ms) => new Date(ms), encode: Number })
const State = extensible(z.enum(['open', 'closed']))
const Item = extensible(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('note'), at: Time }),
    z.object({ kind: z.literal('vote'), up: z.boolean() }),
  ]),
)

test('a sender has only the members, and a receiver the unknown one too', () => {
  const Issue = z.object({ state: State.optional(), level: extensible(mini.literal([1, 2])), items: z.array(Item) })
  expectTypeOf<Sent<typeof Issue>['state']>().toEqualTypeOf<'open' | 'closed' | undefined>()
  expectTypeOf<Sent<typeof Issue>['items'][number]>().toExtend<{ kind: 'note'; at: Date } | { kind: 'vote' }>()
  expectTypeOf<Received<typeof Issue>['level']>().toEqualTypeOf<1 | 2 | { unknown: number }>()
  mini.optional(extensible(mini.enum(['a']))).parse('a')
  // @ts-expect-error
  extensible(z.union([z.string(), z.int()]))
})

test('known members narrow, and a switch must handle the unknown one', () => {
  const [state, item] = [State.parse(''), Item.parse({})]
  switch (state) {
    case 'open':
    case 'closed':
      expectTypeOf(state).toEqualTypeOf<'open' | 'closed'>()
      break
    default:
      expectTypeOf(state.unknown).toEqualTypeOf<string>()
  }
  switch (item.kind) {
    case 'note':
      expectTypeOf(item.at).toEqualTypeOf<Date>()
      break
    case 'vote':
      break
    default:
      expectTypeOf(item.kind.unknown).toEqualTypeOf<string>()
      expectTypeOf(item.unknown).toEqualTypeOf<Record<string, unknown>>()
  }
})

test('a narrowed route has just the fields in its mask', async () => {
  const Issue = z.object({ id: z.int(), at: Time, author: z.object({ name: z.string(), age: z.int() }).nullish() })
  const page = response({
    body: z.object({ items: z.array(Issue), next: z.int() }),
    headers: z.object({ etag: z.string() }),
  })
  const route = defineRoute({ method: 'GET', path: '/', responses: { 200: page, 206: ndjson(Issue), 404: z.string() } })
  const result = await send(
    wretch(),
    narrow(route, { 200: { items: { at: true, author: { name: true } } }, 206: { id: true } }),
  )
  if (result.status === 200) {
    expectTypeOf(result.body).toEqualTypeOf<{ items: { at: Date; author?: { name: string } | null | undefined }[] }>()
    expectTypeOf(result.headers.etag).toEqualTypeOf<string>()
  }
  if (result.status === 206) expectTypeOf(result.body).toEqualTypeOf<AsyncIterable<{ id: number }>>()
  if (result.status === 404) expectTypeOf(result.body).toEqualTypeOf<string>()
  // @ts-expect-error
  narrow(route, { 200: { items: { id: true, author: { name: true, nmae: true } } } })
  // @ts-expect-error
  narrow(route, { 200: { next: true }, 201: { id: true } })
})
