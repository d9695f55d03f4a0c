import type { Duplex, Readable, Writable } from 'node:stream'
import { matchesType } from '@routelock/contracts/internal-http'
import type { Incoming } from '../request/incoming.ts'
import { bytesOfText, isEmptyObject } from '../request/parsed-body.ts'
import { cutShort } from '../request/refusal.ts'
import { cutSoon, hangUp, isComplete, type NodeIncoming, type NodeResponse, onClose } from './connection.ts'
import { holdBody, readWhole, wasReset } from './node-body.ts'
import type { Target } from './target.ts'

/** How long a refused upload is read and dropped. Closing at once would keep the sender from seeing the refusal. */
const LINGER = 5000

/** A `node:http` request, as Node, Fastify and Express all have one. */
export class NodeRequest implements Incoming {
  readonly method: string
  readonly path: string
  readonly search: string
  readonly context: () => unknown
  spelling: Incoming['spelling']
  parsed: Incoming['parsed']
  kept: Uint8Array | undefined
  whole: Incoming['whole']
  native: { params?: unknown } | undefined
  forwardsErrors: boolean | undefined
  runNative: Incoming['runNative']
  inflated: boolean | undefined
  wire: Incoming['wire']
  passedOver: boolean | undefined
  nativeBody: unknown
  /** Where the body is read from. A framework may put another stream here. */
  source: Readable
  private readonly request: NodeIncoming & { body?: unknown; rawBody?: unknown; originalUrl?: string }
  private readonly response: NodeResponse
  private controller: AbortController | undefined

  constructor(request: NodeIncoming, response: NodeResponse, target: Target, context: () => unknown) {
    this.method = request.method as string
    this.path = target.path
    this.search = target.search
    this.context = context
    this.source = request
    this.request = request
    this.response = response
    holdBody(request, response)
  }

  get url(): string {
    return this.request.originalUrl ?? (this.request.url as string)
  }

  get isSecure(): boolean {
    return 'encrypted' in this.request.socket
  }

  whenSent(listener: (status: number) => void): void {
    onClose(this.response, () => listener(this.response.statusCode))
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      const { response } = this
      const controller = new AbortController()
      this.controller = controller
      onClose(response, () => isComplete(response) || controller.abort())
    }
    return this.controller.signal
  }

  abort(): void {
    if (!this.signal.aborted) this.controller?.abort()
    cutSoon(this.response)
  }

  hangUp(): void {
    hangUp(this.response)
  }

  header(name: string): string | undefined {
    const { headers } = this.request
    const value = headers[name] ?? (name === 'host' ? headers[':authority'] : undefined)
    if (typeof value === 'string') return value
    if (Array.isArray(value)) return value.join(', ')
    // A library that makes up a request, such as serverless-http, may give its length as a number.
    return typeof value === 'number' ? `${value}` : undefined
  }

  headers(): object {
    const { headers, stream } = this.request
    if (!stream) return headers
    const named = Object.entries(headers).filter(([name]) => !name.startsWith(':'))
    return { host: this.header('host'), ...Object.fromEntries(named) }
  }

  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
    const source = this.unread()
    return source instanceof Uint8Array ? [source] : this.chunksOf(source)
  }

  private async *chunksOf(source: Readable): AsyncGenerator<Uint8Array> {
    // Destroying the request would close the socket before the refusal is sent.
    yield* source.iterator({ destroyOnReturn: false })
    if (wasReset(this.request)) throw cutShort()
  }

  bytes(limit: number): Promise<Uint8Array> | undefined {
    const source = this.unread()
    return source instanceof Uint8Array ? undefined : readWhole(source, this.request, limit)
  }

  get hasBody(): boolean {
    const length = this.header('content-length')
    if (length !== undefined) return Number(length) > 0
    const { stream } = this.request
    return stream ? !stream.endAfterHeaders : this.header('transfer-encoding') !== undefined
  }

  /** Takes over what the host has left of a body that it has read. `text` is that of one that it did not parse. */
  takeParsed(text?: string): void {
    if (!this.request.readableEnded || !this.hasBody) return
    const { body, rawBody } = this.request
    const given = text ?? body
    this.inflated = true
    // A parser gives `{}` for a chunked body that turns out to be empty. The stream knows that it had no data.
    const isBlank = given === '' || isEmptyObject(given)
    const wasEmpty = this.request.readableDidRead === false && !this.header('content-length') && isBlank
    if (wasEmpty) this.kept = new Uint8Array()
    else if (given instanceof Uint8Array) this.kept = given
    else if (typeof given === 'string') {
      this.kept = bytesOfText(given, this)
      // A JSON parser gives a string too, for a body that is one.
      const isText = text !== undefined || this.kept || !matchesType('application/json', this.header('content-type'))
      this.parsed = isText ? { text: given } : { value: given }
    } else if (given !== undefined) this.parsed = { value: given }
    if (rawBody instanceof Uint8Array) this.kept = rawBody
    else if (typeof rawBody === 'string') this.kept ??= bytesOfText(rawBody, this)
  }

  /** Once the response is out, drops what is left of the body, and hangs up on a sender that keeps going. */
  dropRest(): void {
    const { request, response } = this
    if (request.complete || !this.hasBody) return
    const connection: Duplex = request.stream ?? request.socket
    const writer: Writable = request.stream ?? response
    writer.once('finish', () => {
      if (connection.destroyed || request.readableEnded) return
      const timer = setTimeout(() => connection.destroy(), LINGER).unref()
      const stop = () => {
        clearTimeout(timer)
        connection.off('close', stop)
      }
      connection.once('close', stop)
      request.once('end', stop)
      request.on('data', () => {}).resume()
    })
  }

  private unread(): Readable | Uint8Array {
    const { source, kept } = this
    if (kept) return kept
    const hasLostBytes = source.readableFlowing && source.readableDidRead
    if (!source.readableEnded && !hasLostBytes) return source
    if (!this.hasBody) return new Uint8Array()
    if (wasReset(this.request)) throw cutShort()
    throw new Error('Another middleware has consumed the request body. Mount the service before it.')
  }
}
