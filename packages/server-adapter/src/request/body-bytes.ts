import { ByteBuffer, issuesOf } from '@routelock/contracts/internal-http'
import type { Incoming } from './incoming.ts'
import { type Coding, inflate } from './inflate.ts'
import { cutShort, Refusal, tooLarge } from './refusal.ts'

function codingOf(incoming: Incoming): Coding | undefined {
  const coding = incoming.header('content-encoding')?.trim().toLowerCase()
  if (!coding || coding === 'identity' || incoming.inflated) return
  if (coding === 'gzip' || coding === 'x-gzip') return 'gzip'
  if (coding === 'deflate') return coding
  throw new Refusal(415, 'Content-Encoding must be gzip, deflate or absent')
}

async function* limited(source: ReturnType<Incoming['chunks']>, limit: number): AsyncGenerator<Uint8Array> {
  let size = 0
  try {
    for await (const chunk of source) {
      size += chunk.length
      if (size > limit) throw tooLarge(limit)
      yield chunk
    }
  } catch (thrown) {
    throw thrown instanceof Refusal || issuesOf(thrown) ? thrown : cutShort()
  }
}

/** Refuses a body by its stated length, before any of it is read. */
function checkLength(incoming: Incoming, limit: number): void {
  const length = incoming.header('content-length')
  if (length && Number(length) > limit) throw tooLarge(limit)
}

/** The inflated body as it arrives. The limit holds both before and after inflating. */
function arriving(incoming: Incoming, limit: number): AsyncIterable<Uint8Array> {
  const coding = codingOf(incoming)
  const sent = limited(incoming.chunks(), limit)
  return coding ? limited(inflate(sent, coding), limit) : sent
}

/** The body in chunks, which are not taken from the request before they are asked for. */
export function bodyChunks(incoming: Incoming, limit: number): AsyncIterable<Uint8Array> {
  checkLength(incoming, limit)
  codingOf(incoming)
  async function* chunks(): AsyncGenerator<Uint8Array> {
    if (incoming.whole) yield await bodyBytes(incoming, limit)
    else {
      incoming.whole = 'streamed'
      yield* arriving(incoming, limit)
    }
  }
  return chunks()
}

/** Sees all the bytes so far, each time there are more, and throws to stop the reading. */
type Watch = (bytes: Uint8Array) => void

/** The whole body. It is read once, however often it is asked for. */
export function bodyBytes(incoming: Incoming, limit: number, watch?: Watch): Promise<Uint8Array> {
  checkLength(incoming, limit)
  const { whole } = incoming
  if (whole === 'streamed') throw new Error('The body has been read as a stream. Call rawBody() before that.')
  if (whole) return whole.then((bytes) => (bytes.length > limit ? Promise.reject(tooLarge(limit)) : bytes))
  const reading = (!codingOf(incoming) && !watch && incoming.bytes?.(limit)) || collect(incoming, limit, watch)
  incoming.whole = reading
  return reading
}

async function collect(incoming: Incoming, limit: number, watch?: Watch): Promise<Uint8Array> {
  const buffer = new ByteBuffer()
  for await (const chunk of arriving(incoming, limit)) {
    buffer.add(chunk)
    watch?.(buffer.bytes())
  }
  return buffer.bytes()
}
