import { defineRoute, type RouteReply } from '@routelock/contracts'
import { defineGuard, type GuardInput, type HandlerInput } from '@routelock/server-adapter'
import { Implement } from '@routelock/server-adapter/nest'
import { test } from 'vitest'
import * as z from 'zod'

const route = defineRoute({ method: 'POST', path: '/', body: z.string(), responses: { 200: z.int() } })
const other = defineRoute({ method: 'POST', path: '/', body: z.int(), responses: { 200: z.string() } })
const user = defineGuard(() => ({ context: { user: 'ann' } }))
type Input<Context = object> = HandlerInput<typeof route, Context>
type Reply = RouteReply<typeof route>

/** What the compiler hands a method's decorator. */
declare const method: <Given>(given: Given) => [object, string, TypedPropertyDescriptor<Given>]

test('the decorator holds a method to its route', () => {
  Implement(route)(
    ...method(async ({ body }: Input, _request: Request): Promise<Reply> => ({ status: 200, body: body.length })),
  )
  Implement(route, [user])(...method((_: Input<{ user: string }>): Reply => ({ status: 200, body: 1 })))
  // @ts-expect-error: the input of another route
  Implement(route)(...method((_: HandlerInput<typeof other>): Reply => ({ status: 200, body: 1 })))
  // @ts-expect-error: the reply of another route
  Implement(route)(...method((): RouteReply<typeof other> => ({ status: 200, body: '' })))
  // @ts-expect-error: no guard gives a user
  Implement(route)(...method((_: Input<{ user: string }>): Reply => ({ status: 200, body: 1 })))
  // @ts-expect-error: nothing gives what the guard needs
  Implement(route, [defineGuard((_: GuardInput<{ db: object }>) => {})])
})
