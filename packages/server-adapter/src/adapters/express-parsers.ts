// What becomes of a request whose body one of Express's parsers has refused. The refusal stands, with one exception.

import type { IncomingMessage, ServerResponse } from 'node:http'
import { parseJson } from '@routelock/contracts/internal'
import { addHeaders } from '../reply/added-headers.ts'
import type { Outgoing } from '../reply/outgoing.ts'
import { Refusal, tooLarge, unsupportedCharset } from '../request/refusal.ts'
import { recover } from '../service/recover.ts'
import { Visit } from '../service/visit.ts'
import { type ExpressNext, type ExpressRequest, type ExpressRouter, indexIn, placementOf } from './express-routers.ts'
import { type ExpressMount, locateOnExpress } from './express-routing.ts'
import { chosenFor } from './locate.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'

/** What the parsers pass on. */
interface ParserError {
  name?: string
  type?: string
  body?: unknown
  limit?: number
}

interface ParserErrorOptions {
  write?(response: ServerResponse, outgoing: Outgoing): void
  /** Whether the app's error handlers answer for its parsers. */
  forwards?: boolean | undefined
  /** The requests whose error is the service's own. */
  failed?: WeakSet<IncomingMessage>
}

type ErrorHandler = (error: unknown, request: ExpressRequest, response: ServerResponse, next: ExpressNext) => void

/** The text of each body that a strict parser has read and verified, and then refused for being no object or array. */
const bareValues = new WeakMap<IncomingMessage, string>()

/** Gives the text of a bare JSON value, throws the refusal of a body that is wrong, and otherwise leaves it to the app. */
function bareValueIn({ name, type, body, limit = 0 }: ParserError): string | undefined {
  if (type === 'entity.too.large') throw tooLarge(limit)
  if (type === 'parameters.too.many') throw new Refusal(413, 'The form has too many fields')
  if (type === 'charset.unsupported') throw unsupportedCharset()
  if (type === 'encoding.unsupported') throw new Refusal(415, 'The Content-Encoding is not supported')
  if (type !== 'entity.parse.failed' || name !== 'SyntaxError' || typeof body !== 'string') return
  const value = parseJson(body)
  return value === null || (typeof value !== 'object' && value !== undefined) ? body : undefined
}

const withoutLastSlash = (path: string) => path.replace(/\/$/, '')

/** The `url` and `baseUrl` that the current router was given. It has cached that URL, and then cut the mount path off. */
function urlInRouter(request: ExpressRequest): { url: string; baseUrl: string } | undefined {
  const { _raw: url, pathname } = Object(Object(request)._parsedUrl)
  if (typeof url !== 'string' || typeof pathname !== 'string') return
  const [whole, own] = [withoutLastSlash(`${request.baseUrl}${request.path}`), withoutLastSlash(pathname)]
  return whole.endsWith(own) ? { url, baseUrl: whole.slice(0, whole.length - own.length) } : undefined
}

/** Runs the first middlewares of one router, and then goes on from where the request is now. */
function runFirst(
  count: number,
  router: ExpressRouter,
  inRouter: object,
  request: ExpressRequest,
  response: ServerResponse,
  next: ExpressNext,
): void {
  const { url, baseUrl } = request
  const shortened: ExpressRouter = Object.create(router, { stack: { value: router.stack.slice(0, count) } })
  shortened.handle(Object.assign(request, inRouter), response, (error) => {
    Object.assign(request, { url, baseUrl })
    next(error)
  })
}

/**
 * Makes the error handler for a parser's refusals. After an error, Express skips every middleware, those that check
 * credentials too. So a refusal is answered with no guard or handler, and a bare value first goes through what was skipped.
 * An error never enters a router, so all of that is in the handler's own router, ahead of it.
 */
export function parserErrorHandler(
  mount: ExpressMount,
  { write = writeResponse, forwards, failed }: ParserErrorOptions = {},
): ErrorHandler {
  const placement = placementOf(afterParser)

  /** The handler may stand alone beside the parser, and again behind the service. Only the former can lead to a route. */
  function ownRouter(request: ExpressRequest): ExpressRouter | undefined {
    const { router, candidates } = placement(request)
    const withService = mount.placement(request).candidates
    const alone = candidates.filter((each) => indexIn(each, afterParser) >= 0 && !withService.includes(each))
    return router ?? (alone.length === 1 ? alone[0] : undefined)
  }

  function afterParser(error: unknown, request: ExpressRequest, response: ServerResponse, next: ExpressNext): void {
    // This comes first, because reading `request.path` replaces the cached URL.
    const inRouter = urlInRouter(request)
    const located = !bareValues.has(request) && !failed?.has(request) && locateOnExpress(mount, request)
    if (!located) return void next(error)
    let text: string | undefined
    try {
      text = bareValueIn(Object(error))
    } catch (refusal) {
      if (forwards) return void next(error)
      const incoming = new NodeRequest(request, response, located.target, () => {})
      incoming.dropRest()
      const endpoint = chosenFor(mount.runtime, located.match.target, request)
      recover(new Visit(mount.runtime, endpoint, incoming), refusal)
        .then((outgoing) => write(response, { ...outgoing, headers: addHeaders(outgoing.headers, endpoint.headers) }))
        .catch(next)
      return
    }
    const router = ownRouter(request)
    if (text === undefined || !router || !inRouter) return void next(error)
    bareValues.set(request, text)
    // The parsers of Express 4 look at `_body`, and those of 5 at the end of the stream. A middleware that reads a
    // field would throw on `null`, which has nothing in it to check.
    Object.assign(request, { _body: true, body: parseJson(text) ?? request.body })
    runFirst(indexIn(router, afterParser), router, inRouter, request, response, next)
  }
  return afterParser
}

/** Takes over what the app's body parsers have done. */
export function takeBody(incoming: NodeRequest, request: ExpressRequest): void {
  incoming.takeParsed(bareValues.get(request))
  // A parser leaves this key on every request that it sees. serverless-http puts the bytes there before any has.
  const hasMetParser = 'body' in request && (!(request.body instanceof Uint8Array) || hasParser(request))
  incoming.passedOver = hasMetParser && !request.readableEnded
}

const anywhere = placementOf(undefined)

const hasParser = (request: ExpressRequest) =>
  anywhere(request).candidates.some(({ stack }) =>
    stack.some((layer) => /^(json|urlencoded)Parser$/.test(Object(layer).name)),
  )
