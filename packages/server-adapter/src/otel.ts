import {
  type Attributes,
  context,
  createContextKey,
  metrics,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TextMapGetter,
  trace,
} from '@opentelemetry/api'
import type { ValidationIssue } from '@routelock/contracts'
import { placesOf } from '@routelock/contracts/internal'
import { resolveTarget, splitTarget } from './adapters/target.ts'
import { CLIENT_LEFT, isBodyStream, type Outgoing } from './reply/outgoing.ts'
import type { Incoming } from './request/incoming.ts'
import type { Guard } from './service/guard.ts'
import { defineObserver, type Listener, type Observed } from './service/observer.ts'

export interface TracingOptions {
  /** What `http.route` has before each route's template, such as `/api`. */
  basePath?: string | undefined
}

const SCOPE = '@routelock/server-adapter'

/** Where HTTP instrumentation keeps its span, and looks for the route of its span and its metrics. */
const RPC_METADATA = createContextKey('OpenTelemetry SDK Context Key RPC_METADATA')

const headerGetter: TextMapGetter<Incoming> = {
  get: (request, name) => request.header(name.toLowerCase()),
  keys: (request) => Object.keys(request.headers()),
}

/** A call in memory runs inside the span of the page that makes it. It has no `host`, unless it passes on the page's. */
function isSpanOf(span: Span, request: Incoming): boolean {
  const { attributes = {} } = span as { attributes?: Attributes }
  const target = attributes['url.path'] ?? attributes['http.target']
  if (typeof target !== 'string') return request.header('host') !== undefined
  return splitTarget(resolveTarget(target)).path.toLowerCase() === splitTarget(request.url).path.toLowerCase()
}

/** The span that instrumentation has started for this request. The active one may be a framework's, below it. */
function adoptSpan(route: string, request: Incoming): Span | undefined {
  const rpc = context.active().getValue(RPC_METADATA) as { type: string; span: Span; route?: string } | undefined
  if (rpc?.type === 'http') return isSpanOf(rpc.span, request) ? Object.assign(rpc, { route }).span : undefined
  const active = trace.getActiveSpan()
  const isServing = (active as { kind?: SpanKind } | undefined)?.kind === SpanKind.SERVER && active?.isRecording()
  return active && isServing && isSpanOf(active, request) ? active : undefined
}

/** The query is left out, since it may hold secrets. */
function attributesOf(request: Incoming): Attributes {
  const agent = request.header('user-agent')
  return {
    'http.request.method': request.method,
    'url.path': splitTarget(request.url).path,
    'url.scheme': request.isSecure ? 'https' : 'http',
    ...(agent && { 'user_agent.original': agent }),
  }
}

function recorderFor(span: Span, { endpoint }: Observed): Listener & { hasFailed: boolean } {
  const note = (failure: string, issues: ValidationIssue[]) =>
    span.setAttributes({ 'routelock.failure': failure, 'routelock.places': placesOf(endpoint.prepared.route, issues) })
  return {
    hasFailed: false,
    invalid: (issues) => note('invalid-request', issues),
    failed(error) {
      const { issues, name = '_OTHER' } = Object(error)
      const isInvalid = name === 'Error' && Array.isArray(issues)
      this.hasFailed = true
      // The message of a validation error can quote a value.
      if (isInvalid) note('invalid-response', issues)
      else span.recordException(error instanceof Error ? error : 'What was thrown is no Error')
      span.setAttribute('error.type', isInvalid ? 'invalid-response' : `${name}`)
      span.setStatus({ code: SpanStatusCode.ERROR })
    },
  }
}

/** Calls a listener with the status, once a stream has ended or the framework has dealt with a forwarded error. */
function whenOver(request: Incoming, { status, body, error }: Outgoing, listener: (status: number) => void): void {
  if (error && request.whenSent) request.whenSent(listener)
  else if (isBodyStream(body)) body.whenReleased(() => listener(status))
  else listener(status)
}

function countDeprecated(attributes: Attributes): void {
  // Unlike a tracer, a meter that is made before the SDK has started stays silent.
  const description = 'Requests to routes that are deprecated'
  metrics
    .getMeter(SCOPE)
    .createCounter('routelock.server.deprecated_calls', { description, unit: '{request}' })
    .add(1, attributes)
}

/**
 * A middleware that gives each request an OpenTelemetry span, or adds to the one that HTTP instrumentation has started.
 * It covers the whole request, wherever it stands in the list.
 * @example implement(routes, handlers, { guards: [tracing(), enforceSecurity({ bearer })] })
 */
export function tracing({ basePath = '' }: TracingOptions = {}): Guard<unknown, undefined> {
  return defineObserver(async (visit, answer) => {
    const { request, endpoint } = visit
    const { route, template } = endpoint.prepared
    const httpRoute = basePath.replace(/\/+$/, '') + template.text
    const name = `${request.method} ${httpRoute}`
    const isDeprecated = !!(route.deprecated || route.deprecation)
    if (isDeprecated) countDeprecated({ 'http.request.method': request.method, 'http.route': httpRoute })

    const own = {
      'http.route': httpRoute,
      'routelock.route': endpoint.name,
      ...(isDeprecated && { 'routelock.deprecated': true }),
      ...(endpoint.isOlder && { 'routelock.older_version': visit.version ?? 'oldest' }),
    }
    const adopted = adoptSpan(httpRoute, request)?.updateName(name).setAttributes(own)
    const parent = adopted ? context.active() : propagation.extract(context.active(), request, headerGetter)
    const span =
      adopted ??
      trace
        .getTracer(SCOPE)
        .startSpan(name, { kind: SpanKind.SERVER, attributes: { ...attributesOf(request), ...own } }, parent)
    const recorder = recorderFor(span, visit)
    visit.listener = recorder

    const outgoing = await context.with(adopted ? parent : trace.setSpan(parent, span), answer)
    whenOver(request, outgoing, (status) => {
      if (status >= 500 && outgoing.error && !recorder.hasFailed && span.isRecording()) recorder.failed(outgoing.error)
      if (adopted) return
      if (status >= 500 && !recorder.hasFailed)
        span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute('error.type', `${status}`)
      if (status !== CLIENT_LEFT) span.setAttribute('http.response.status_code', status)
      span.end()
    })
    return outgoing
  })
}
