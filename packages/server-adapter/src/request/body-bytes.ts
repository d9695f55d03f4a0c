import { breach, chunksOf, issuesOf } from '@routelock/contracts/internal'
import type { Incoming } from './incoming.ts'
import { cutShort, Refusal, tooLarge } from './refusal.ts'

/** Deflate expands about a thousandfold at most, so slices this small bound what is held at once. */
const SLICE = 4096

function codingOf(incoming: Incoming): 'gzip' | 'deflate' | undefined {
  const coding = incoming.header('content-encoding')?.trim().toLowerCase()
  if (!coding || coding === 'identity' || incoming.inflated) return
  if (coding === 'gzip' || coding === 'x-gzip') return 'gzip'
  if (coding === 'deflate') return coding
  throw new Refusal(415, 'Content-Encoding must be gzip, deflate or absent')
}

async function* inflate(source: AsyncIterable<Uint8Array>, coding: 'gzip' | 'deflate'): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream(coding)
  const writer = writable.getWriter()
  let sourceFailure: unknown
  const pump = async () => {
    for await (const chunk of source)
      for (let start = 0; start < chunk.length; start += SLICE)
        await writer.write(chunk.subarray(start, start + SLICE) as Uint8Array<ArrayBuffer>)
    await writer.close()
  }
  pump().catch((error) => {
    if (error instanceof Refusal) sourceFailure = error
    writer.abort(error).catch(() => {})
  })
  try {
    yield* chunksOf(readable)
  } catch {
    throw sourceFailure ?? breach('body', `The body is not valid ${coding}`)
  }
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
export function checkLength(incoming: Incoming, limit: number): void {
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
  const chunks: Uint8Array[] = []
  for await (const chunk of bodyChunks(incoming, limit)) chunks.push(chunk)
  if (chunks.length === 1) return chunks[0] as Uint8Array
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}
