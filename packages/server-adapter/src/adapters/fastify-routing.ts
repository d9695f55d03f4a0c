// Routes in Fastify that leave the path and the body to the pipeline.
import { Readable } from 'node:stream'
import type { PreparedRoute } from '@routelock/contracts/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { segmentsOf } from '../service/router.ts'
import type { NodeRequest } from './node-request.ts'

/** Guards run before the body is read, so the body is handed on unread. This holds inside one plugin only. */
export function leaveBodiesUnread(plugin: FastifyInstance): void {
  plugin.removeAllContentTypeParsers()
  // Fastify finds a parser sooner by its exact type than by the wildcard.
  for (const type of ['application/json', '*'])
    plugin.addContentTypeParser(type, (_request, payload, done) => done(null, payload))
}

/** A hook may have put another stream in the place of the request. */
export function takeBody(incoming: NodeRequest, { body, raw }: FastifyRequest): void {
  if (body === raw || !(body instanceof Readable)) return
  incoming.source = body
  incoming.inflated = 'receivedEncodedLength' in body
}

/** Starts afresh with the resolved URL, so that the hooks that run are those of the route that answers. */
export function routeResolved({ server, raw }: FastifyRequest, reply: FastifyReply, url: string): void {
  reply.hijack()
  server.routing(Object.assign(raw, { url }), reply.raw)
}

const isPlain = (text: string) => /^[\w.~:@-]*$/.test(text)
const literal = (text: string) => text.replaceAll(':', '::')

/** Text that Fastify's syntax cannot spell becomes a param, which matches at least as much. */
export function toFastifyPath(prepared: PreparedRoute): string {
  const segments = segmentsOf(prepared).map((segment, index) => {
    if ('text' in segment) return isPlain(segment.text) ? literal(segment.text) : `:p${index}`
    if (segment.rest) return '*'
    const { before, after } = segment
    if (!isPlain(before + after) || before.endsWith(':')) return `:p${index}`
    return `${literal(before)}:p${index}${after && `(.+)${literal(after)}`}`
  })
  return `/${segments.join('/')}`
}
