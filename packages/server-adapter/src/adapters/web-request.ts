import { chunksOf, streamOf } from '@routelock/contracts/internal'
import type { Outgoing } from '../reply/outgoing.ts'
import type { Incoming } from '../request/incoming.ts'

/** A web `Request`, as the fetch and Hono adapters both have one. */
export class WebRequest implements Incoming {
  readonly method: string
  readonly path: string
  readonly search: string
  readonly context: () => unknown
  /** The body, if a framework has read it already. */
  buffered: Uint8Array | undefined
  private readonly request: Request
  private controller: AbortController | undefined

  constructor(request: Request, target: { path: string; search: string }, context: () => unknown) {
    this.method = request.method
    this.path = target.path
    this.search = target.search
    this.context = context
    this.request = request
  }

  /** Some runtimes report a client that left through the request's signal, and others by cancelling the body. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = new AbortController()
      const { signal } = this.request
      this.controller = controller
      if (signal.aborted) controller.abort()
      else signal.addEventListener('abort', () => controller.abort(), { once: true })
    }
    return this.controller.signal
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined
  }

  headers(): object {
    return Object.fromEntries(this.request.headers)
  }

  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
    if (this.buffered) return [this.buffered]
    if (this.request.bodyUsed) throw new Error('Something has consumed the request body before the service got it')
    return chunksOf(this.request.body)
  }

  /** The arguments for the `Response`. */
  reply({ status, headers, body }: Outgoing): [BodyInit | null, { status: number; headers: Headers }] {
    const init = { status, headers: new Headers() }
    for (const [name, value] of Object.entries(headers))
      for (const line of [value].flat()) init.headers.append(name, line)
    if (body === undefined) return [null, init]
    if (typeof body === 'object' && !(body instanceof Uint8Array))
      return [streamOf(asBytes(body), () => this.controller?.abort()), init]
    if (this.method !== 'HEAD') return [body as BodyInit, init]
    init.headers.set('content-length', `${new Blob([body as BlobPart]).size}`)
    return [null, init]
  }
}

async function* asBytes(body: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder()
  for await (const chunk of body) if (chunk.length) yield typeof chunk === 'string' ? encoder.encode(chunk) : chunk
}
