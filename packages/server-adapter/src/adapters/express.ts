import type { IncomingMessage, ServerResponse } from 'node:http'
import { answer } from '../pipeline.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { type Next, retryUnparsed, routeResolved, takeBody } from './express-routing.ts'
import { NodeRequest } from './node-request.ts'
import { setHeaders, writeResponse } from './node-response.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'
import { resolveTarget, splitTarget } from './target.ts'

type Middlewares<Request, Response> = [
  (request: Request, response: Response, next: Next) => void,
  (error: unknown, request: Request, response: Response, next: Next) => void,
]

/**
 * Mounts a service in Express 4 or 5. The second function takes over where a body parser
 * ahead of it refuses a body that the contract may allow, such as a bare JSON `null`.
 * @example app.use('/api', toExpressMiddleware(service))
 */
export function toExpressMiddleware<
  Needs,
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(service: SelfContained<Needs>): Middlewares<Request, Response>
export function toExpressMiddleware<
  Needs,
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request, response: Response], Forwarding>
): Middlewares<Request, Response>
export function toExpressMiddleware<
  Needs,
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request, response: Response], Forwarding>
): Middlewares<Request, Response> {
  const runtime = runtimeOf(service)
  // A forwarded error comes by the second function, and must not be taken for a parser's.
  const failed = new WeakSet<Request>()

  function serve(request: Request, response: Response, next: Next): unknown {
    // Express has taken the mount path off `url`.
    const url = resolveTarget(request.url as string)
    const target = splitTarget(url)
    const match = runtime.router.match(request.method as string, target.path)
    if (!match) return next()
    if (url !== request.url) return routeResolved(request, response, next)
    const incoming = new NodeRequest(request, response, target, () => options?.context?.(request, response))
    takeBody(incoming, request)
    incoming.forwardsErrors = options?.forwardErrors
    answer(runtime, match, incoming)
      .then((outgoing) => {
        incoming.dropRest()
        if (!outgoing.error) return writeResponse(response, outgoing)
        failed.add(request)
        setHeaders(response, outgoing.headers)
        next(outgoing.error)
      })
      .catch(next)
  }

  function recover(error: unknown, request: Request, response: Response, next: Next): void {
    const isOurs = runtime.router.match(request.method as string, splitTarget(request.url as string).path)
    if (isOurs && !failed.has(request)) retryUnparsed(error, request, response, next, runtime.limits.body)
    else next(error)
  }
  return [serve, recover]
}
