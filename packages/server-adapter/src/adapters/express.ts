import type { IncomingMessage, ServerResponse } from 'node:http'
import { answer } from '../pipeline.ts'
import { decodeParams } from '../request/decode-params.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { runNative } from './express-guard.ts'
import { type Leniency, leniencyIn, nativeRouteOf, sendLikeExpress } from './express-habits.ts'
import { answerParser, takeBody } from './express-parsers.ts'
import { type ExpressNext, type ExpressRequest, locateOnExpress, routeAfresh } from './express-routing.ts'
import { NodeRequest } from './node-request.ts'
import { setHeaders, writeResponse } from './node-response.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'

export { fromExpress } from './express-guard.ts'

export interface ExpressOptions extends Forwarding {
  /** Letter case and a trailing slash follow the app's routing settings, and replies get its ETag and 304. */
  likeExpress?: boolean | undefined
}

type Middlewares<Request, Response> = [
  (request: Request, response: Response, next: ExpressNext) => void,
  (error: unknown, request: Request, response: Response, next: ExpressNext) => void,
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
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request, response: Response], ExpressOptions>
): Middlewares<Request, Response>
export function toExpressMiddleware<
  Needs,
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request, response: Response], ExpressOptions>
): Middlewares<Request, Response> {
  const runtime = runtimeOf(service)
  // A forwarded error comes by the second function, and must not be taken for a parser's.
  const failed = new WeakSet<Request>()
  const write = options?.likeExpress ? sendLikeExpress : writeResponse
  const leniencies = new WeakMap<object, Leniency>()

  function leniencyFor({ app }: ExpressRequest): Leniency | undefined {
    if (!options?.likeExpress || !app) return
    if (!leniencies.has(app)) leniencies.set(app, leniencyIn(app, serve))
    return leniencies.get(app)
  }

  function serve(request: Request & ExpressRequest, response: Response, next: ExpressNext): unknown {
    const located = locateOnExpress(runtime, request, 0, leniencyFor(request))
    if (!located) return next()
    if (located === 'afresh') return routeAfresh(request, response) || next()
    const incoming = new NodeRequest(request, response, located.target, () => options?.context?.(request, response))
    takeBody(incoming, request)
    incoming.forwardsErrors = options?.forwardErrors
    const { match } = located
    request.route = nativeRouteOf(match.target)
    async function runOwn(middleware: unknown): Promise<void> {
      const { names, values } = match
      await runNative(middleware, Object.assign(request, { params: decodeParams(names, values) }), response)
      // It may have been a body parser.
      takeBody(incoming, request)
    }
    incoming.runNative = runOwn
    answer(runtime, match, incoming)
      .then((outgoing) => {
        incoming.dropRest()
        if (!outgoing.error) return write(response, outgoing)
        failed.add(request)
        setHeaders(response, outgoing.headers)
        next(outgoing.error)
      })
      .catch(next)
  }

  function recover(error: unknown, request: Request, response: Response, next: ExpressNext): void {
    if (failed.has(request)) next(error)
    else
      answerParser(runtime, error, request, response, next, {
        leniency: leniencyFor(request),
        write,
        forwards: options?.likeExpress && options.forwardErrors,
      })
  }
  return [serve, recover]
}
