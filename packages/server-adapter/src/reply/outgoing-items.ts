// The text of a typed stream. Items that are ready at once go out together, since a write for each costs more than the item.

import type { ItemStream } from '@routelock/contracts/internal'
import { sleep } from '@routelock/contracts/internal-http'
import { type BodyStream, streamFailure } from './outgoing.ts'
import type { ReplyStream } from './source.ts'

/** The length at which text goes out, however much more is ready. */
const BATCH = 16 * 1024

/** Node runs a tick once every promise that can settle has, and holds its own writes back until then. */
const whenNothingIsReady: (task: () => void) => void = globalThis.process?.versions?.node
  ? (task) => globalThis.process.nextTick(task)
  : (task) => queueMicrotask(task)

type NextText = IteratorResult<string, undefined>

/** It takes items from the handler only while the adapter is waiting for text. */
class Batches implements AsyncIterableIterator<string> {
  private text: string
  private isDue = false
  private hasStarted = false
  private ending: 'complete' | 'cut' | undefined
  private reader: { resolve(step: NextText): void; reject(error: Error): void } | undefined
  private onDemand: (() => void) | undefined
  private readonly readsFailure: boolean
  private readonly stream: ItemStream
  private readonly source: ReplyStream<unknown>

  constructor(stream: ItemStream, source: ReplyStream<unknown>, readsFailure: boolean) {
    this.readsFailure = readsFailure
    this.text = stream.opening
    this.stream = stream
    this.source = source
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<NextText> {
    return new Promise((resolve, reject) => {
      this.reader = { resolve, reject }
      this.deliver()
      if (this.reader) this.hasStarted ? this.onDemand?.() : this.start()
    })
  }

  async return(): Promise<NextText> {
    this.source.release()
    return { done: true, value: undefined }
  }

  private start(): void {
    const { source, stream } = this
    this.hasStarted = true
    source.keepAlive(() => this.reader && this.add(stream.keepAlive))
    source.whenReleased(() => this.end('cut'))
    source.inContext(() => this.produce())
  }

  private async produce(): Promise<void> {
    const { source, stream } = this
    try {
      for (let step = await source.pull(); !step.done && !source.released; step = await source.pull()) {
        const framed = stream.frame(step.value)
        this.add(typeof framed === 'string' ? framed : await framed)
        if (!this.reader) await this.demand()
      }
      this.end('complete', stream.ending)
    } catch (error) {
      source.report(error)
      if (this.readsFailure) this.end('complete', stream.failure)
      else await this.cutAfter(stream.failure)
    }
    source.release()
  }

  private async cutAfter(failure: string): Promise<void> {
    this.add(failure)
    this.deliver()
    while (!this.reader && !this.ending) await this.demand()
    await sleep(10)
  }

  private demand(): Promise<void> {
    return new Promise((resolve) => {
      this.onDemand = resolve
      if (this.ending) resolve()
    })
  }

  private add(text: string): void {
    if (this.ending) return
    this.text += text
    if (this.text.length >= BATCH) this.deliver()
    else if (!this.isDue) {
      this.isDue = true
      whenNothingIsReady(this.deliverDue)
    }
  }

  private end(how: 'complete' | 'cut', last = ''): void {
    if (this.ending) return
    this.text += last
    this.ending = how
    this.deliver()
    this.onDemand?.()
  }

  private readonly deliverDue = (): void => {
    this.isDue = false
    this.deliver()
  }

  private deliver(): void {
    const { reader, text, ending } = this
    if (!reader || !(text || ending)) return
    this.reader = undefined
    this.text = ''
    if (text) reader.resolve({ done: false, value: text })
    else if (ending === 'cut') reader.reject(streamFailure())
    else reader.resolve({ done: true, value: undefined })
  }
}

/**
 * On a cut, `fetch` drops the items that its caller has not read yet. So a reader that finds the failure in the text gets
 * an orderly end. Any other, such as a download, has only a cut to go by.
 */
const readsFailure = ({ ending }: ItemStream, accept = ''): boolean => !!ending || /application\/x-ndjson/i.test(accept)

export const sendItems = (
  stream: ItemStream,
  source: ReplyStream<unknown>,
  accept: string | undefined,
): BodyStream => ({
  chunks: new Batches(stream, source, readsFailure(stream, accept)),
  release: source.release,
  whenReleased: source.whenReleased,
})
