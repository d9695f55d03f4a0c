// Sends and reads one stream over loopback each time it is asked, and answers with the CPU that both ends took.
import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { createClient } from '@routelock/client'
import { defineRoute, ndjson, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toNodeListener } from '@routelock/server-adapter/node'
import { createParser } from 'eventsource-parser'
import Fastify from 'fastify'
import wretch from 'wretch'
import * as z from 'zod'

const [kind, server, count] = process.argv.slice(2) as ['SSE' | 'NDJSON', keyof typeof SERVERS, string]
const COUNT = Number(count)

const Tick = z.object({ n: z.int(), text: z.string() })
const routes = {
  SSE: defineRoute({ method: 'GET', path: '/SSE', responses: { 200: sse({ tick: Tick }) } }),
  NDJSON: defineRoute({ method: 'GET', path: '/NDJSON', responses: { 200: ndjson(Tick) } }),
}

async function* ticks() {
  for (let n = 0; n < COUNT; n++) yield { n, text: 'a token' }
}

async function* events() {
  for (let n = 0; n < COUNT; n++) yield { event: 'tick' as const, data: { n, text: 'a token' } }
}

const service = implement(routes, {
  SSE: () => ({ status: 200, body: events() }),
  NDJSON: () => ({ status: 200, body: ticks() }),
})

async function writeByHand(response: ServerResponse): Promise<void> {
  response.writeHead(200, { 'content-type': kind === 'SSE' ? 'text/event-stream' : 'application/x-ndjson' })
  for await (const tick of ticks()) {
    const json = JSON.stringify(Tick.parse(tick))
    if (!response.write(kind === 'SSE' ? `event: tick\ndata: ${json}\n\n` : `${json}\n`)) await once(response, 'drain')
  }
  response.end()
}

const SERVERS = {
  'by hand': (): RequestListener => (_, response) => writeByHand(response),
  node: () => toNodeListener(service),
  async Fastify() {
    const app = Fastify()
    await app.register(toFastifyPlugin(service))
    await app.ready()
    return app.routing
  },
  fetch: () => getRequestListener(toFetchHandler(service), { overrideGlobalObjects: false }),
}

function lineSplitter(onLine: (line: string) => void): { feed(text: string): void } {
  let rest = ''
  return {
    feed(text) {
      const lines = (rest + text).split('\n')
      rest = lines.pop() as string
      for (const line of lines) onLine(line)
    },
  }
}

/** Each reader gives the sum of the numbers that it got. */
async function readByHand(origin: string): Promise<number> {
  let sum = 0
  const take = (json: string) => {
    sum += Tick.parse(JSON.parse(json)).n
  }
  const parser = kind === 'SSE' ? createParser({ onEvent: ({ data }) => take(data) }) : lineSplitter(take)
  const decoder = new TextDecoder()
  for await (const chunk of (await fetch(`${origin}/${kind}`)).body ?? [])
    parser.feed(decoder.decode(chunk, { stream: true }))
  return sum
}

async function readTyped(origin: string): Promise<number> {
  const api = createClient(wretch(origin), routes)
  let sum = 0
  if (kind === 'SSE') for await (const { data } of await api.SSE().orThrow()) sum += data.n
  else for await (const { n } of await api.NDJSON().orThrow()) sum += n
  return sum
}

const listening = createServer(await SERVERS[server]()).listen(0, '127.0.0.1')
await once(listening, 'listening')
const origin = `http://127.0.0.1:${(listening.address() as AddressInfo).port}`

process.on('disconnect', () => process.exit())
process.on('message', async () => {
  const before = process.cpuUsage()
  const sum = await (server === 'by hand' ? readByHand : readTyped)(origin)
  const { user, system } = process.cpuUsage(before)
  if (sum !== (COUNT * (COUNT - 1)) / 2) throw new Error('Some items did not arrive')
  process.send?.((user + system) / COUNT)
})
process.send?.(0)
