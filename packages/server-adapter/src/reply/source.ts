// The one owner of a stream or iterator that a handler has returned. Nothing else reads it or closes it.
import { Refusal } from '../request/refusal.ts'

/** The request that a reply is for. */
export interface Streaming {
  request: { readonly method: string; readonly signal: AbortSignal }
  keepAlive: number
  report(error: unknown): void
}

export type Stream<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>

interface NodeStream {
  on(event: 'error', listener: (error: unknown) => void): void
  destroy(): void
}

/** What `next` gives when the stream has been silent for a while. */
export const IDLE: unique symbol = Symbol('idle')
const DONE = { done: true, value: undefined } as const

const isGenerator = (value: object) => Symbol.iterator in value && 'return' in value

const isStream = (value: unknown): value is Stream<unknown> =>
  typeof value === 'object' && !!value && (Symbol.asyncIterator in value || isGenerator(value))

/** A `destroy` method alone proves nothing: on a database row, it deletes the row. */
const isNodeStream = (value: object): value is NodeStream => 'pipe' in value && 'on' in value && 'destroy' in value

/** What a reply holds that has to be closed, whatever its route declares, and even if it is not a proper reply. */
export function streamIn(reply: unknown): Stream<unknown> | undefined {
  const body = (reply as { body?: { data?: unknown } } | undefined)?.body ?? reply
  if (isStream(body)) return body
  const data = (body as { data?: unknown } | undefined)?.data
  return isStream(data) ? data : undefined
}

function iterate<T>(stream: Stream<T>): AsyncIterator<T> | Iterator<T> {
  if (stream instanceof ReadableStream) {
    // Unlike a stream's own iterator, a reader can be cancelled in the middle of a read.
    const reader = stream.getReader()
    return { next: () => reader.read() as Promise<IteratorResult<T>>, return: () => reader.cancel().then(() => DONE) }
  }
  return Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]()
}

/** Pulls from a handler's stream, reports its errors, and releases it once: at the latest when the client leaves. */
export class Source<T> {
  released = false
  private readonly stream: Stream<T>
  private readonly streaming: Streaming
  private readonly errors = new Set<unknown>()
  private iterator: AsyncIterator<T> | Iterator<T> | undefined
  private wake: ((step: IteratorResult<T> | typeof IDLE) => void) | undefined
  private pending: Promise<IteratorResult<T>> | undefined
  private timer: ReturnType<typeof setInterval> | undefined

  constructor(stream: Stream<T>, streaming: Streaming) {
    this.stream = stream
    this.streaming = streaming
    // An error that nobody listens for ends the process.
    if (isNodeStream(stream)) stream.on('error', this.report)
    if (streaming.request.signal.aborted) this.release()
    else streaming.request.signal.addEventListener('abort', this.release)
  }

  /** From now on, `next` gives `IDLE` whenever the stream has been silent for a while. */
  keepAlive(): void {
    if (!this.released && this.streaming.keepAlive < 2 ** 31)
      this.timer = setInterval(() => this.wake?.(IDLE), this.streaming.keepAlive)
  }

  /** Once the source is released, it is at its end. */
  async next(): Promise<IteratorResult<T> | typeof IDLE> {
    if (this.released) return DONE
    const step = await new Promise<IteratorResult<T> | typeof IDLE>((resolve, reject) => {
      this.iterator ??= iterate(this.stream)
      this.pending ??= Promise.resolve(this.iterator.next())
      this.wake = resolve
      this.pending.then(resolve, reject)
    })
    if (step !== IDLE) this.pending = undefined
    return step
  }

  /** Hands an error to `onError` once, unless it only says that the stream was closed or the client has left. */
  readonly report = (error: unknown): void => {
    const { name, code, status } = Object(error)
    const isClosing = name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE' || status === 'aborted'
    if (this.errors.has(error) || (this.released && (isClosing || error instanceof Refusal))) return
    this.errors.add(error)
    this.streaming.report(error)
  }

  readonly release = (): void => {
    if (this.released) return
    this.released = true
    clearInterval(this.timer)
    this.streaming.request.signal.removeEventListener('abort', this.release)
    this.wake?.(DONE)
    this.pending?.catch(this.report)
    this.close().catch(this.report)
  }

  private async close(): Promise<void> {
    // The iterator of a Node stream closes nothing before it has started, or while it waits.
    if (isNodeStream(this.stream)) this.stream.destroy()
    else await (this.iterator ?? iterate(this.stream)).return?.()
  }
}
