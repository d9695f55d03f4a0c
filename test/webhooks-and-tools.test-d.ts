import { McpServer, type ServerContext } from '@modelcontextprotocol/server'
import type { createClient } from '@routelock/client'
import { readWebhook, sendWebhook } from '@routelock/client/webhooks'
import { atVersion, defineRoute, defineWebhook, type UnknownValue } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toTools } from '@routelock/tools'
import { registerTools } from '@routelock/tools/mcp'
import { generateText, type LanguageModel } from 'ai'
import Fastify from 'fastify'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'

const state = z.enum(['a', 'b'])
const paid = defineWebhook({ extensible: true, body: z.object({ type: z.literal('paid'), at: z.date(), state }) })
const voided = defineWebhook({ body: z.object({ type: z.literal('voided'), state }) })
const ping = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })
const module = { paid, more: { voided }, ping, group: { ping }, state }
const options = { id: 'a', secret: '' }

test('a webhook is typed on both sides, and is no route', async () => {
  // @ts-expect-error `at` is missing
  sendWebhook(wretch(), paid, { type: 'paid', state: 'a' }, options)
  // @ts-expect-error a route is no webhook
  sendWebhook(wretch(), ping, undefined, options)
  Fastify().post('/', (request) => readWebhook(module, request, options))
  const event = await readWebhook(module, new Request(''), options)
  if (event.ok && event.body.type === 'paid') {
    expectTypeOf(event.body.state).toEqualTypeOf<'a' | 'b' | UnknownValue<string>>()
    expectTypeOf(await sendWebhook(wretch(), paid, event.body, options).orThrow()).toEqualTypeOf<string>()
  }
  if (event.ok && event.body.type === 'voided') expectTypeOf(event.body.state).toEqualTypeOf<'a' | 'b'>()
  if (!event.ok && event.status === 'undeclared') expectTypeOf(event.id).toEqualTypeOf<string>()
  expectTypeOf<keyof ReturnType<typeof createClient<typeof module>>>().toEqualTypeOf<'ping' | 'group'>()
  implement(module, { ping: () => ({ status: 204 }), group: { ping: () => ({ status: 204 }) } })
  sendWebhook(wretch(), atVersion(module, '2027-01-01').more.voided, { any: 1 }, options)
})

test('tools have the names of their routes', () => {
  const tools = toTools((context: ServerContext) => wretch(context.mcpReq.method), module)
  expectTypeOf<keyof typeof tools>().toEqualTypeOf<'ping' | 'group_ping'>()
  registerTools(new McpServer({ name: 'a', version: '1' }), tools)
})

test('the AI SDK asks for the context that the function of the instance takes', () => {
  const [model, prompt] = ['' as LanguageModel, '']
  generateText({ model, prompt, tools: toTools(wretch(), { ping }) })
  registerTools(new McpServer({ name: 'a', version: '1' }), toTools(wretch(), { ping }))
  const tools = toTools(({ user }: { user: string }) => wretch(user), { ping })
  generateText({ model, prompt, tools, toolsContext: { ping: { user: 'a' } } })
  // @ts-expect-error the context is missing
  generateText({ model, prompt, tools })
  // @ts-expect-error the context is missing
  tools.ping.execute({})
})
