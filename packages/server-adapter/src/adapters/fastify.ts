import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import { answer } from '../pipeline.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { registerRoutes, takeBody } from './fastify-hooks.ts'
import { send, setHeaders } from './fastify-reply.ts'
import { type FastifyRoute, likeFastify, locateOnFastify, mountAt, routesFor } from './fastify-routing.ts'
import { NodeRequest } from './node-request.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'

export interface FastifyOptions extends Forwarding {
  /** Letter case, slashes and semicolons in a path follow the app's router options. */
  likeFastify?: boolean | undefined
}

/**
 * Registers a service as Fastify routes, so hooks, prefixes and plugins apply to it.
 * @example await fastify.register(toFastifyPlugin(service), { prefix: '/api' })
 */
export function toFastifyPlugin<Needs>(service: SelfContained<Needs>): FastifyPluginAsync
export function toFastifyPlugin<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: FastifyRequest, reply: FastifyReply], FastifyOptions>
): FastifyPluginAsync
export function toFastifyPlugin<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: FastifyRequest, reply: FastifyReply], FastifyOptions>
): FastifyPluginAsync {
  return async function routelock(fastify) {
    // The service may be in other apps too, which go on. Fastify itself waits for the requests that are left.
    const runtime = { ...runtimeOf(service), isClosing: false }
    fastify.addHook('preClose', async () => {
      runtime.isClosing = true
      await runtime.traffic.dismissLeaving()
    })
    const exact = mountAt(runtime, fastify.prefix)
    const mount = options?.likeFastify ? likeFastify(exact, fastify) : exact

    const handlerFor = (route: FastifyRoute) => (request: FastifyRequest, reply: FastifyReply) => {
      const located = locateOnFastify(route, request, reply)
      if (!located) return
      const { match, target } = located
      const incoming = new NodeRequest(request.raw, reply.raw, target, () => options?.context?.(request, reply))
      takeBody(incoming, request)
      incoming.native = request
      incoming.forwardsErrors = options?.forwardErrors
      answer(runtime, match, incoming).then((outgoing) => {
        try {
          incoming.dropRest()
          if (!outgoing.error) return send(reply, outgoing)
          setHeaders(reply, outgoing.headers)
          reply.send(outgoing.error)
        } catch (error) {
          reply.raw.destroy(error as Error)
        }
      })
    }

    registerRoutes(fastify, routesFor(fastify, mount), (route) => {
      const { endpoint, method, url, constraints } = route
      const config = { route: endpoint.checked.route }
      fastify.route({ method, url, constraints, handler: handlerFor(route), exposeHeadRoute: false, config })
    })
  }
}
