import {
  andThen,
  compiled,
  converter,
  exposureWarning,
  forStatus,
  type HeaderValues,
  matchesType,
  type Payload,
  type PreparedResponse,
  type PreparedRoute,
  writeHeaders,
} from '@routelock/contracts/internal'
import { type JsonEncoder, jsonEncoder } from './json-reply.ts'
import { isBodyStream, type Outgoing } from './outgoing.ts'
import { sendBytes, sendItems } from './outgoing-stream.ts'
import { problem } from './problem.ts'
import { Source, type Stream, type Streaming, streamIn } from './source.ts'

/** What a handler or guard returns, before anything has been checked. */
export interface Reply {
  status: number
  body?: unknown
  headers?: object
}

/** One declared response, with all that it takes to write it. */
export interface ReplyWriter extends PreparedResponse {
  toWire: ReturnType<typeof converter>
  encodeJson: JsonEncoder | undefined
}

export type ReplyWriters = Record<string, ReplyWriter>

export function writersFor(
  { responses }: PreparedRoute,
  issueLimit: number,
  warn: (warning: string) => void,
): ReplyWriters {
  const writers: ReplyWriters = {}
  for (const [status, declared] of Object.entries(responses)) {
    const options = {
      issueLimit,
      warn: ({ path }: { path: string[] }) => warn(exposureWarning(['responses', status, ...path])),
    }
    const json = declared.body?.kind === 'json' ? declared.body.schema : undefined
    writers[status] = {
      ...declared,
      toWire: converter(compiled, true, options),
      encodeJson: json && jsonEncoder(json, options),
    }
  }
  return writers
}

/** Validates and strips a reply, and writes it for the wire. It throws if the reply breaks the contract. */
export function encodeReply(writers: ReplyWriters, reply: Reply, streaming: Streaming): Outgoing | Promise<Outgoing> {
  const stream = streamIn(reply)
  return stream
    ? encodeOwning(writers, reply, streaming, new Source(stream, streaming))
    : encode(writers, reply, streaming)
}

/** A stream that does not become the response's body is released here, whatever the reason. */
async function encodeOwning(
  writers: ReplyWriters,
  reply: Reply,
  streaming: Streaming,
  source: Source<unknown>,
): Promise<Outgoing> {
  let outgoing: Outgoing | undefined
  try {
    outgoing = await encode(writers, reply, streaming, source)
    return outgoing
  } finally {
    if (!isBodyStream(outgoing?.body)) source.release()
  }
}

function encode(
  writers: ReplyWriters,
  reply: Reply,
  streaming: Streaming,
  source?: Source<unknown>,
): Outgoing | Promise<Outgoing> {
  const status = reply?.status
  const writer = Number.isInteger(status) && status < 600 ? forStatus(writers, status) : undefined
  if (!writer) throw new Error(`The reply has status ${status}, which the route does not declare`)
  if (!writer.headers && !reply.headers) return withBody(writer, reply, undefined, streaming, source)
  const given = reply.headers ?? {}
  const wire = writer.headers ? writer.toWire(writer.headers, 'headers', given, 'headers') : given
  return andThen(wire, (headers) => withBody(writer, reply, writeHeaders(headers), streaming, source))
}

function withBody(
  { body: kind, encodeJson, toWire }: ReplyWriter,
  { status, body }: Reply,
  own: HeaderValues | undefined,
  streaming: Streaming,
  source: Source<unknown> | undefined,
): Outgoing | Promise<Outgoing> {
  if (!kind) return { status, headers: own ?? {} }
  if (encodeJson)
    return andThen(encodeJson(body), (content) => {
      const usual: HeaderValues = content === undefined ? {} : { 'content-type': kind.contentType }
      return { status, headers: own ? mergeHeaders(usual, own, kind.contentType) : usual, body: content }
    })
  return andThen(kind.write(body, toWire), (payload) => {
    if (!payload) return { status, headers: own ?? {} }
    const declaredType = kind.kind === 'multipart' ? '' : kind.contentType
    const headers = own ? mergeHeaders(payload.headers, own, declaredType) : payload.headers
    return withContent(status, headers, payload.content, streaming, source)
  })
}

function withContent(
  status: number,
  headers: HeaderValues,
  content: Payload['content'],
  streaming: Streaming,
  source: Source<unknown> | undefined,
): Outgoing | Promise<Outgoing> {
  if (typeof content === 'string' || content instanceof Uint8Array) return { status, headers, body: content }
  if (content instanceof Blob) headers['content-length'] = `${content.size}`
  if (streaming.request.method === 'HEAD') return { status, headers }
  // A blob or an array holds nothing open until it is read.
  const sourceFor = (stream: Stream<unknown>) => source ?? new Source(stream, streaming)
  if ('frame' in content) return { status, headers, body: sendItems(content, sourceFor(content.items)) }
  const stated = headers['content-length'] === undefined ? undefined : Number(headers['content-length'])
  const bytes = sourceFor(content instanceof Blob ? content.stream() : content)
  return sendBytes(bytes, stated).then((body) => (body ? { status, headers, body } : problem(500)))
}

/** A handler may narrow the content type, as to `application/problem+json`, but the framing is not its to set. */
function mergeHeaders(usual: HeaderValues, own: HeaderValues, declaredType: string): HeaderValues {
  const { 'content-length': _, 'transfer-encoding': __, ...headers } = own
  const type = headers['content-type']
  if (type !== undefined && !matchesType(declaredType, `${type}`))
    throw new Error('The reply has a content type that its declaration does not allow')
  return { ...usual, ...headers }
}
