import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { Incoming } from '../request/incoming.ts'
import { cutShort, tooLarge } from '../request/refusal.ts'

/** How long a refused upload is read and dropped. Closing at once would keep the sender from seeing the refusal. */
const LINGER = 5000

/** A `node:http` request, as Node, Fastify and Express all have one. */
export class NodeRequest implements Incoming {
  readonly method: string
  readonly path: string
  readonly search: string
  readonly context: () => unknown
  parsed: Incoming['parsed']
  inflated: boolean | undefined
  /** Where the body is read from. A framework may put a stream or the bytes themselves here. */
  source: Readable | Uint8Array | Error
  private readonly request: IncomingMessage
  private readonly response: ServerResponse
  private controller: AbortController | undefined

  constructor(
    request: IncomingMessage,
    response: ServerResponse,
    target: { path: string; search: string },
    context: () => unknown,
  ) {
    this.method = request.method as string
    this.path = target.path
    this.search = target.search
    this.context = context
    this.source = request
    this.request = request
    this.response = response
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      const { response } = this
      const controller = new AbortController()
      const closed = () => response.writableEnded || controller.abort()
      this.controller = controller
      if (response.destroyed) closed()
      else response.once('close', closed)
    }
    return this.controller.signal
  }

  header(name: string): string | undefined {
    const value = this.request.headers[name]
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined
  }

  headers(): object {
    return this.request.headers
  }

  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
    const source = this.unread()
    // Destroying the request would close the socket before the refusal is sent.
    return source instanceof Uint8Array ? [source] : source.iterator({ destroyOnReturn: false })
  }

  bytes(limit: number): Promise<Uint8Array> | undefined {
    const source = this.unread()
    if (source instanceof Uint8Array) return
    return new Promise((resolve, reject) => {
      if (source.destroyed) return reject(cutShort())
      const chunks: Buffer[] = []
      let size = 0
      let ended = false
      const onData = (chunk: Buffer) => {
        size += chunk.length
        if (size <= limit) return chunks.push(chunk)
        source.off('data', onData)
        chunks.length = 0
        reject(tooLarge(limit))
      }
      const onCut = () => ended || reject(cutShort())
      source.on('data', onData)
      source.on('error', onCut)
      source.on('close', onCut)
      source.on('end', () => {
        ended = true
        resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks))
      })
      source.resume()
    })
  }

  get hasBody(): boolean {
    return this.header('transfer-encoding') !== undefined || Number(this.header('content-length')) > 0
  }

  /** Once the response is out, drops what is left of the body, and hangs up on a sender that keeps going. */
  dropRest(): void {
    const { request, response } = this
    if (request.complete || !this.hasBody) return
    response.once('finish', () => {
      const timer = setTimeout(() => request.complete || request.destroy(), LINGER).unref()
      request.once('close', () => clearTimeout(timer))
      request.on('data', () => {}).resume()
    })
  }

  private unread(): Readable | Uint8Array {
    const { source } = this
    if (source instanceof Error) throw source
    if (source instanceof Uint8Array || !source.readableEnded) return source
    if (!this.hasBody) return new Uint8Array()
    throw new Error('Another middleware has consumed the request body. Mount the service before it.')
  }
}
