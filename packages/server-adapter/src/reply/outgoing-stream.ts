import { chunksOf, type ItemStream, sleep } from '@routelock/contracts/internal'

export interface Streaming {
  request: { readonly method: string; readonly signal: AbortSignal }
  keepAlive: number
  report(error: unknown): void
}

type Source<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>

const IDLE = Symbol('idle')
const DONE = { done: true, value: undefined } as const

/** What adapters see. The cause stays with `onError`, where no framework can show it to the client. */
const cut = () => new Error('The response stream failed')

/** Pulls from a handler's source, and closes the source as soon as the client leaves. */
class Puller<T> {
  private readonly iterator: AsyncIterator<T> | Iterator<T>
  private readonly streaming: Streaming
  private readonly source: Source<T>
  private wake?: (step: IteratorResult<T> | typeof IDLE) => void
  private pending: Promise<IteratorResult<T>> | undefined
  private timer?: ReturnType<typeof setInterval>
  private closed = false

  constructor(source: Source<T>, streaming: Streaming) {
    this.source = source
    this.streaming = streaming
    this.iterator = iterate(source)
    if (streaming.request.signal.aborted) this.close()
    else streaming.request.signal.addEventListener('abort', this.close)
  }

  /** From now on, `next` gives `IDLE` whenever the source has been silent for a while. */
  keepAlive(): void {
    if (!this.closed && this.streaming.keepAlive < 2 ** 31)
      this.timer = setInterval(() => this.wake?.(IDLE), this.streaming.keepAlive)
  }

  async next(): Promise<IteratorResult<T> | typeof IDLE> {
    if (this.closed) return DONE
    const step = await new Promise<IteratorResult<T> | typeof IDLE>((resolve, reject) => {
      this.wake = resolve
      this.pending ??= Promise.resolve(this.iterator.next())
      this.pending.then(resolve, reject)
    })
    if (step !== IDLE) this.pending = undefined
    return step
  }

  readonly close = (): void => {
    if (this.closed) return
    this.closed = true
    clearInterval(this.timer)
    this.streaming.request.signal.removeEventListener('abort', this.close)
    this.wake?.(DONE)
    discard(this.source, this.streaming, this.iterator)
  }
}

function iterate<T>(source: Source<T>): AsyncIterator<T> | Iterator<T> {
  if (source instanceof ReadableStream) {
    // Unlike a stream's own iterator, a reader can be cancelled in the middle of a read.
    const reader = source.getReader()
    return { next: () => reader.read() as Promise<IteratorResult<T>>, return: () => reader.cancel().then(() => DONE) }
  }
  return Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]()
}

/** Releases a source that will not be read to its end. */
export async function discard<T>(source: Source<T>, streaming: Streaming, iterator = iterate(source)): Promise<void> {
  try {
    // A Node stream that was never read keeps its file open until it is destroyed.
    ;(source as { destroy?(): void }).destroy?.()
    await iterator.return?.()
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'AbortError') streaming.report(error)
  }
}

/** The text of a typed stream. Each item is taken from the handler only when the last one has been sent. */
export function sendItems(stream: ItemStream, streaming: Streaming): AsyncIterable<string> {
  const puller = new Puller(stream.items, streaming)
  return (async function* () {
    try {
      yield stream.opening
      puller.keepAlive()
      for (;;) {
        const step = await puller.next()
        if (step === IDLE) yield stream.keepAlive
        else if (step.done) break
        else yield stream.frame(step.value)
      }
      if (!streaming.request.signal.aborted) yield stream.ending
    } catch (error) {
      if (streaming.request.signal.aborted) return
      streaming.report(error)
      yield stream.failure
      // A stream with an end marker has now said all. Any other is cut, once what came before is on its way.
      if (stream.ending) return
      await sleep(10)
      throw cut()
    } finally {
      puller.close()
    }
  })()
}

/** The chunks of a binary body. The first is awaited here, so that a missing file is a 500 and not a cut. */
export async function sendBytes(
  source: Blob | Source<Uint8Array>,
  stated: number | undefined,
  streaming: Streaming,
): Promise<AsyncIterable<Uint8Array>> {
  const puller = new Puller(source instanceof Blob ? chunksOf(source.stream()) : source, streaming)
  let size = 0
  const take = async () => {
    try {
      const { done, value } = (await puller.next()) as IteratorResult<Uint8Array, undefined>
      if (!done && !(value instanceof Uint8Array)) throw new TypeError('A binary body must yield Uint8Array chunks')
      size += value?.length ?? 0
      if (stated !== undefined && !streaming.request.signal.aborted && (done ? size < stated : size > stated))
        throw new RangeError(`A binary body is not of its stated size, ${stated} bytes`)
      return value
    } catch (error) {
      puller.close()
      throw error
    }
  }
  const first = await take()
  return (async function* () {
    try {
      for (let chunk = first; chunk; chunk = await take()) yield chunk
    } catch (error) {
      if (!streaming.request.signal.aborted) streaming.report(error)
      throw cut()
    } finally {
      puller.close()
    }
  })()
}
