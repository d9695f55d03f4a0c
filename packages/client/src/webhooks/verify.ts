// All that is checked of a message before it is parsed.
import { ByteBuffer, chunksOf, isStream, validationError } from '@routelock/contracts/internal-http'
import { isSameSignature, signaturesOf } from './signature.ts'

/** A `Request`, a request of Node's, or headers and the bytes of a body as a framework gives them. */
export interface WebhookRequest {
  headers: Headers | Readonly<Record<string, string | readonly string[] | undefined>>
  /** Bytes, text or a stream. Frameworks type it loosely, so it is checked when it is read. */
  body?: unknown
}

interface NodeStream {
  readableDidRead: boolean
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>
  resume(): unknown
}

/** How far the time of an attempt may be from now, in seconds. */
const TOLERANCE = 300

function headerOf({ headers }: WebhookRequest, name: string): string {
  if (typeof headers.get === 'function') return headers.get(name) ?? ''
  const values = Object.entries(headers).flatMap(([own, value]) => (own.toLowerCase() === name ? (value ?? []) : []))
  return values.join(', ')
}

const isNodeStream = (value: unknown): value is NodeStream => typeof Object(value).resume === 'function'

/** What is left of a body is thrown away, so that its connection can take the next request. */
async function* chunksOfNode(stream: NodeStream): AsyncGenerator<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false })
  } finally {
    stream.resume()
  }
}

function chunksIn(request: WebhookRequest): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  // Where no parser has run, the bytes are still in the request.
  const body = request.body ?? (isNodeStream(request) ? request : undefined)
  if (Object(request).bodyUsed || (isNodeStream(body) && body.readableDidRead))
    throw new TypeError('The body of this request has been read. Pass { headers, body } with its bytes.')
  if (isNodeStream(body)) return chunksOfNode(body)
  if (isStream(body)) return chunksOf(body)
  if (body === undefined || body === null) return []
  if (typeof body === 'string') return [new TextEncoder().encode(body)]
  if (ArrayBuffer.isView(body)) return [new Uint8Array(body.buffer, body.byteOffset, body.byteLength)]
  if (Object.prototype.toString.call(body) === '[object ArrayBuffer]') return [new Uint8Array(body as ArrayBuffer)]
  throw new TypeError(
    'body must be the bytes that were sent, since a parsed body cannot be verified. Use a raw parser.',
  )
}

async function bytesOf(chunks: ReturnType<typeof chunksIn>, limit: number): Promise<Uint8Array> {
  const buffer = new ByteBuffer()
  for await (const chunk of chunks) {
    if (buffer.size + chunk.length > limit)
      throw validationError('body', 'too_large', `The body is larger than maxBodySize (${limit} bytes)`)
    buffer.add(chunk)
  }
  return buffer.bytes()
}

function faultOfHeaders(id: string, timestamp: string, signatures: string[]): string | undefined {
  if (!id) return 'The header webhook-id is missing'
  if (!timestamp) return 'The header webhook-timestamp is missing'
  if (!signatures.length) return 'The header webhook-signature is missing'
  // With a dot, one signed text could be read as another id and body.
  if (id.includes('.')) return 'The header webhook-id has a dot'
  if (!/^\d+$/.test(timestamp)) return 'The header webhook-timestamp is not a whole number of seconds'
  const age = Math.floor(Date.now() / 1000) - Number(timestamp)
  if (age > TOLERANCE) return `The timestamp is too old: it is more than ${TOLERANCE} s in the past`
  if (age < -TOLERANCE) return `The timestamp is too new: it is more than ${TOLERANCE} s in the future`
  if (!signatures.some((own) => own.startsWith('v1,'))) return 'The header webhook-signature has no v1 signature'
}

type Verified = { fault: string } | { id: string; timestamp: Date; bytes: Uint8Array }

/** A wrong argument throws at once. It rejects if the body is past the limit, or does not arrive. */
export function verify(request: WebhookRequest, keys: Uint8Array[], limit: number): Promise<Verified> | Verified {
  const chunks = chunksIn(request)
  const [id, timestamp] = [headerOf(request, 'webhook-id'), headerOf(request, 'webhook-timestamp')]
  // A header that came twice has been joined with a comma.
  const given = headerOf(request, 'webhook-signature').split(/,? +/).filter(Boolean)
  const fault = faultOfHeaders(id, timestamp, given)
  if (fault) return { fault }
  return bytesOf(chunks, limit).then(async (bytes) => {
    const expected = await signaturesOf(keys, id, timestamp, bytes)
    if (expected.some((own) => given.some((other) => isSameSignature(own, other))))
      return { id, timestamp: new Date(Number(timestamp) * 1000), bytes }
    return { fault: `No signature matches the secret and the body${bytes.length ? '' : ', which is empty'}` }
  })
}
