import { chunksOf, validationError } from '@routelock/contracts/internal-http'
import { Refusal } from './refusal.ts'

export type Coding = 'gzip' | 'deflate'

/** Deflate expands about a thousandfold at most, so slices this small bound what is held at once. */
const SLICE = 4096

async function* slicesOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  for await (const chunk of source)
    for (let start = 0; start < chunk.length; start += SLICE)
      yield chunk.subarray(start, start + SLICE) as Uint8Array<ArrayBuffer>
}

async function* withWebStreams(source: AsyncIterable<Uint8Array>, coding: Coding): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream(coding)
  const writer = writable.getWriter()
  const pump = async () => {
    for await (const slice of slicesOf(source)) await writer.write(slice)
    await writer.close()
  }
  pump().catch((error) => writer.abort(error).catch(() => {}))
  yield* chunksOf(readable)
}

const zlib = () => globalThis.process?.getBuiltinModule?.('node:zlib')

/** A gzip file may have several members, and `DecompressionStream` refuses all but the first. */
async function* withZlib(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const gunzip = zlib().createGunzip()
  const pump = async () => {
    let size = 0
    for await (const chunk of source) {
      size += chunk.length
      await new Promise<void>((resolve, reject) => gunzip.write(chunk, (error) => (error ? reject(error) : resolve())))
      // zlib takes a zero after a member for padding, and would drop all that follows.
      if (gunzip.bytesWritten < size) throw new Error('There is more after the last member')
    }
    gunzip.end()
  }
  const pumping = pump()
  pumping.catch((error) => gunzip.destroy(error))
  yield* gunzip
  await pumping
}

export async function* inflate(source: AsyncIterable<Uint8Array>, coding: Coding): AsyncGenerator<Uint8Array> {
  let refusal: unknown
  async function* watched(): AsyncGenerator<Uint8Array> {
    try {
      yield* source
    } catch (thrown) {
      if (thrown instanceof Refusal) refusal = thrown
      throw thrown
    }
  }
  try {
    yield* coding === 'gzip' && zlib() ? withZlib(watched()) : withWebStreams(watched(), coding)
  } catch {
    throw refusal ?? validationError('body', 'invalid_encoding', `The body is not valid ${coding}`)
  }
}
