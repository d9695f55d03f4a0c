import { ByteBuffer, issuesOf } from '@routelock/contracts/internal'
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
  if (Number(incoming.header('content-length')) > limit) throw tooLarge(limit)
}

/** The inflated body as it arrives. The limit holds both before and after inflating. */
export function bodyChunks(incoming: Incoming, limit: number): AsyncIterable<Uint8Array> {
  checkLength(incoming, limit)
  const coding = codingOf(incoming)
  const sent = limited(incoming.chunks(), limit)
  return coding ? limited(inflate(sent, coding), limit) : sent
}

export function bodyBytes(incoming: Incoming, limit: number): Promise<Uint8Array> {
  checkLength(incoming, limit)
  return (!codingOf(incoming) && incoming.bytes?.(limit)) || collect(incoming, limit)
}

async function collect(incoming: Incoming, limit: number): Promise<Uint8Array> {
  const buffer = new ByteBuffer()
  for await (const chunk of bodyChunks(incoming, limit)) buffer.add(chunk)
  return buffer.bytes()
}
