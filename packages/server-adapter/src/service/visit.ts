import { type HeaderValues, writeHeaders } from '@routelock/contracts/internal'
import { andThen, issuesOf, promised } from '@routelock/contracts/internal-http'
import { addHeaders, withoutFraming } from '../reply/added-headers.ts'
import { encodeLeniently } from '../reply/encode-leniently.ts'
import { encodeReply, replaceHeaders } from '../reply/encode-reply.ts'
import type { Outgoing, Reply } from '../reply/outgoing.ts'
import { ReplyStream, type Streaming, streamIn } from '../reply/source.ts'
import { isStored, replay, type StoredReply, store } from '../reply/stored-reply.ts'
import type { RequestText } from '../request/as-today.ts'
import { asRewritten, decodeParams, type Segments } from '../request/decode-params.ts'
import { DecodedRequest } from '../request/decoded-request.ts'
import type { Incoming } from '../request/incoming.ts'
import { PartsRead } from '../request/parts-read.ts'
import type { Endpoint } from './endpoint.ts'
import type { GuardInput } from './guard.ts'
import { GuardView } from './guard-view.ts'
import type { RouteRequest, Runtime } from './implement.ts'
import type { Listener } from './observer.ts'
import { paramNamesOf } from './router.ts'

const SHOWN_ISSUES = 20
const NO_SCOPES: readonly string[] = Object.freeze([])

function toError(thrown: unknown, name: string): unknown {
  const issues = issuesOf(thrown)?.slice(0, SHOWN_ISSUES)
  if (!issues) return thrown
  const places = issues.map((issue) => `${[issue.in, ...issue.path].join('.')}: ${issue.message}`).join('; ')
  return Object.assign(new Error(`The reply of ${name} breaks its contract. ${places}`), { issues })
}

/** One request to one endpoint. */
export class Visit implements Streaming {
  readonly runtime: Runtime
  readonly endpoint: Endpoint
  readonly request: Incoming
  /** What the handler gets. It is filled in step by step. */
  readonly input: DecodedRequest
  /** The path params as decoded text. */
  params: GuardInput['params'] | undefined
  /** The date that the caller has said. */
  readonly version: string | undefined
  /** What guards see of an older caller's request, where that differs from what was sent. */
  asToday: RequestText | undefined
  /** What guards add to every answer. */
  private supplied: HeaderValues | undefined
  /** The keys of those headers that a reply has taken for its own. */
  private borrowed: Set<string> | undefined
  private segments: Segments | undefined
  listener: Listener | undefined
  /** Set once a guard has called `read`. */
  parts: PartsRead | undefined

  constructor(runtime: Runtime, endpoint: Endpoint, request: Incoming, version?: string) {
    this.version = version
    this.runtime = runtime
    this.endpoint = endpoint
    this.request = request
    this.input = new DecodedRequest(request, endpoint.limits)
  }

  get keepAlive(): number {
    return this.runtime.options.keepAlive ?? 15_000
  }

  get keepsAsyncContext(): boolean {
    return this.endpoint.hasMiddleware || !!this.listener
  }

  /** What the service's hooks are told. */
  get info(): RouteRequest & { context: object } {
    const { prepared, name } = this.endpoint
    return { route: prepared.route, name, path: this.request.path, context: this.input.context }
  }

  /** Decodes the params as the framework's hooks have left them. It is called again after each of those that runs later. */
  takeParams(segments: Segments = this.segments as Segments): void {
    const { rivals, prepared } = this.endpoint
    this.segments = segments
    // Routes that take turns at an address may each have names of their own for its params.
    const names = rivals ? paramNamesOf(prepared) : segments.names
    this.params = decodeParams(names, asRewritten(segments, this.request.native?.params))
  }

  guardInput(context: object = this.input.context, scopes: readonly string[] = NO_SCOPES): GuardInput<object> {
    const view = new GuardView(this, context, scopes)
    return this.asToday ? Object.assign(view, this.asToday) : view
  }

  read(part: string): Promise<unknown> {
    this.parts ??= new PartsRead(this.endpoint.codecs.decoders)
    return this.parts.read(part, this.request, this.params ?? {})
  }

  add({ context, headers }: { context?: object; headers?: object }): void {
    if (context) this.input.context = Object.assign({}, this.input.context, context)
    if (!headers) return
    try {
      this.supplied = addHeaders(withoutFraming(writeHeaders(headers)), this.supplied)
    } catch (thrown) {
      this.fail(thrown)
    }
  }

  /** What the route and its guards add to an answer. */
  addedHeaders(status: number): HeaderValues | undefined {
    const { supplied, endpoint } = this
    if (!supplied) return endpoint.headers
    const own = endpoint.isOlder ? endpoint.declaredHeaders.forOlderCaller(supplied, status, endpoint.date) : supplied
    return addHeaders(own, endpoint.headers)
  }

  store(outgoing: Outgoing): StoredReply {
    const { endpoint, runtime } = this
    const ofGuards = endpoint.declaredHeaders.namesOf(this.borrowed, outgoing.status, endpoint.date)
    return store(outgoing, endpoint, ofGuards, runtime.versions.newest)
  }

  /** Validates a reply and writes it for the wire. If it breaks the contract, the error says how. */
  encode(reply: Reply): Outgoing | Promise<Outgoing> {
    try {
      if (isStored(reply)) return this.checked(replay(reply, this.endpoint, this.runtime.versions.newest), reply)
      if (!this.supplied && !reply?.headers) return this.write(reply)
      this.borrowed ??= new Set()
      const whole = this.endpoint.declaredHeaders.complete(reply, this.supplied, this.borrowed)
      return whole === reply ? this.write(reply) : andThen(whole, (settled) => this.write(settled))
    } catch (thrown) {
      this.fail(thrown)
    }
  }

  /** `encode`, with a refusal in place of a success whose type the caller has ruled out. */
  encodeAcceptably(reply: Reply): Outgoing | Promise<Outgoing> {
    const { negotiation } = this.endpoint
    const outgoing = this.encode(reply)
    if (!negotiation) return outgoing
    return andThen(outgoing, (written) => negotiation.expectAcceptable(written, this.request.header('accept')))
  }

  private write(reply: Reply): Outgoing | Promise<Outgoing> {
    try {
      const { mismatches, codecs } = this.endpoint
      const { writers } = codecs
      return this.checked(
        mismatches ? encodeLeniently(writers, reply, this, mismatches) : encodeReply(writers, reply, this),
        reply,
      )
    } catch (thrown) {
      this.fail(thrown)
    }
  }

  /** `encode` for a reply that differs only in its headers from one that has been written. */
  withHeadersOf(reply: Reply, before: Reply, written: Outgoing): Outgoing | Promise<Outgoing> {
    try {
      return this.checked(replaceHeaders(this.endpoint.codecs.writers, reply, before, written), reply)
    } catch (thrown) {
      this.fail(thrown)
    }
  }

  /** Makes a validation error the server's own, and keeps the reply for the middlewares around. */
  private checked(written: Outgoing | Promise<Outgoing>, reply: Reply): Outgoing | Promise<Outgoing> {
    if (written instanceof Promise)
      return written.then(
        (settled) => this.checked(settled, reply),
        (thrown) => this.fail(thrown),
      )
    const { status, headers, body } = written
    return this.endpoint.hasMiddleware ? { status, headers, body, reply } : written
  }

  private fail(thrown: unknown): never {
    throw toError(thrown, this.endpoint.name)
  }

  /** Closes the stream of a reply that will not be sent, if it has one. */
  discard(reply: unknown): void {
    const stream = streamIn(reply)
    if (stream) new ReplyStream(stream, this).release()
  }

  /** Tells `onOlderVersion` of this request, which neither waits for the hook nor fails with it. */
  reportOlder(): void {
    const { onOlderVersion } = this.runtime.options
    if (onOlderVersion)
      promised(() => onOlderVersion({ ...this.info, version: this.version })).catch((error) => this.report(error))
  }

  /** Hands an error to the listener and to `onError`. It never rejects. */
  async report(thrown: unknown): Promise<void> {
    const error = toError(thrown, this.endpoint.name)
    this.listener?.failed(error)
    await this.tellHook(error)
  }

  /** Hands an error to `onError` alone. */
  async tellHook(thrown: unknown): Promise<void> {
    const { name } = this.endpoint
    const { onError } = this.runtime.options
    const error = toError(thrown, name)
    try {
      if (onError) await onError(error, this.info)
      else console.error(`Route ${name} failed:`, error)
    } catch (failure) {
      console.error(`onError failed for route ${name}:`, failure, error)
    }
  }
}
