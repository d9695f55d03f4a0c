import { type ItemStream, sleep } from '@routelock/contracts/internal'
import type { BodyStream } from './outgoing.ts'
import { IDLE, type Source } from './source.ts'

/** What adapters see. The cause stays with `onError`, where no framework can show it to the client. */
const cut = () => new Error('The response stream failed')

/** The text of a typed stream. Each item is taken from the handler only when the last one has been sent. */
export function sendItems(stream: ItemStream, source: Source<unknown>): BodyStream {
  async function* chunks(): AsyncGenerator<string> {
    try {
      if (stream.opening) yield stream.opening
      source.keepAlive()
      for (let step = await source.next(); step === IDLE || !step.done; step = await source.next())
        yield step === IDLE ? stream.keepAlive : stream.frame(step.value)
      if (!source.released) {
        if (stream.ending) yield stream.ending
        return
      }
    } catch (error) {
      source.report(error)
      yield stream.failure
      // A stream with an end marker has now said all. Any other is cut, once what came before is on its way.
      if (stream.ending) return
      await sleep(10)
    } finally {
      source.release()
    }
    throw cut()
  }
  return { chunks: chunks(), release: source.release, whenReleased: source.whenReleased }
}

/**
 * The chunks of a binary body. The first is awaited here, so that a missing file is an error and not a cut.
 */
export async function sendBytes(source: Source<unknown>, stated: number | undefined): Promise<BodyStream> {
  let size = 0

  async function take(): Promise<Uint8Array | undefined> {
    const { done, value } = (await source.next()) as IteratorResult<unknown, undefined>
    if (source.released) return
    if (!done && !(value instanceof Uint8Array)) throw new TypeError('A binary body must yield Uint8Array chunks')
    const chunk = done ? undefined : (value as Uint8Array)
    size += chunk?.length ?? 0
    if (stated !== undefined && (done ? size < stated : size > stated))
      throw new RangeError(`A binary body is not of its stated size, ${stated} bytes`)
    return chunk
  }

  /** The chunk that completes a stated size waits for the stream's end, since no cut after it would be seen. */
  async function next(): Promise<Uint8Array | undefined> {
    if (size === stated && size) return
    const chunk = await take()
    if (chunk && size === stated) while (await take());
    return chunk
  }

  async function* chunks(first: Uint8Array | undefined): AsyncGenerator<Uint8Array> {
    try {
      for (let chunk = first; chunk; chunk = await next()) if (chunk.length) yield chunk
      if (!source.released) return
    } catch (error) {
      source.report(error)
    } finally {
      source.release()
    }
    throw cut()
  }

  return { chunks: chunks(await source.starting(next)), release: source.release, whenReleased: source.whenReleased }
}
