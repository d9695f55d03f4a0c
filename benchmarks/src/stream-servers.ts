// Servers that write a stream at full speed for a second, and tell how long their event loop went without a turn.
import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { binary, defineRoute, ndjson, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { toNodeListener } from '@routelock/server-adapter/node'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import * as z from 'zod'

const Tick = z.object({ n: z.int(), text: z.string() })
const routes = {
  SSE: defineRoute({ method: 'GET', path: '/SSE', responses: { 200: sse({ tick: Tick }) } }),
  NDJSON: defineRoute({ method: 'GET', path: '/NDJSON', responses: { 200: ndjson(Tick) } }),
  binary: defineRoute({ method: 'GET', path: '/binary', responses: { 200: binary() } }),
  longest: defineRoute({
    method: 'GET',
    path: '/longest',
    responses: { 200: z.object({ clock: z.number(), cpu: z.number() }) },
  }),
}

/** The most milliseconds between two turns of the event loop, during the last stream. */
let longest = { clock: 0, cpu: 0 }

/** On a busy machine the clock also counts other processes, and the CPU time of this thread does not. */
function times(): typeof longest {
  const { user, system } = process.threadCpuUsage()
  return { clock: performance.now(), cpu: (user + system) / 1000 }
}

async function* forASecond<Item>(item: Item): AsyncGenerator<Item> {
  const start = performance.now()
  let last = times()
  function noteTurn(): void {
    const now = times()
    longest = { clock: Math.max(longest.clock, now.clock - last.clock), cpu: Math.max(longest.cpu, now.cpu - last.cpu) }
    last = now
  }
  let immediate = setImmediate(function turn() {
    noteTurn()
    immediate = setImmediate(turn)
  })
  longest = { clock: 0, cpu: 0 }
  while (performance.now() - start < 1000) yield item
  clearImmediate(immediate)
  noteTurn()
}

const tick = { n: 1, text: 'a token' }
const service = implement(routes, {
  SSE: () => ({ status: 200, body: forASecond({ event: 'tick' as const, data: tick }) }),
  NDJSON: () => ({ status: 200, body: forASecond(tick) }),
  binary: () => ({ status: 200, body: forASecond(new Uint8Array(16_384)) }),
  longest: () => ({ status: 200, body: longest }),
})

export const STREAMING: Record<string, () => RequestListener | Promise<RequestListener>> = {
  node: () => toNodeListener(service),
  Express: () => express().use(toExpressMiddleware(service)),
  async Fastify() {
    const app = Fastify()
    await app.register(toFastifyPlugin(service))
    await app.ready()
    return app.routing
  },
  Hono: () =>
    getRequestListener(new Hono().use('/*', toHonoMiddleware(service)).fetch, { overrideGlobalObjects: false }),
  fetch: () => getRequestListener(toFetchHandler(service), { overrideGlobalObjects: false }),
}
