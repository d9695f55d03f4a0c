import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { W3CTraceContextPropagator } from '@opentelemetry/core'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { createClient } from '@routelock/client'
import { tracing as clientTracing } from '@routelock/client/otel'
import { safeRetry } from '@routelock/client/retry'
import { defineRoute, defineVersion, ndjson } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { tracing } from '@routelock/server-adapter/otel'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { adapterNames, fetchAt, fromFastify, fromFetch, jsonPost, listen, serve } from './support/servers.ts'

const exporter = new InMemorySpanExporter()
const reader = new (class extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
})()
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
propagation.setGlobalPropagator(new W3CTraceContextPropagator())
trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] }))
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
beforeEach(() => exporter.reset())

const tracer = trace.getTracer('test')
const spans = (count) =>
  vi.waitFor(() => {
    expect(exporter.getFinishedSpans()).toHaveLength(count)
    return exporter.getFinishedSpans()
  })
const ofKind = (found, kind) => found.find((span) => span.kind === kind)
const textOf = (found) =>
  JSON.stringify(found.map(({ name, attributes, events, status }) => [name, attributes, events, status]))

const Scores = z.object({ scores: z.record(z.string(), z.enum(['a'])) })
const routes = {
  get: defineRoute({
    method: 'GET',
    params: z.object({ id: z.int() }),
    path: ({ id }) => `/issues/${id}`,
    query: z.object({ token: z.string().optional() }),
    responses: { 200: Scores, 404: null },
  }),
  save: defineRoute({ method: 'POST', path: '/scores', body: Scores, responses: { 204: null } }),
  rows: defineRoute({ method: 'GET', path: '/rows', responses: { 200: ndjson(z.int()) } }),
}
const good = () => ({ status: 200, body: { scores: {} } })

async function start(adapter, handlers = {}, options = {}, adapterOptions = undefined) {
  const all = { get: good, save: () => ({ status: 204 }), rows: good, ...handlers }
  const served = await serve(
    adapter,
    routes,
    all,
    { guards: [tracing({ basePath: '/api' })], ...options },
    adapterOptions,
  )
  return {
    ...served,
    api: createClient(wretch(served.url).fetchPolyfill(fetchAt).middlewares([clientTracing()]), routes),
  }
}

describe.each(adapterNames)('on %s', (adapter) => {
  test('one trace runs from the caller to the handler', async () => {
    const { api, url } = await start(adapter, { get: () => tracer.startSpan('load').end() ?? good() })
    await tracer.startActiveSpan('click', async (span) => {
      await api.get({ params: { id: 7 }, query: { token: 'hunter2' } }).orThrow()
      span.end()
    })
    const found = await spans(4)
    const line = ['click', 'GET /issues/{id}', 'GET /api/issues/{id}', 'load'].map((name) =>
      found.find((span) => span.name === name),
    )
    expect(line.slice(1).map((span) => span.parentSpanContext.spanId)).toEqual(
      line.slice(0, 3).map((span) => span.spanContext().spanId),
    )
    expect(new Set(found.map((span) => span.spanContext().traceId)).size).toBe(1)
    expect(ofKind(found, SpanKind.CLIENT).attributes).toEqual({
      'http.request.method': 'GET',
      'http.response.status_code': 200,
      'url.template': '/issues/{id}',
      'url.full': `${url}/issues/7?token=REDACTED`,
      'server.address': '127.0.0.1',
      'server.port': Number(new URL(url).port),
    })
    expect(ofKind(found, SpanKind.SERVER).attributes).toMatchObject({
      'http.request.method': 'GET',
      'http.response.status_code': 200,
      'http.route': '/api/issues/{id}',
      'url.path': '/api/issues/7',
      'url.scheme': 'http',
    })
    expect(textOf(found)).not.toContain('hunter2')
  })

  test("a stream's span lasts to its end, holds its work, and shows its failure", async () => {
    async function* rows() {
      yield 1
      await new Promise((resolve) => setTimeout(resolve, 5))
      tracer.startSpan('next').end()
      yield 'hunter2'
    }
    await (await start(adapter, { rows: () => ({ status: 200, body: rows() }) })).raw('/rows')
    const [inner, server] = await spans(2)
    expect(inner.parentSpanContext.spanId).toBe(server.spanContext().spanId)
    expect([server.status.code, server.attributes['routelock.places']]).toEqual([SpanStatusCode.ERROR, ['body']])
  })
})

test('a contract failure shows its place, and neither a value nor a key of the sender', async () => {
  const bad = { scores: { 'ann@example.com': 'hunter2' } }
  const { raw } = await start('node', { get: () => ({ status: 200, body: bad }) })
  await raw('/scores', jsonPost(JSON.stringify(bad)))
  await raw('/issues/1')
  const foreign = await listen((_, response) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify(bad)),
  )
  await createClient(wretch(foreign).middlewares([clientTracing()]), routes).get({ params: { id: 1 } })
  const found = await spans(3)
  const shown = ({ attributes: all, status }) => [
    all['routelock.failure'],
    all['routelock.places'],
    all['http.response.status_code'],
    status.code,
  ]
  expect(found.map(shown)).toEqual([
    ['invalid-request', ['body.scores.*'], 400, SpanStatusCode.UNSET],
    ['invalid-response', ['body.scores.*'], 500, SpanStatusCode.ERROR],
    ['invalid-response', ['body.scores.*'], 200, SpanStatusCode.ERROR],
  ])
  expect(textOf(found)).not.toMatch(/hunter2|ann@/)
})

test('the status is the one that mapError gives, and only a 5xx is an error on the server', async () => {
  const get = ({ params }) => Promise.reject(params.id === 1 ? new RangeError('gone') : new TypeError('bug'))
  const { api } = await start(
    'node',
    { get },
    { mapError: (error) => (error instanceof RangeError ? { status: 404 } : undefined) },
  )
  for (const id of [1, 2]) await api.get({ params: { id } })
  const shown = ({ kind, attributes, events }) => [
    SpanKind[kind],
    attributes['http.response.status_code'],
    attributes['error.type'],
    events.length,
  ]
  expect((await spans(4)).map(shown)).toEqual([
    ['SERVER', 404, undefined, 0],
    ['CLIENT', 404, '404', 0],
    ['SERVER', 500, 'TypeError', 1],
    ['CLIENT', 500, '500', 0],
  ])
})

const onHono = (service, options) =>
  new Hono()
    .use((_, next) => next())
    .use(toHonoMiddleware(service, options))
    .onError(async (error, c) => c.text('', await error.statusCode))

describe.each([
  ['Fastify', async (service, options) => fromFastify(Fastify().register(toFastifyPlugin(service, options)))],
  ['Express', (service, options) => express().use(toExpressMiddleware(service, options))],
  ['Hono', (service, options) => fromFetch(onHono(service, options).fetch)],
  ['Hono away from Node', (service, options) => fromFetch((request) => onHono(service, options).fetch(request))],
])('on %s, a forwarded error', (_, mount) => {
  test.each([
    [404, SpanStatusCode.UNSET, undefined],
    [404, SpanStatusCode.UNSET, () => {}],
    [503, SpanStatusCode.ERROR, () => {}],
  ])('has the status that the framework gives it: %i', async (statusCode, code, onError) => {
    const get = () => Promise.reject(Object.assign(new Error('gone'), { statusCode }))
    const service = implement({ get: routes.get }, { get }, { guards: [tracing()], onError })
    await fetch(`${await listen(await mount(service, { forwardErrors: true }))}/issues/1`)
    const [{ attributes, status }] = await spans(1)
    expect([attributes['http.response.status_code'], status.code]).toEqual([statusCode, code])
  })
})

test.each([
  ['its reason', (signal) => signal.reason],
  ['an error around it', (signal) => new Error('The query was cancelled', { cause: signal.reason })],
])('a client that leaves is no server error, if the handler throws %s', async (_, errorFor) => {
  const leaving = new AbortController()
  const get = ({ signal }) =>
    new Promise((_, reject) => {
      signal.addEventListener('abort', () => reject(errorFor(signal)))
      leaving.abort()
    })
  const { url, errors } = await start('node', { get })
  await fetch(`${url}/issues/1`, { signal: leaving.signal }).catch(() => {})
  const [{ status, attributes }] = await spans(1)
  expect([status.code, attributes['http.response.status_code'], errors]).toEqual([SpanStatusCode.UNSET, undefined, []])
})

test.each([
  ['with no attributes', {}, {}],
  ['whose headers it passes on', { 'url.path': '/page' }, { host: 'app.example' }],
])('a call in memory has a span of its own below that of a page %s', async (_, attributes, headers) => {
  const handle = toFetchHandler(implement({ get: routes.get }, { get: good }, { guards: [tracing()] }))
  await tracer.startActiveSpan('GET /page', { kind: SpanKind.SERVER, attributes }, async (span) => {
    await handle(new Request('http://local/issues/1', { headers }))
    span.end()
  })
  const [call, page] = await spans(2)
  expect([call.name, page.name, page.attributes]).toEqual(['GET /issues/{id}', 'GET /page', attributes])
  expect(call.parentSpanContext.spanId).toBe(page.spanContext().spanId)
})

test('each attempt has a span, and one that gets no answer says why', async () => {
  let requests = 0
  const url = await listen((_, response) => ++requests === 1 && response.writeHead(503).end())
  const http = wretch(url).middlewares([safeRetry({ delay: 1 }), clientTracing()])
  await createClient(http, routes).get({ params: { id: 1 } }, { timeout: 300 })
  expect(
    (await spans(2)).map(({ attributes }) => [attributes['error.type'], attributes['http.request.resend_count']]),
  ).toEqual([
    ['503', undefined],
    ['timeout', 1],
  ])
})

test('calls to a deprecated route are counted on both sides', async () => {
  const old = defineRoute({
    method: 'GET',
    path: '/old',
    deprecation: { since: '2020-01-01' },
    responses: { 204: null },
  })
  const { url } = await serve('node', { old }, { old: () => ({ status: 204 }) }, { guards: [tracing()] })
  const api = createClient(wretch(url).middlewares([clientTracing()]), { old })
  await Promise.all([api.old(), api.old()])
  const { resourceMetrics } = await reader.collect()
  const counts = resourceMetrics.scopeMetrics
    .flatMap((scope) => scope.metrics)
    .map(({ descriptor, dataPoints: [point] }) => [descriptor.name, point.value, point.attributes])
  expect(counts).toEqual([
    ['routelock.server.deprecated_calls', 2, { 'http.request.method': 'GET', 'http.route': '/old' }],
    ['routelock.client.deprecated_calls', 2, { 'http.request.method': 'GET', 'url.template': '/old' }],
  ])
})

test.each([
  [{ deprecation: '@1688169599' }, true],
  [{ sunset: 'Thu, 01 Jul 2027 08:00:00 GMT' }, true],
  [{}, undefined],
])("a server's %j alone decides whether a client's span is marked as deprecated", async (headers, marked) => {
  const url = await listen((_, response) => response.writeHead(204, headers).end())
  const route = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })
  await createClient(wretch(url).middlewares([clientTracing()]), { route }).route()
  expect((await spans(1))[0].attributes['routelock.deprecated']).toBe(marked)
})

test('tracing is no guard for a route that needs credentials', () => {
  const warnings = []
  const route = defineRoute({
    method: 'GET',
    path: '/',
    security: [{ key: { type: 'http' } }],
    responses: { 204: null },
  })
  implement(
    { route },
    { route: () => ({ status: 204 }) },
    { guards: [tracing()], onWarning: (text) => warnings.push(text) },
  )
  expect(warnings).toEqual([expect.stringContaining('anybody can call it')])
})

test("the server adds to the span of OpenTelemetry's own HTTP instrumentation", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [`${import.meta.dirname}/support/instrumented.ts`])
  expect(JSON.parse(stdout)).toMatchObject([
    {
      name: 'GET /issues/{id}',
      scope: '@opentelemetry/instrumentation-http',
      attributes: { 'http.route': '/issues/{id}', 'http.response.status_code': 400, 'routelock.places': ['params.id'] },
    },
  ])
})

test("a span has an older caller's version, and not today's", async () => {
  const body = z.object({ name: defineVersion('2027-03-01').renamed('title', z.string()) })
  const get = defineRoute({ method: 'GET', path: '/', responses: { 200: body } })
  const handlers = { get: () => ({ status: 200, body: { name: 'a' } }) }
  const { raw } = await serve('node', { get }, handlers, { guards: [tracing()] })
  for (const query of ['', '?api-version=2027-02-01', '?api-version=2027-03-01']) await raw(`/${query}`)
  expect((await spans(3)).map(({ attributes }) => attributes['routelock.older_version'])).toEqual([
    'oldest',
    '2027-02-01',
    undefined,
  ])
})
