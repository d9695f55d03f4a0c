import { EventEmitter, once } from 'node:events'
import { createServer, request } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { Controller, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { createClient } from '@routelock/client'
import { binary, defineRoute, ndjson, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetch } from '@routelock/server-adapter/fetch'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { decorate, PLATFORMS } from '../../../test/support/nest.ts'
import { get } from '../../../test/support/routes.ts'
import { adapters, fetchAt, listen, listenFor } from '../../../test/support/servers.ts'

const routes = {
  write: defineRoute({ method: 'POST', path: '/writes', body: z.int(), responses: { 201: z.int() } }),
  feed: defineRoute({ method: 'GET', path: '/feed', responses: { 200: sse({ written: z.int() }) } }),
}

/** One instance's handlers, over a log that all instances share. */
function instanceOf(log, changes) {
  const state = { signals: [], writing: 0, isOver: false }
  async function* follow(from, signal) {
    for (let at = from; ; at++) {
      while (at >= log.length) await once(changes, 'change', { signal })
      yield { event: 'written', data: log[at], id: `${at + 1}` }
    }
  }
  const handlers = {
    async write({ body }) {
      state.writing++
      await sleep(15 + (body % 20))
      if (state.isOver) throw new Error('The database has been closed')
      log.push(body)
      changes.emit('change')
      state.writing--
      return { status: 201, body }
    },
    feed({ lastEventId = '0', signal }) {
      state.signals.push(signal)
      return { status: 200, body: follow(Number(lastEventId), signal) }
    },
  }
  return { state, handlers }
}

/** Once `drain` resolves, every connection goes, as with the process. */
const draining = (adapter) => async (handlers, options) => {
  const service = implement(routes, handlers, options)
  const server = createServer(await adapters[adapter](service)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const stop = () => service.drain().then(() => server.close().closeAllConnections())
  return { port: server.address().port, stop }
}

const onNest = (platform) => async (handlers, options) => {
  class Routes {}
  for (const [name, route] of Object.entries(routes)) {
    Routes.prototype[name] = (input) => handlers[name](input)
    decorate(Routes, name, Implement(route))
  }
  Controller('api')(Routes)
  class Root {}
  Module({ imports: [RoutelockModule.forRoot(options)], controllers: [Routes] })(Root)
  const app = await NestFactory.create(Root, new PLATFORMS[platform](), { logger: false })
  await app.listen(0, '127.0.0.1')
  return { port: app.getHttpServer().address().port, stop: () => app.close() }
}

async function onFastify(handlers, options) {
  const app = Fastify().register(toFastifyPlugin(implement(routes, handlers, options)), { prefix: '/api' })
  await app.listen({ port: 0, host: '127.0.0.1' })
  return { port: app.server.address().port, stop: () => app.close() }
}

const hosts = {
  Node: draining('node'),
  Express: draining('express 5 with parsers'),
  Hono: draining('hono'),
  'Fastify, by drain()': draining('fastify'),
  'Fastify, by close()': onFastify,
  'Nest on Express': onNest('express'),
  'Nest on Fastify': onNest('fastify'),
}

/** Passes each request to the first port in the list, and tries nothing again. */
const proxyTo = (ports) =>
  listen((incoming, outgoing) => {
    const { method, url: path, headers } = incoming
    const passed = request({ host: '127.0.0.1', port: ports[0], method, path, headers }, (answer) => {
      outgoing.writeHead(answer.statusCode, answer.headers).flushHeaders()
      answer.on('error', () => outgoing.destroy()).pipe(outgoing)
    })
    incoming.pipe(passed.on('error', () => outgoing.destroy()))
    outgoing.on('close', () => passed.destroy())
  })

test.each(Object.keys(hosts))('a deploy on %s loses no write and no event', async (host) => {
  const [log, changes, errors] = [[], new EventEmitter(), []]
  const [old, next] = [instanceOf(log, changes), instanceOf(log, changes)]
  const options = { onError: (error) => errors.push(error) }
  const [leaving, staying] = [await hosts[host](old.handlers, options), await hosts[host](next.handlers, options)]
  onTestFinished(staying.stop)
  const ports = [leaving.port, staying.port]
  const api = createClient(wretch(`${await proxyTo(ports)}/api`), routes)
  const ids = Array.from({ length: 60 }, (_, id) => id)

  async function follow() {
    const events = []
    for await (const { data } of await api.feed({ reconnect: { delay: 5 } }).orThrow())
      if (events.push(data) === ids.length) return events
  }
  const feeds = Promise.all([follow(), follow(), follow()])
  feeds.catch(() => {})
  await vi.waitFor(() => expect(old.state.signals).toHaveLength(3))
  const answers = []
  const write = (from, to) => ids.slice(from, to).map(async (body) => answers.push(await api.write({ body }).orThrow()))
  await Promise.all(write(0, 20))
  const underWay = write(20, 40)
  while (old.state.writing + log.length < 40) await new Promise(setImmediate)

  ports.shift()
  expect(old.state.writing).toBeGreaterThan(0)
  const later = write(40, 60)
  await leaving.stop()
  old.state.isOver = true
  await Promise.all([...underWay, ...later])

  const inOrder = (list) => list.toSorted((a, b) => a - b)
  expect([inOrder(answers), inOrder(log), errors]).toEqual([ids, ids, []])
  expect(await feeds).toEqual([log, log, log])
  expect([old.state.signals.map(({ aborted }) => aborted), next.state.signals.length]).toEqual([[true, true, true], 3])
})

describe.each(['node', 'node over HTTP/2', 'fastify', 'hono'])('on %s, drain', (adapter) => {
  async function serving(route, handler) {
    const service = implement({ route }, { route: handler })
    return { service, url: `${await listenFor(adapter)(await adapters[adapter](service))}/api/` }
  }
  const endless = (item) => () => ({
    status: 200,
    body: new ReadableStream({ start: (controller) => controller.enqueue(item) }),
  })

  test.each([
    ['NDJSON', ndjson(z.int()), 1],
    ['bytes', binary(), new Uint8Array(1)],
  ])('cuts endless %s, open or opened later, so that it is not taken for complete', async (_, kind, item) => {
    const { service, url } = await serving(get({ responses: { 200: kind } }), endless(item))
    const body = (await fetchAt(url)).text()
    body.catch(() => {})
    await Promise.all([service.drain(), service.drain()])
    await expect(body).rejects.toThrow()
    await expect(fetchAt(url).then((response) => response.text())).rejects.toThrow()
  })

  test('lets a download of a stated size finish', async () => {
    const { promise: gate, resolve: open } = Promise.withResolvers()
    async function* data() {
      yield Buffer.from('ab')
      await gate
      yield Buffer.from('cd')
    }
    const handler = () => ({ status: 200, body: { data: data(), size: 4 } })
    const { service, url } = await serving(get({ responses: { 200: binary() } }), handler)
    const response = await fetchAt(url)
    const drained = service.drain()
    expect(await Promise.race([drained, sleep(30, 'waiting')])).toBe('waiting')
    open()
    expect(await Promise.all([response.text(), drained])).toEqual(['abcd', undefined])
  })
})

test('a client that has stopped reading does not keep Fastify from closing', async () => {
  let sent = 0
  function* flood() {
    for (;;) yield { event: 'text', data: `${sent++}`.padEnd(65_536) }
  }
  const route = get({ responses: { 200: sse({ text: z.string() }) } })
  const app = Fastify().register(
    toFastifyPlugin(implement({ route }, { route: () => ({ status: 200, body: flood() }) })),
  )
  await app.listen({ port: 0, host: '127.0.0.1' })
  const socket = connect(app.server.address().port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  socket.pause().write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
  for (let before = -1; !sent || before < sent; await sleep(50)) before = sent
  await app.close()
  expect(app.server.listening).toBe(false)
})

test('closing one Fastify app leaves the service running elsewhere', async () => {
  const [log, changes] = [[], new EventEmitter()]
  const service = implement(routes, instanceOf(log, changes).handlers)
  const api = createClient(wretch('http://local').fetchPolyfill(toFetch(service)), routes)
  const feed = await api.feed({ reconnect: false }).orThrow()
  await (await Fastify().register(toFastifyPlugin(service))).close()
  await api.write({ body: 1 })
  for await (const { data } of feed) if (data) break
  expect(log).toEqual([1])
  await service.drain()
})

describe("a stream's clean-up", () => {
  function feeding(wait) {
    const state = { isClean: false }
    async function* feed(signal) {
      try {
        yield { event: 'written', data: 1 }
        await wait(signal)
      } finally {
        await sleep(20)
        state.isClean = true
      }
    }
    const handlers = { feed: ({ signal }) => ({ status: 200, body: feed(signal) }) }
    return { state, service: implement({ feed: routes.feed }, handlers) }
  }
  const untilLeft = (signal) => once(signal, 'abort')
  async function begin(answer) {
    const reader = (await answer).body.pipeThrough(new TextDecoderStream()).getReader()
    while (!(await reader.read()).value.includes('written'));
  }

  test.each([
    ['is waited for', untilLeft, true],
    ['that never starts does not hold the drain up', () => new Promise(() => {}), false],
  ])('%s', async (_, wait, isClean) => {
    const { state, service } = feeding(wait)
    await begin(toFetch(service)('http://local/feed'))
    await service.drain()
    expect(state.isClean).toBe(isClean)
  })

  test('is waited for when Fastify closes', async () => {
    const { state, service } = feeding(untilLeft)
    const app = Fastify().register(toFastifyPlugin(service))
    await begin(fetch(`${await app.listen({ host: '127.0.0.1', port: 0 })}/feed`))
    await app.close()
    expect(state.isClean).toBe(true)
  })
})
