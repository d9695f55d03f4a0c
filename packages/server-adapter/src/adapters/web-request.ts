import type { HeaderValues } from '@routelock/contracts/internal'
import { chunksOf, streamOf } from '@routelock/contracts/internal-http'
import { isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import type { Incoming } from '../request/incoming.ts'
import { cutSoon, hangUp, isComplete, type NodeResponse, onClose } from './connection.ts'
import { flushed } from './flush.ts'
import type { Target } from './target.ts'

/** A web `Request`, as the fetch and Hono adapters both have one. */
export class WebRequest implements Incoming {
  readonly method: string
  readonly path: string
  readonly search: string
  readonly context: () => unknown
  parsed: Incoming['parsed']
  kept: Uint8Array | undefined
  whole: Incoming['whole']
  passedOver: boolean | undefined
  forwardsErrors: boolean | undefined
  /** A framework's stand-in for `whenSent`, on a runtime that shows no connection. */
  whenAnswered: Incoming['whenSent']
  private readonly request: Request
  /** Hono's server for Node passes it on. Unlike the request's signal, it always tells when the exchange is over. */
  private readonly response: NodeResponse | undefined
  private controller: AbortController | undefined

  constructor(request: Request, target: Target, context: () => unknown, env: unknown) {
    this.method = request.method
    this.path = target.path
    this.search = target.search
    this.context = context
    this.request = request
    const outgoing = (env as { outgoing?: NodeResponse } | undefined)?.outgoing
    if (typeof outgoing?.headersSent === 'boolean') this.response = outgoing
  }

  get url(): string {
    return this.request.url
  }

  get isSecure(): boolean {
    return this.url.startsWith('https:')
  }

  /** Some runtimes report a client that left through the request's signal, and others by cancelling the body. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = new AbortController()
      const { signal } = this.request
      this.controller = controller
      if (signal.aborted) controller.abort()
      else signal.addEventListener('abort', () => controller.abort(), { once: true })
      const { response } = this
      if (response) onClose(response, () => isComplete(response) || controller.abort())
    }
    return this.controller.signal
  }

  get whenSent(): Incoming['whenSent'] {
    const { response } = this
    return response ? (listener) => onClose(response, () => listener(response.statusCode)) : this.whenAnswered
  }

  abort(): void {
    if (!this.signal.aborted) this.controller?.abort()
    if (this.response) cutSoon(this.response)
  }

  hangUp(): void {
    if (this.response) hangUp(this.response)
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined
  }

  headers(): object {
    return Object.fromEntries(this.request.headers)
  }

  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
    if (this.kept) return [this.kept]
    if (this.request.bodyUsed) throw new Error('Something has consumed the request body before the service got it')
    return chunksOf(this.request.body)
  }

  /** The parts of the `Response`. */
  reply({ status, headers, body }: Outgoing): { status: number; headers: HeaderValues; body: BodyInit | null } {
    if (isBodyStream(body)) {
      // A later step may drop the response without cancelling its body.
      if (this.response) onClose(this.response, body.release)
      const leave = () => {
        this.controller?.abort()
        body.release()
      }
      return { status, headers, body: streamOf(asBytes(body.chunks, this.response), leave) }
    }
    if (body === undefined || this.method !== 'HEAD') return { status, headers, body: (body as BodyInit) ?? null }
    return { status, headers: { ...headers, 'content-length': `${new Blob([body as BlobPart]).size}` }, body: null }
  }
}

export const headerLines = (headers: HeaderValues): [name: string, value: string][] =>
  Object.entries(headers).flatMap(([name, value]) => [value].flat().map((line): [string, string] => [name, line]))

async function* asBytes(body: AsyncIterable<string | Uint8Array>, response?: NodeResponse): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder()
  try {
    for await (const chunk of body) yield typeof chunk === 'string' ? encoder.encode(chunk) : chunk
  } catch (error) {
    if (response) await flushed(response)
    throw error
  }
}
