import { send } from '@routelock/client'
import { defineRoute, extensible, narrow, type Received, type Schema, sse } from '@routelock/contracts'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'

const routeFor = <S extends Schema>(schema: S) =>
  defineRoute({ method: 'GET', path: '/', extensible: true, responses: { 200: schema } })
const http = wretch()

const names: string[] = ['a', 'b']
const Transformed = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a') }).transform(() => 1),
  z.object({ kind: z.literal('b') }).transform(() => ({ type: 'b' })),
])
const Lists = z.object({
  mapped: z.union(names.map((name) => z.literal(name))),
  listed: z.literal(names),
  branded: z.literal(['a', 'b']).brand('Name'),
  brandedMembers: z.union([z.literal('a').brand('A'), z.literal('b').brand('B')]),
  brandedUnion: z.union([z.literal('a'), z.literal('b')]).brand('Name'),
  brandedEnum: z.enum(['a', 'b']).brand('Name'),
  transformed: Transformed,
  single: z.literal('a').brand('Name'),
  orAny: z.union([z.literal('a'), z.literal('b'), z.string()]),
})

test('the type has an unknown member wherever one can arrive, and not where none can', async () => {
  const body = await send(http, routeFor(Lists)).orThrow()
  const unknown = { unknown: 'c' }
  expectTypeOf(unknown).toExtend<typeof body.mapped>()
  expectTypeOf(unknown).toExtend<typeof body.listed>()
  expectTypeOf(unknown).toExtend<typeof body.branded>()
  expectTypeOf(unknown).toExtend<typeof body.brandedMembers>()
  expectTypeOf(unknown).toExtend<typeof body.brandedUnion>()
  expectTypeOf(unknown).toExtend<typeof body.brandedEnum>()
  expectTypeOf({ kind: unknown, unknown: {} }).toExtend<typeof body.transformed>()
  expectTypeOf(body.single).toExtend<string>()
  expectTypeOf(body.orAny).toEqualTypeOf<string>()
  const Marked = extensible(Transformed)
  expectTypeOf({ kind: unknown, unknown: {} }).toExtend<Received<typeof Marked>>()
})

const Row = z.object({ id: z.int(), title: z.string() })

test('a mask looks into events, and into a list that contains itself', async () => {
  type Rows = (z.output<typeof Row> | Rows)[]
  const Rows: z.ZodType<Rows, Rows> = z.lazy(() => z.array(z.union([Row, Rows])))
  const nested = narrow(defineRoute({ method: 'GET', path: '/', responses: { 200: Rows } }), { 200: { id: true } })
  const [first] = await send(http, nested).orThrow()
  expectTypeOf<Exclude<typeof first, unknown[] | undefined>>().toEqualTypeOf<{ id: number }>()
  const stream = defineRoute({ method: 'GET', path: '/', responses: { 200: sse({ row: Row }) } })
  for await (const event of await send(http, narrow(stream, { 200: { event: true, data: { id: true } } })).orThrow())
    expectTypeOf(event).toEqualTypeOf<{ event: 'row'; data: { id: number } }>()
})
