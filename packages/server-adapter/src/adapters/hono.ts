import type { Context, MiddlewareHandler } from 'hono'
import { routePath } from 'hono/route'
import { answer } from '../pipeline.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import type { AdapterArguments } from './options.ts'
import { countSegments, splitTarget } from './target.ts'
import { WebRequest } from './web-request.ts'

/**
 * Mounts a service in Hono, under the path that the middleware is given.
 * @example app.use('/api/*', toHonoMiddleware(service))
 */
export function toHonoMiddleware<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [context: Context]>
): MiddlewareHandler {
  const runtime = runtimeOf(service)
  return async (c, next) => {
    const request = c.req.raw
    const target = splitTarget(request.url, countSegments(routePath(c).replace(/\*$/, '')))
    const match = runtime.router.match(request.method, target.path)
    if (!match) return next()
    const incoming = new WebRequest(request, target, () => options?.context?.(c))
    // Hono keeps what an earlier middleware has read.
    if (request.bodyUsed) incoming.buffered = new Uint8Array(await c.req.arrayBuffer())
    // Hono's types list the statuses and bodies that it knows; the pipeline has checked both.
    const [body, init] = incoming.reply(await answer(runtime, match, incoming))
    return c.newResponse(body as never, init as never)
  }
}
