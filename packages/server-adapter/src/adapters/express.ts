import type { IncomingMessage, ServerResponse } from 'node:http'
import { answer } from '../pipeline.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { answerParser, takeBody } from './express-parsers.ts'
import { locateOnExpress, type Next, routeAfresh } from './express-routing.ts'
import { NodeRequest } from './node-request.ts'
import { setHeaders, writeResponse } from './node-response.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'

type Middlewares<Request, Response> = [
  (request: Request, response: Response, next: Next) => void,
  (error: unknown, request: Request, response: Response, next: Next) => void,
]

/**
 * Mounts a service in Express 4 or 5. The second function takes over where a body parser
 * ahead of it refuses a body, which for a bare JSON value such as `null` the contract may allow.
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
    const located = locateOnExpress(runtime, request)
    if (!located) return next()
    if (located === 'afresh') return routeAfresh(request, response) || next()
    const incoming = new NodeRequest(request, response, located.target, () => options?.context?.(request, response))
    takeBody(incoming, request)
    incoming.forwardsErrors = options?.forwardErrors
    answer(runtime, located.match, incoming)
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
    if (failed.has(request)) next(error)
    else answerParser(runtime, error, request, response, next)
  }
  return [serve, recover]
}
