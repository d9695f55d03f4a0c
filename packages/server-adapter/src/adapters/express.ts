import type { IncomingMessage, ServerResponse } from 'node:http'
import type { HeaderValues } from '@routelock/contracts/internal'
import { answer } from '../pipeline.ts'
import { addEarlierHeaders, withoutFraming } from '../reply/added-headers.ts'
import { Refusal, tooLarge } from '../request/refusal.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'
import { resolveTarget, splitTarget } from './target.ts'

type Next = (error?: unknown) => void

type Middlewares<Request, Response> = [
  (request: Request, response: Response, next: Next) => void,
  (error: unknown, request: Request, response: Response, next: Next) => void,
]

/** What Express's body parsers pass on when they refuse a body. */
interface ParserError {
  type?: string
  body?: string
  limit?: number
}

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

  function serve(request: Request, response: Response, next: Next, error?: ParserError): unknown {
    // Express has taken the mount path off `url`.
    const url = resolveTarget(request.url as string)
    const target = splitTarget(url)
    const match = runtime.router.match(request.method as string, target.path)
    const incoming = new NodeRequest(request, response, target, () => options?.context?.(request, response))
    if (!match || !takeBody(incoming, request, error)) return next(error)
    if (url !== request.url) return error ? next(error) : routeAgain(request, response, next)
    incoming.forwardsErrors = options?.forwardErrors
    answer(runtime, match, incoming)
      .then((outgoing) => {
        incoming.dropRest()
        if (!outgoing.error) return writeResponse(response, outgoing)
        failed.add(request)
        setHeaders(response, withoutFraming(outgoing.headers))
        next(outgoing.error)
      })
      .catch(next)
  }
  return [
    (request, response, next) => serve(request, response, next),
    (error, request, response, next) =>
      failed.has(request) ? next(error) : serve(request, response, next, error as ParserError),
  ]
}

function setHeaders(response: ServerResponse, headers: HeaderValues): void {
  if (response.headersSent) return
  addEarlierHeaders(headers, (name) => response.getHeader(name))
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
}

interface Routed extends IncomingMessage {
  app?: App
  baseUrl?: string
  originalUrl?: string
}

interface App {
  parent?: App
  handle(request: IncomingMessage, response: ServerResponse): void
}

/** Starts afresh with the resolved path. Otherwise `/a/../admin` would get past the middlewares on `/admin`. */
function routeAgain(request: Routed, response: ServerResponse, next: Next): void {
  const { originalUrl = '', baseUrl = '' } = request
  const resolved = resolveTarget(originalUrl)
  let { app } = request
  while (app?.parent) app = app.parent
  if (!app || resolved === originalUrl || !resolved.startsWith(baseUrl)) next()
  else app.handle(Object.assign(request, { url: resolved, originalUrl: resolved, baseUrl: '' }), response)
}

/** Takes over what a body parser has done. It gives `false` for an error that is not a parser's. */
function takeBody(incoming: NodeRequest, request: IncomingMessage, error?: ParserError): boolean {
  if (!error) incoming.takeParsed()
  else if (error.type === 'entity.parse.failed' && typeof error.body === 'string') incoming.takeParsed(error.body)
  else if (error.type === 'entity.too.large') incoming.source = tooLarge(error.limit ?? 0)
  else if (error.type === 'parameters.too.many') incoming.source = new Refusal(413, 'The form has too many fields')
  else if (error.type !== 'charset.unsupported' && error.type !== 'encoding.unsupported') return false
  else if (request.readableEnded) incoming.source = new Refusal(415, 'The charset or content coding is not supported')
  return true
}
