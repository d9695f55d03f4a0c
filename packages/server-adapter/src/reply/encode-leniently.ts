import { asGiven } from '@routelock/contracts/internal'
import { forStatus, matchesType } from '@routelock/contracts/internal-http'
import { encodeReply, encodeUndeclared, isStatus, type ReplyWriter, type ReplyWriters } from './encode-reply.ts'
import type { MismatchLog } from './mismatch-log.ts'
import type { Outgoing, Reply } from './outgoing.ts'
import { type Streaming, streamIn } from './source.ts'

const mayHaveBody = (status: number) => status !== 204 && status !== 205 && status !== 304

/** `encodeReply` for a route that reports its mismatches. What its declaration cannot write is sent without one. */
export async function encodeLeniently(
  writers: ReplyWriters,
  reply: Reply,
  streaming: Streaming,
  log: MismatchLog,
): Promise<Outgoing> {
  if (!isStatus(reply?.status) || streamIn(reply)) return encodeReply(writers, reply, streaming)
  const { status, body } = reply
  const writer = forStatus(writers, status)
  let mismatch = { path: writer ? '.body' : '', kind: 'undeclared' }
  if (writer && (writer.body || body == null || !mayHaveBody(status)))
    try {
      return await encodeReply(writers, reply, streaming)
    } catch (thrown) {
      // Sent as it is, the reply would reach an older caller in today's form.
      if (writer.isTranslated) throw thrown
      // Only JSON has a schema that says which keys of an object to keep.
      if (log.strips && writer.body && writer.body.kind !== 'json' && Object(body) === body) throw thrown
      mismatch = { path: '', kind: 'unwritable' }
    }
  const outgoing = await encodeAsItIs(writer ? await partlyWritten(writer, reply, log) : reply)
  log.note(status, mismatch)
  return outgoing
}

/** A reply that is sent as it is still loses its undeclared keys under `'strip'`, and has an older caller's headers. */
async function partlyWritten(writer: ReplyWriter, reply: Reply, log: MismatchLog): Promise<Reply> {
  const { status, headers, body } = reply
  const schema = (log.strips || writer.isTranslated) && writer.headers
  return {
    ...reply,
    headers: (schema ? await writer.toWire(schema, 'headers', headers ?? {}, 'headers') : headers) ?? {},
    body: log.strips ? await log.write(status, writer.body?.schema, 'json', body) : body,
  }
}

async function encodeAsItIs(reply: Reply): Promise<Outgoing> {
  const body = mayHaveBody(reply.status) ? reply.body : undefined
  const outgoing = await encodeUndeclared({ ...reply, body: body === undefined ? body : asGiven(body) })
  const isText = typeof body === 'string' && !matchesType('application/json', `${outgoing.headers['content-type']}`)
  return isText ? { ...outgoing, body } : outgoing
}
