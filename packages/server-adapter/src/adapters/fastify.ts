import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import { answer } from '../pipeline.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { send, setHeaders } from './fastify-reply.ts'
import { leaveBodiesUnread, routeResolved, takeBody, toFastifyPath } from './fastify-routing.ts'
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
    leaveBodiesUnread(fastify)

    const handler = (request: FastifyRequest, reply: FastifyReply): void => {
      const url = resolveTarget(request.url)
      if (url !== request.url) {
        routeResolved(request, reply, url)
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
      takeBody(incoming, request)
      incoming.forwardsErrors = options?.forwardErrors
      answer(runtime, match, incoming)
        .then((outgoing) => {
          incoming.dropRest()
          if (!outgoing.error) return send(reply, outgoing)
          setHeaders(reply, outgoing.headers)
          reply.send(outgoing.error)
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
