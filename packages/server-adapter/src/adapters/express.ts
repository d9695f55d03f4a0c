import type { IncomingMessage, ServerResponse } from 'node:http'
import { answer } from '../pipeline.ts'
import { showParams } from '../request/decode-params.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { runInTurn, runNative } from './express-guard.ts'
import { addToOptions, decodingError, nativeRouteOf, sendLikeExpress } from './express-habits.ts'
import { paramCallbacks } from './express-params.ts'
import { parserErrorHandler, takeBody } from './express-parsers.ts'
import { type ExpressNext, type ExpressRequest, placementOf } from './express-routers.ts'
import { type ExpressMount, locateOnExpress } from './express-routing.ts'
import { NodeRequest } from './node-request.ts'
import { setHeaders, writeResponse } from './node-response.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'

export { fromExpress } from './express-guard.ts'

export interface ExpressOptions extends Forwarding {
  /** Paths, OPTIONS and parsed bodies are taken as a native route would take them, and replies get the app's ETag and 304. */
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
  const { likeExpress, forwardErrors } = options ?? {}
  const mount: ExpressMount = { runtime, skip: 0, placement: placementOf(serve), likeExpress }
  const write = likeExpress ? sendLikeExpress : writeResponse
  // A forwarded error comes by the second function, and must not be taken for a parser's.
  const failed = new WeakSet<IncomingMessage>()

  function serve(request: Request & ExpressRequest, response: Response, next: ExpressNext): unknown {
    const located = locateOnExpress(mount, request)
    if (!located) {
      if (likeExpress && request.method === 'OPTIONS') addToOptions(mount, request)
      return next()
    }
    const { match, target } = located
    function fail(error: unknown): void {
      failed.add(request)
      next(error)
    }
    request.route = nativeRouteOf(match.target)
    const isDecodable = !match.names.length || showParams(request, match)
    const uriError = !isDecodable && likeExpress && forwardErrors && decodingError(match)
    if (uriError) return fail(uriError)

    const incoming = new NodeRequest(request, response, target, () => options?.context?.(request, response))
    function takeOver(): void {
      takeBody(incoming, request)
      if (likeExpress) incoming.nativeBody = request.body
    }
    async function runMiddleware(middleware: unknown): Promise<void> {
      await runNative(middleware, request, response)
      // It may have been a body parser, unless a guard has read the body already.
      if (!incoming.whole) takeOver()
    }
    takeOver()
    if (isDecodable) incoming.native = request
    incoming.forwardsErrors = forwardErrors
    incoming.runNative = runMiddleware

    const callbacks = isDecodable ? paramCallbacks(mount.placement(request), match) : []
    const answering = callbacks.length
      ? runInTurn(callbacks, runMiddleware).then((early) => early ?? answer(runtime, match, incoming))
      : answer(runtime, match, incoming)
    answering
      .then((outgoing) => {
        incoming.dropRest()
        if (!outgoing.error) return write(response, outgoing)
        setHeaders(response, outgoing.headers)
        fail(outgoing.error)
      })
      .catch(next)
  }

  return [serve, parserErrorHandler(mount, { write, forwards: likeExpress && forwardErrors, failed })]
}
