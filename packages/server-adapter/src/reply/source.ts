// The one owner of a stream or iterator that a handler has returned. Nothing else reads it or closes it.
import { Refusal } from '../request/refusal.ts'
import { TimeSlice } from './time-slice.ts'

/** The request that a reply is for. */
export interface Streaming {
  request: { readonly method: string; readonly signal: AbortSignal; header(name: string): string | undefined }
  keepAlive: number
  /** Whether a stream's own code has to see the `AsyncLocalStorage` stores that its handler saw. */
  keepsAsyncContext: boolean
  report(error: unknown): void
}

export type Stream<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>

interface NodeStream {
  on(event: 'error', listener: (error: unknown) => void): void
  destroy(): void
  read?(): unknown
}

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
  // A member of a `media` is under `data`, and so are the bytes of a named file.
  const data = (body as { data?: { data?: unknown } } | undefined)?.data
  if (!data) return
  return isStream(data) ? data : isStream(data.data) ? data.data : undefined
}

/** A Node stream's own iterator throws as soon as the stream fails, though items may still be in its buffer. */
async function* withBuffered<T>(stream: NodeStream & Stream<T>): AsyncGenerator<T> {
  try {
    yield* stream as AsyncIterable<T>
  } catch (error) {
    for (let item = stream.read?.(); item != null; item = stream.read?.()) yield item as T
    throw error
  }
}

function iterate<T>(stream: Stream<T>): AsyncIterator<T> | Iterator<T> {
  if (isNodeStream(stream)) return withBuffered(stream)
  if (stream instanceof ReadableStream) {
    // Unlike a stream's own iterator, a reader can be cancelled in the middle of a read.
    const reader = stream.getReader()
    return { next: () => reader.read() as Promise<IteratorResult<T>>, return: () => reader.cancel().then(() => DONE) }
  }
  return Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]()
}

/** Gives a way to run tasks, one at a time, in the asynchronous context of this call. */
function inThisContext(): <T>(task: () => T) => Promise<Awaited<T>> {
  let start: (task: () => unknown) => void
  // A promise's callback runs in the context in which it was attached.
  const arm = (): Promise<unknown> =>
    new Promise<() => unknown>((resolve) => {
      start = resolve
    }).then((task) => {
      result = arm()
      return task()
    })
  let result = arm()
  return (task) => {
    start(task)
    return result as Promise<never>
  }
}

/** Pulls from a handler's stream, reports its errors, and releases it once: at the latest when the client leaves. */
export class ReplyStream<T> {
  released = false
  /** Runs a task where the stream's own code finds the `AsyncLocalStorage` stores of its handler. */
  readonly inContext: <Result>(task: () => Promise<Result>) => Promise<Result>
  private readonly stream: Stream<T>
  private readonly streaming: Streaming
  private readonly slice = new TimeSlice()
  private readonly errors = new Set<unknown>()
  private iterator: AsyncIterator<T> | Iterator<T> | undefined
  private wake: ((step: IteratorResult<T>) => void) | undefined
  /** Errors from before the response has begun, which may yet be thrown instead. */
  private held: unknown[] | undefined
  private readonly listeners: ((closed: Promise<void>) => void)[] = []
  private closed: Promise<void> | undefined
  private timer: ReturnType<typeof setInterval> | undefined

  constructor(stream: Stream<T>, streaming: Streaming) {
    this.stream = stream
    this.streaming = streaming
    this.inContext = streaming.keepsAsyncContext ? inThisContext() : (task) => task()
    // An error that nobody listens for ends the process.
    if (isNodeStream(stream)) stream.on('error', this.report)
    if (streaming.request.signal.aborted) this.release()
    else streaming.request.signal.addEventListener('abort', this.release)
  }

  /** Calls a listener at the keep-alive's interval, until the source is released. */
  keepAlive(listener: () => void): void {
    if (!this.released && this.streaming.keepAlive < 2 ** 31)
      this.timer = setInterval(listener, this.streaming.keepAlive)
  }

  /** Unlike `pull`, it gives the end as soon as the source is released, even if the stream is still waiting. */
  next(): Promise<IteratorResult<T>> {
    return new Promise((resolve, reject) => {
      this.wake = resolve
      this.inContext(async () => this.pull()).then(resolve, (error) =>
        this.released ? this.report(error) : reject(error),
      )
    })
  }

  pull(): IteratorResult<T> | Promise<IteratorResult<T>> {
    return this.slice.isOver() ? this.slice.next().then(() => this.step()) : this.step()
  }

  private step(): IteratorResult<T> | Promise<IteratorResult<T>> {
    if (this.released) return DONE
    this.iterator ??= iterate(this.stream)
    return this.iterator.next()
  }

  /** Takes a first step. Its failure is thrown and not reported, since the request can still be answered otherwise. */
  async starting<First>(step: () => Promise<First>): Promise<First> {
    const held: unknown[] = []
    this.held = held
    try {
      return await step()
    } catch (error) {
      this.errors.add(error)
      throw error
    } finally {
      this.held = undefined
      held.forEach(this.report)
    }
  }

  /** Hands an error to `onError` once, unless it only says that the stream was closed or the client has left. */
  readonly report = (error: unknown): void => {
    const { name, code, status } = Object(error)
    const isClosing = name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE' || status === 'aborted'
    if (this.errors.has(error) || (this.released && (isClosing || error instanceof Refusal))) return
    if (this.held) return void this.held.push(error)
    this.errors.add(error)
    this.streaming.report(error)
  }

  readonly release = (): void => {
    if (this.released) return
    this.released = true
    clearInterval(this.timer)
    this.streaming.request.signal.removeEventListener('abort', this.release)
    this.wake?.(DONE)
    this.closed = this.close().catch(this.report)
    for (const listener of this.listeners) listener(this.closed)
  }

  readonly whenReleased = (listener: (closed: Promise<void>) => void): void => {
    if (this.closed) listener(this.closed)
    else this.listeners.push(listener)
  }

  private async close(): Promise<void> {
    // The iterator of a Node stream closes nothing before it has started, or while it waits.
    if (isNodeStream(this.stream)) this.stream.destroy()
    else await (this.iterator ?? iterate(this.stream)).return?.()
  }
}
