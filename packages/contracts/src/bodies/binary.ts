import { cannotWrite, validationError } from '../issue.ts'
import { isWellFormed } from '../wire/http/fields.ts'
import { writeHeaders } from '../wire/http/headers.ts'
import { matchesType } from '../wire/http/media-type.ts'
import type { BodyKind, Payload, Reading } from './body-kind.ts'
import { ByteBuffer } from './byte-buffer.ts'
import { bodyChunksOf, chunksOf, collect, isStream, streamOf } from './chunks.ts'
import { expectType } from './expect-type.ts'
import { readDisposition, writeDisposition } from './file-name.ts'

type ByteSource = Blob | ArrayBuffer | Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>

/** What the sender of a binary body passes. A `File` brings its own name and type. */
export type BinarySource =
  ByteSource | { data: ByteSource; name?: string | undefined; type?: string | undefined; size?: number | undefined }

/** A binary body that has not been read yet. Read it once: with a loop, or with one of the methods. */
export interface BinaryBody extends AsyncIterable<Uint8Array> {
  /** The file name that the sender gave. It is the sender's text, and not safe to use as a path. */
  readonly name: string | undefined
  readonly type: string
  /** The length in bytes, if the sender stated it. */
  readonly size: number | undefined
  stream(): ReadableStream<Uint8Array>
  blob(): Promise<Blob>
  bytes(): Promise<Uint8Array>
}

const OCTETS = 'application/octet-stream'
const PART_SIZE = 16_384

/**
 * A body of bytes, streamed in both directions. Without a `contentType`, any type is accepted.
 * @example 200: binary({ contentType: 'image/*' })
 */
/* @__NO_SIDE_EFFECTS__ */
export function binary({ contentType = '*/*' }: { contentType?: string } = {}): BodyKind<BinarySource, BinaryBody> {
  return {
    kind: 'binary',
    contentType,
    place: 'json',
    streamed: true,
    async write(value, _, request) {
      const payload = writeBinary(value, contentType, request)
      return request ? { ...payload, content: await forFetch(payload.content) } : payload
    },
    read(response, _, reading) {
      expectType(response, contentType)
      return binaryBody(download(response, reading), (name) => response.headers.get(name), reading.close)
    },
  }
}

function writeBinary(value: unknown, declared: string, request?: boolean): Payload {
  // A blob and a received body have these fields too, and are their own data.
  const source = Object(value) as { data?: unknown; name?: string; type?: string; size?: number }
  const data = source.data ?? value
  const content = data instanceof ArrayBuffer ? new Uint8Array(data) : data
  const whole = content instanceof Blob || content instanceof Uint8Array
  if (!whole && !isStream(content) && !(Symbol.asyncIterator in Object(content)))
    throw validationError('body', 'invalid_type', 'Expected a Blob, bytes, a stream or { data, name, type }')
  const type = source.type || (content as Blob).type || (declared.includes('*') ? OCTETS : declared)
  if (!matchesType(declared, type))
    throw validationError('body', 'invalid_content_type', `Expected the type ${declared}`, ['type'])
  const name = source.name ?? (content as File).name
  if (request && !isWellFormed(`${name}`))
    throw cannotWrite('body', 'A file name holds only well-formed text', ['name'])
  const headers = writeHeaders({
    'content-type': type,
    'content-disposition': name === undefined ? undefined : writeDisposition(name),
    'content-length': whole ? undefined : source.size?.toString(),
  })
  return { headers, content } as Payload
}

/** A `fetch` that cannot stream a request would send the text "[object ReadableStream]". */
function canStreamRequests(): boolean {
  if (typeof ReadableStream !== 'function') return false
  const probe = new Request('http://localhost', { method: 'POST', body: new ReadableStream(), ...{ duplex: 'half' } })
  return !probe.headers.has('content-type')
}

async function forFetch(content: Payload['content']): Promise<Payload['content']> {
  if (content instanceof Blob || content instanceof Uint8Array) return content
  const chunks = isStream(content) ? chunksOf(content) : (content as AsyncIterable<Uint8Array>)
  if (!canStreamRequests()) return collect(chunks)
  return isStream(content) ? content : streamOf(chunks)
}

async function* download(response: Response, reading: Reading): AsyncGenerator<Uint8Array> {
  try {
    yield* bodyChunksOf(response)
  } catch (cause) {
    throw reading.unanswered(cause)
  } finally {
    reading.close()
  }
}

export function binaryBody(
  chunks: AsyncIterable<Uint8Array>,
  header: (name: string) => string | null | undefined,
  onCancel?: () => void,
): BinaryBody {
  const type = header('content-type') ?? OCTETS
  const length = header('content-length')
  let taken = false
  const take = () => {
    if (taken) throw new TypeError('A binary body can be read only once')
    taken = true
    return chunks
  }
  const blob = async () => {
    const parts: Uint8Array[] = []
    let part = new ByteBuffer()
    for await (const chunk of take()) {
      part.add(chunk)
      if (part.size < PART_SIZE) continue
      parts.push(part.bytes())
      part = new ByteBuffer()
    }
    return new Blob([...parts, part.bytes()] as BlobPart[], { type })
  }
  function iterate(): AsyncIterableIterator<Uint8Array> {
    const iterator = take()[Symbol.asyncIterator]()
    // A generator that has not started, or is waiting for a chunk, would not let go of its connection.
    return {
      [Symbol.asyncIterator]() {
        return this
      },
      next: () => iterator.next(),
      async return() {
        onCancel?.()
        iterator.return?.().catch(() => {})
        return { done: true, value: undefined }
      },
    }
  }
  return {
    name: readDisposition(header('content-disposition')).filename,
    type,
    // With a content coding, the length is that of the compressed bytes.
    size: length && !header('content-encoding') ? Number(length) : undefined,
    [Symbol.asyncIterator]: iterate,
    stream: () => streamOf(take(), onCancel),
    blob,
    bytes: async () => collect(take()),
  }
}
