import { Readable } from 'node:stream'
import type { PreparedRoute } from '@routelock/contracts/internal'
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import { answer } from '../pipeline.ts'
import { addEarlierHeaders, withoutFraming } from '../reply/added-headers.ts'
import { type BodyStream, isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { segmentsOf } from '../service/router.ts'
import { cut, type NodeResponse, onClose } from './connection.ts'
import { dropConnectionHeaders, hasHighBytes } from './headers.ts'
import { NodeRequest } from './node-request.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'
import { countSegments, resolveTarget, splitTarget } from './target.ts'

/**
 * Registers a service as Fastify routes, so hooks, prefixes and plugins apply to it.
 * @example await fastify.register(toFastifyPlugin(service), { prefix: '/api' })
 */
export function toFastifyPlugin<Needs>(service: SelfContained<Needs>): FastifyPluginAsync
export function toFastifyPlugin<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: FastifyRequest, reply: FastifyReply], Forwarding>
): FastifyPluginAsync
export function toFastifyPlugin<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: FastifyRequest, reply: FastifyReply], Forwarding>
): FastifyPluginAsync {
  const runtime = runtimeOf(service)
  return async function routelock(fastify) {
    const skip = countSegments(fastify.prefix)
    // Guards run before the body is read, so the body is handed on unread. This holds inside the plugin only.
    fastify.removeAllContentTypeParsers()
    // Fastify finds a parser sooner by its exact type than by the wildcard.
    for (const type of ['application/json', '*'])
      fastify.addContentTypeParser(type, (_request, payload, done) => done(null, payload))

    const handler = (request: FastifyRequest, reply: FastifyReply): void => {
      const url = resolveTarget(request.url)
      if (url !== request.url) {
        // It starts afresh, so that the hooks that run are those of the route that answers.
        reply.hijack()
        fastify.routing(Object.assign(request.raw, { url }), reply.raw)
        return
      }
      // The shared router has the last word, so a path means the same here as on every other adapter.
      const target = splitTarget(url, skip)
      const match = runtime.router.match(request.method, target.path)
      if (!match) {
        reply.callNotFound()
        return
      }
      const incoming = new NodeRequest(request.raw, reply.raw, target, () => options?.context?.(request, reply))
      if (request.body !== request.raw && request.body instanceof Readable) {
        incoming.source = request.body
        incoming.inflated = 'receivedEncodedLength' in request.body
      }
      incoming.forwardsErrors = options?.forwardErrors
      answer(runtime, match, incoming)
        .then((outgoing) => {
          incoming.dropRest()
          send(reply, outgoing)
        })
        .catch((error) => reply.raw.destroy(error))
    }

    const registered = new Set<string>()
    for (const { prepared } of runtime.endpoints) {
      const url = toFastifyPath(prepared)
      for (const method of prepared.route.method === 'GET' ? ['GET', 'HEAD'] : [prepared.route.method]) {
        if (registered.has(method + url)) continue
        registered.add(method + url)
        fastify.route({ method, url, handler, exposeHeadRoute: false, config: { route: prepared.route } })
      }
    }
  }
}

function send(reply: FastifyReply, { status, headers, body, error }: Outgoing): void {
  const response: NodeResponse = reply.raw
  // Whatever a hook does with the payload, the response closes in the end.
  if (isBodyStream(body)) onClose(response, body.release)
  if (response.stream) dropConnectionHeaders(headers)
  if (response.stream && isBodyStream(body)) response.once('pipe', () => response.flushHeaders())
  // Fastify would add the charset itself, by taking the type apart and putting it together again.
  if (headers['content-type'] === 'application/json') headers['content-type'] = 'application/json; charset=utf-8'
  addEarlierHeaders(headers, (name) => reply.getHeader(name))
  if (headers['set-cookie']) reply.removeHeader('set-cookie')
  if (error) return void reply.headers(withoutFraming(headers)).send(error)
  reply.code(status).headers(headers)
  if (typeof body === 'string') reply.send(hasHighBytes(headers) ? Buffer.from(body) : body)
  else if (body instanceof Uint8Array) reply.send(Buffer.from(body.buffer, body.byteOffset, body.length))
  else reply.send(body && Readable.from(forFastify(body.chunks, response), { highWaterMark: 1 }))
}

async function* forFastify(chunks: BodyStream['chunks'], response: NodeResponse): AsyncGenerator<string | Uint8Array> {
  try {
    // An empty first chunk sends the headers at once.
    if (!response.stream) yield Buffer.alloc(0)
    yield* chunks
  } catch (error) {
    // Fastify's own way of ending a failed stream looks like success over HTTP/2.
    cut(response, error as Error)
    throw error
  }
}

const isPlain = (text: string) => /^[\w.~:@-]*$/.test(text)
const literal = (text: string) => text.replaceAll(':', '::')

/** Text that Fastify's syntax cannot spell becomes a param, which matches at least as much. */
function toFastifyPath(prepared: PreparedRoute): string {
  const segments = segmentsOf(prepared).map((segment, index) => {
    if ('text' in segment) return isPlain(segment.text) ? literal(segment.text) : `:p${index}`
    if (segment.rest) return '*'
    const { before, after } = segment
    if (!isPlain(before + after) || before.endsWith(':')) return `:p${index}`
    return `${literal(before)}:p${index}${after && `(.+)${literal(after)}`}`
  })
  return `/${segments.join('/')}`
}
