import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import { answer } from '../pipeline.ts'
import type { Endpoint } from '../service/endpoint.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { send, setHeaders } from './fastify-reply.ts'
import { leaveBodiesUnread, locateOnFastify, routesFor, takeBody } from './fastify-routing.ts'
import { DECODED_AS_URI } from './locate.ts'
import { NodeRequest } from './node-request.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'
import { countSegments } from './target.ts'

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
    const mount = { runtime, spelling: DECODED_AS_URI, skip: countSegments(fastify.prefix) }
    leaveBodiesUnread(fastify)

    const handlerFor = (endpoint: Endpoint) => (request: FastifyRequest, reply: FastifyReply) => {
      const located = locateOnFastify(mount, endpoint, request, reply)
      if (!located) return
      const { match, target } = located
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

    for (const { endpoint, method, url, constraints } of routesFor(fastify, mount)) {
      const config = { route: endpoint.prepared.route }
      fastify.route({ method, url, constraints, handler: handlerFor(endpoint), exposeHeadRoute: false, config })
    }
  }
}
