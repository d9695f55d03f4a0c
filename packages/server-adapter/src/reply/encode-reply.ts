import type { BodyKind } from '@routelock/contracts'
import {
  type Convert,
  type HeaderValues,
  type Payload,
  type PreparedResponse,
  type PreparedRoute,
  replyConverter,
  type Translation,
  writeHeaders,
  writeMember,
} from '@routelock/contracts/internal'
import { andThen, byStatus, forStatus, matchesType } from '@routelock/contracts/internal-http'
import { addHeaders, withoutFraming } from './added-headers.ts'
import { type JsonEncoder, jsonEncoder } from './json-reply.ts'
import { isBodyStream, type Outgoing, type Reply } from './outgoing.ts'
import { sendBytes } from './outgoing-bytes.ts'
import { sendItems } from './outgoing-items.ts'
import { ReplyStream, type Stream, type Streaming, streamIn } from './source.ts'
import { isStored } from './stored-reply.ts'

/** One declared response, with all that it takes to write it. */
export interface ReplyWriter extends PreparedResponse {
  toWire: Convert
  encodeJson: JsonEncoder | undefined
  /** Whether it writes for an older caller. */
  isTranslated: boolean
  /** A writer for each member of a `media` body. */
  members: Record<string, ReplyWriter> | undefined
}

export type ReplyWriters = Record<string, ReplyWriter>

export function writersFor(
  { route, responses }: PreparedRoute,
  issueLimit: number,
  warn: (warning: string) => void,
  toWireFor: (status: string) => Convert | undefined,
  translation: Translation | undefined,
): ReplyWriters {
  const writers = byStatus<ReplyWriter>()
  for (const [status, declared] of Object.entries(responses)) {
    const [usual, own] = [replyConverter(status, issueLimit, warn, route.extensible), toWireFor(status)]
    const converter = translation?.replyConverter(usual) ?? usual
    const toWire = own && (translation?.replyWriter(own) ?? own)
    const writerFor = (body: BodyKind | undefined): ReplyWriter => ({
      ...declared,
      body,
      isTranslated: !!translation,
      toWire: toWire ?? converter.toWire,
      encodeJson: !toWire && body?.kind === 'json' && body.schema ? jsonEncoder(body.schema, converter) : undefined,
      members:
        body?.members && Object.fromEntries(Object.entries(body.members).map(([key, kind]) => [key, writerFor(kind)])),
    })
    writers[status] = writerFor(declared.body)
  }
  return writers
}

/** Validates and strips a reply, and writes it for the wire. It throws if the reply breaks the contract. */
export function encodeReply(writers: ReplyWriters, reply: Reply, streaming: Streaming): Outgoing | Promise<Outgoing> {
  const stream = streamIn(reply)
  return stream
    ? encodeOwning(writers, reply, streaming, new ReplyStream(stream, streaming))
    : encode(writers, reply, streaming)
}

export const isStatus = (status: number): boolean => Number.isInteger(status) && status >= 200 && status < 600

/** A stream that does not become the response's body is released here, whatever the reason. */
async function encodeOwning(
  writers: ReplyWriters,
  reply: Reply,
  streaming: Streaming,
  source: ReplyStream<unknown>,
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
  source?: ReplyStream<unknown>,
): Outgoing | Promise<Outgoing> {
  const status = reply?.status
  const writer = Number.isInteger(status) && status < 600 ? forStatus(writers, status) : undefined
  if (!writer) throw new Error(`The reply has status ${status}, which the route does not declare`)
  const write = writer.members ? withMember : withBody
  if (!writer.headers && !reply.headers && !reply.cookies) return write(writer, reply, undefined, streaming, source)
  return andThen(headersOf(writer, reply), (own) => write(writer, reply, own, streaming, source))
}

function headersOf(writer: ReplyWriter | undefined, reply: Reply): HeaderValues | Promise<HeaderValues> {
  const given = reply.headers ?? {}
  const wire = writer?.headers ? writer.toWire(writer.headers, 'headers', given, 'headers') : given
  return andThen(wire, (headers) =>
    reply.cookies
      ? addHeaders(writeHeaders({ 'set-cookie': reply.cookies }), writeHeaders(headers))
      : writeHeaders(headers),
  )
}

/** Writes a reply as JSON, with no contract to hold it to. */
export async function encodeUndeclared(reply: Reply): Promise<Outgoing> {
  const body = JSON.stringify(reply.body)
  const own = await headersOf(undefined, reply)
  const type = own['content-type'] ?? 'application/json'
  return { status: reply.status, headers: { ...withoutFraming(own), ...(body && { 'content-type': type }) }, body }
}

/** Gives a written reply the headers that a middleware has given it. What it adds is kept, declared or not. */
export function replaceHeaders(
  writers: ReplyWriters,
  reply: Reply,
  before: Reply,
  written: Outgoing,
): Outgoing | Promise<Outgoing> {
  const writer = written.reply && !isStored(written.reply) ? forStatus(writers, reply.status) : undefined
  if (writer?.headers || before.headers || before.cookies) return mergeChanges(writer, reply, before, written)
  // The usual case: the reply had no headers of its own, so there are only additions.
  return andThen(headersOf(undefined, reply), (added) => ({
    status: written.status,
    headers: Object.assign({}, written.headers, withoutFraming(added)),
    body: written.body,
  }))
}

async function mergeChanges(
  writer: ReplyWriter | undefined,
  reply: Reply,
  before: Reply,
  written: Outgoing,
): Promise<Outgoing> {
  const [was, now] = [await headersOf(writer, before), await headersOf(writer, reply)]
  const isAdded = ([name, value]: [string, unknown]) =>
    value !== Object(before.headers)[name] && !Object.hasOwn(now, name.toLowerCase())
  const added = writeHeaders(Object.fromEntries(Object.entries(reply.headers ?? {}).filter(isAdded)))
  const replaced = withoutFraming(was)
  const kept = Object.entries(written.headers).filter(([name]) => !Object.hasOwn(replaced, name))
  return { ...written, headers: { ...Object.fromEntries(kept), ...withoutFraming({ ...added, ...now }) } }
}

function withMember(
  { body: kind, members }: ReplyWriter,
  { status, body }: Reply,
  own: HeaderValues | undefined,
  streaming: Streaming,
  source: ReplyStream<unknown> | undefined,
): Outgoing | Promise<Outgoing> {
  return writeMember(kind?.members ?? {}, body, (key, data) =>
    withBody(members?.[key] as ReplyWriter, { status, body: data }, own, streaming, source),
  )
}

function withBody(
  { body: kind, encodeJson, toWire }: ReplyWriter,
  { status, body }: Reply,
  own: HeaderValues | undefined,
  streaming: Streaming,
  source: ReplyStream<unknown> | undefined,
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
  source: ReplyStream<unknown> | undefined,
): Outgoing | Promise<Outgoing> {
  if (typeof content === 'string' || content instanceof Uint8Array) return { status, headers, body: content }
  if (content instanceof Blob) headers['content-length'] = `${content.size}`
  if (streaming.request.method === 'HEAD') return { status, headers }
  // A blob or an array holds nothing open until it is read.
  const sourceFor = (stream: Stream<unknown>) => source ?? new ReplyStream(stream, streaming)
  if ('frame' in content)
    return { status, headers, body: sendItems(content, sourceFor(content.items), streaming.request.header('accept')) }
  const stated = headers['content-length'] === undefined ? undefined : Number(headers['content-length'])
  const bytes = sourceFor(content instanceof Blob ? content.stream() : content)
  return sendBytes(bytes, stated).then((body) => ({ status, headers, body }))
}

/** A handler may narrow the content type, as to `application/problem+json`, but the framing is not its to set. */
function mergeHeaders(usual: HeaderValues, own: HeaderValues, declaredType: string): HeaderValues {
  const { 'content-length': _, 'transfer-encoding': __, ...headers } = own
  const type = headers['content-type']
  if (type !== undefined && !matchesType(declaredType, `${type}`))
    throw new Error('The reply has a content type that its declaration does not allow')
  return { ...usual, ...headers }
}
