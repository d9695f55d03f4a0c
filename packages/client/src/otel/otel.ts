import {
  type Attributes,
  context,
  metrics,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api'
import type { Route } from '@routelock/contracts'
import { placesOf } from '@routelock/contracts/internal-runtime'
import type { AnyResult } from '../call/call.ts'
import type { Middleware } from '../call/options.ts'
import { routeOf } from '../call/route-of.ts'
import { type Watch, watchOf } from '../call/watch.ts'
import { isDeprecated } from '../deprecation/is-deprecated.ts'

const SCOPE = '@routelock/client'

/** How many requests each call has made so far. */
const sendings = new WeakMap<Watch, number>()

/** Ends the span that is waiting for a call's result, when another request takes its place. */
const endSuperseded = new WeakMap<Watch, () => void>()

/** Credentials and the values of the query are left out. */
function attributesOfUrl(given: string): Attributes {
  try {
    const { protocol, host, hostname, port, pathname, search } = new URL(given, globalThis.location?.href)
    return {
      'url.full': `${protocol}//${host}${pathname}${search.replace(/=[^&]*/g, '=REDACTED')}`,
      'server.address': hostname.replace(/^\[|\]$/g, ''),
      'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
    }
  } catch {
    return {}
  }
}

function withTraceHeaders(given: HeadersInit = {}): Record<string, string> {
  const added: Record<string, string> = {}
  propagation.inject(context.active(), added)
  const entries = Symbol.iterator in given ? [...given] : Object.entries(given)
  return { ...Object.fromEntries(entries.filter(([name]) => !Object.hasOwn(added, name.toLowerCase()))), ...added }
}

const fail = (span: Span, type: string) =>
  span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute('error.type', type)

/** What only the result tells: a broken contract, or a body that never came. */
function noteResult(span: Span, route: Route, result: AnyResult): void {
  const { status, response } = result
  if (typeof status === 'number' || status === 'aborted') return
  if (response) span.setAttribute('routelock.failure', status)
  if ('issues' in result) span.setAttribute('routelock.places', placesOf(route, result.issues))
  if (!response || response.status < 400) fail(span, status)
}

/** The span of a call's last request stays open until its response has been read and validated. */
function endWithCall(span: Span, route: Route, watch: Watch): void {
  const answered = new Date()
  endSuperseded.set(watch, () => {
    watch.onResult = undefined
    span.end(answered)
  })
  watch.onResult = (result) => {
    watch.onResult = undefined
    noteResult(span, route, result)
    span.end()
  }
}

function countDeprecated(span: Span, attributes: Attributes): void {
  const description = 'Requests to routes that the contract or the server says are deprecated'
  span.setAttribute('routelock.deprecated', true)
  // Unlike a tracer, a meter that is made before the SDK has started stays silent.
  metrics
    .getMeter(SCOPE)
    .createCounter('routelock.client.deprecated_calls', { description, unit: '{request}' })
    .add(1, attributes)
}

/**
 * A wretch middleware that gives each request an OpenTelemetry span, and sends the trace context along.
 * After a retrying middleware, it sees each attempt.
 * @example const http = wretch(baseUrl).middlewares([safeRetry(), tracing()])
 */
export function tracing(): Middleware {
  return (next) => async (url, options) => {
    const { route, template } = routeOf(options) ?? {}
    const watch = watchOf(options)
    const method = (options.method ?? 'GET').toUpperCase()
    const earlier = (watch && sendings.get(watch)) ?? 0
    if (watch) sendings.set(watch, earlier + 1)
    if (watch?.onResult) endSuperseded.get(watch)?.()

    const naming = { 'http.request.method': method, ...(template && { 'url.template': template }) }
    const attributes = { ...naming, ...attributesOfUrl(url), ...(earlier && { 'http.request.resend_count': earlier }) }
    const span = trace
      .getTracer(SCOPE)
      .startSpan(template ? `${method} ${template}` : method, { kind: SpanKind.CLIENT, attributes })
    try {
      const send = () => next(url, { ...options, headers: withTraceHeaders(options.headers) })
      const response = await context.with(trace.setSpan(context.active(), span), send)
      const { status, headers } = response
      span.setAttribute('http.response.status_code', status)
      if (status >= 400) fail(span, `${status}`)
      if (route && isDeprecated(route, headers)) countDeprecated(span, naming)
      if (route && watch && !watch.result) endWithCall(span, route, watch)
      else span.end()
      return response
    } catch (error) {
      const why = watch?.stopped?.status ?? 'network'
      if (why !== 'aborted') fail(span, why)
      span.end()
      throw error
    }
  }
}
