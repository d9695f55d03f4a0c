import { andThen, forStatus, type HeaderValues, matchesType, writeHeaders } from '@routelock/contracts/internal'
import type { Endpoint, EndpointResponse } from './endpoint.ts'
import type { AnyReply } from './guard.ts'
import type { Runtime } from './implement.ts'
import { discard, type Streaming, sendBytes, sendItems } from './outgoing-stream.ts'
import type { Incoming, Outgoing } from './transport.ts'

type Report = Streaming['report']

/** Validates and strips a reply, and writes it for the wire. It throws if the reply breaks the contract. */
export function encodeReply(
  runtime: Runtime,
  { responses }: Endpoint,
  incoming: Incoming,
  reply: AnyReply,
  report: Report,
): Outgoing | Promise<Outgoing> {
  const status = reply?.status
  const declared = Number.isInteger(status) && status < 600 ? forStatus(responses, status) : undefined
  if (!declared) throw new Error(`The reply has status ${status}, which the route does not declare`)
  if (!declared.headers && !reply.headers) return withBody(runtime, declared, incoming, reply, undefined, report)
  const given = reply.headers ?? {}
  const wire = declared.headers ? runtime.parsers.headers(declared.headers, given) : given
  return andThen(wire, (headers) => withBody(runtime, declared, incoming, reply, writeHeaders(headers), report))
}

function withBody(
  runtime: Runtime,
  { body: kind, encodeJson }: EndpointResponse,
  incoming: Incoming,
  { status, body }: AnyReply,
  own: HeaderValues | undefined,
  report: Report,
): Outgoing | Promise<Outgoing> {
  if (!kind) return { status, headers: own ?? {} }
  if (encodeJson)
    return andThen(encodeJson(body), (content) => {
      const usual: HeaderValues = content === undefined ? {} : { 'content-type': kind.contentType }
      return { status, headers: own ? mergeHeaders(usual, own, kind.contentType) : usual, body: content }
    })
  return andThen(kind.write(body, runtime.parsers.body), (payload) => {
    if (!payload) return { status, headers: own ?? {} }
    const headers = own
      ? mergeHeaders(payload.headers, own, kind.kind === 'multipart' ? '' : kind.contentType)
      : payload.headers
    const { content } = payload
    if (typeof content === 'string' || content instanceof Uint8Array) return { status, headers, body: content }

    const streaming = { signal: incoming.signal, keepAlive: runtime.options.keepAlive ?? 15_000, report }
    if (content instanceof Blob) headers['content-length'] = `${content.size}`
    if (incoming.method === 'HEAD') {
      if (!(content instanceof Blob)) discard<unknown>('frame' in content ? content.items : content, streaming)
      return { status, headers }
    }
    if ('frame' in content) return { status, headers, body: sendItems(content, streaming) }
    const stated = headers['content-length'] === undefined ? undefined : Number(headers['content-length'])
    return sendBytes(content, stated, streaming).then((chunks) => ({ status, headers, body: chunks }))
  })
}

/** A handler may narrow the content type, as to `application/problem+json`, but the framing is not its to set. */
function mergeHeaders(usual: HeaderValues, own: HeaderValues, declaredType: string): HeaderValues {
  const { 'content-length': _, 'transfer-encoding': __, ...headers } = own
  const type = headers['content-type']
  if (type !== undefined && !matchesType(declaredType, `${type}`))
    throw new Error('The reply has a content type that its declaration does not allow')
  return { ...usual, ...headers }
}
