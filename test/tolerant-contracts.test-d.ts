import type { RouteResult } from '@routelock/client'
import { defineRoute, type RouteBody, sse, tolerant } from '@routelock/contracts'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'

const Chunk = z.object({ delta: z.string() })

test("a tolerant body stays closed, and '2xx' is a success under the other statuses", () => {
  const route = defineRoute({ method: 'POST', path: '/', responses: { 201: tolerant(Chunk), '2xx': z.string() } })
  expectTypeOf<RouteBody<typeof route, 201>>().toEqualTypeOf<{ delta: string }>()
  expectTypeOf<RouteBody<typeof route, 202>>().toEqualTypeOf<string>()
  type Successes = Extract<RouteResult<typeof route>, { ok: true }>
  expectTypeOf<Successes['body']>().toEqualTypeOf<{ delta: string } | string>()
  expectTypeOf<Extract<Extract<Successes, { body: string }>['status'], 200 | 201 | 300>>().toEqualTypeOf<200>()
})

test("'*' is any event, and only a declared event can be text", () => {
  const route = defineRoute({ method: 'GET', path: '/', responses: { 200: tolerant(sse({ '*': Chunk })) } })
  expectTypeOf<RouteBody<typeof route, 200>>().toEqualTypeOf<
    AsyncIterable<{ event: string; data: { delta: string }; id?: string }>
  >()
  // @ts-expect-error
  sse({ log: z.string() }, { text: ['other'] })
})
