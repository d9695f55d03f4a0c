import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { addEarlierHeaders, withoutFraming } from '../reply/added-headers.ts'
import { type BodyStream, isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import { cut, type NodeResponse, onClose } from './connection.ts'
import { flushed } from './flush.ts'
import { dropConnectionHeaders, hasHighBytes } from './headers.ts'

function addEarlier(reply: FastifyReply, headers: Outgoing['headers']): void {
  addEarlierHeaders(headers, (name) => reply.getHeader(name))
  if (headers['set-cookie']) reply.removeHeader('set-cookie')
}

/** For the answer that Fastify gives to a forwarded error. */
export function setHeaders(reply: FastifyReply, headers: Outgoing['headers']): void {
  addEarlier(reply, headers)
  reply.headers(withoutFraming(headers))
}

export function send(reply: FastifyReply, { status, headers, body }: Outgoing): void {
  const response: NodeResponse = reply.raw
  // Whatever a hook does with the payload, the response closes in the end.
  if (isBodyStream(body)) onClose(response, body.release)
  if (response.stream) dropConnectionHeaders(headers)
  if (response.stream && isBodyStream(body)) response.once('pipe', () => response.flushHeaders())
  // Fastify would add the charset itself, by taking the type apart and putting it together again.
  if (headers['content-type'] === 'application/json') headers['content-type'] = 'application/json; charset=utf-8'
  addEarlier(reply, headers)
  reply.code(status).headers(headers)
  if (typeof body === 'string') reply.send(hasHighBytes(headers) ? Buffer.from(body) : body)
  else if (body instanceof Uint8Array) reply.send(Buffer.from(body.buffer, body.byteOffset, body.length))
  else reply.send(body && readableOf(body.chunks, response))
}

function readableOf(chunks: BodyStream['chunks'], response: NodeResponse): Readable {
  async function* generate(): AsyncGenerator<string | Uint8Array> {
    try {
      // An empty first chunk sends the headers at once.
      if (!response.stream) yield Buffer.alloc(0)
      yield* chunks
    } catch (error) {
      await flushed(response, () => readable.readableLength)
      // Fastify's own way of ending a failed stream looks like success over HTTP/2.
      cut(response, error as Error)
      throw error
    }
  }
  const readable = Readable.from(generate(), { highWaterMark: 1 })
  return readable
}
