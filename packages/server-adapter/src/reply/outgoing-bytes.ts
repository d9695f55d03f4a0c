import { type BodyStream, streamFailure } from './outgoing.ts'
import type { ReplyStream } from './source.ts'

/** The chunks of a binary body. The first is awaited here, so that a missing file is an error and not a cut. */
export async function sendBytes(source: ReplyStream<unknown>, stated: number | undefined): Promise<BodyStream> {
  let size = 0

  async function take(): Promise<Uint8Array | undefined> {
    const { done, value } = await source.next()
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
    throw streamFailure()
  }

  return { chunks: chunks(await source.starting(next)), release: source.release, whenReleased: source.whenReleased }
}
