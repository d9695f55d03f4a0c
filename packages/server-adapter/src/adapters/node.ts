import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { runtimeOf, type Service } from '../service/implement.ts'
import type { NodeResponse } from './connection.ts'
import { answering, type Cors } from './cors.ts'
import { warnOfParamCallbacks } from './express-params.ts'
import { takeBody } from './express-parsers.ts'
import { type ExpressRequest, placementOf } from './express-routers.ts'
import { routedUrl, spellingAt } from './express-routing.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'
import type { AdapterArguments, BasePath, SelfContained } from './options.ts'
import { resolveTarget, underBasePath } from './target.ts'

type RequestListener = (
  request: IncomingMessage | Http2ServerRequest,
  response: ServerResponse | Http2ServerResponse,
) => void

/**
 * Serves a service on `node:http` or `node:http2`, or in a cloud function that has read the body already.
 * @example createServer(toNodeListener(service)).listen(3000)
 */
export function toNodeListener<Needs>(service: SelfContained<Needs>): RequestListener
export function toNodeListener<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: IncomingMessage, response: ServerResponse], BasePath & Cors>
): RequestListener
export function toNodeListener<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: IncomingMessage, response: ServerResponse], BasePath & Cors>
): RequestListener {
  const runtime = runtimeOf(service)
  const split = underBasePath(options?.basePath)
  const answer = answering(runtime, options?.cors)
  const placement = placementOf(listener)

  function listener(request: ExpressRequest, response: NodeResponse): void {
    // Express and Connect set `originalUrl`. Their middlewares have then gone by their own reading of the path.
    const url = request.originalUrl ? routedUrl(request) : resolveTarget(request.url as string)
    const target = url === undefined ? { path: '', search: '' } : split(url)
    const incoming = new NodeRequest(request, response, target, () => options?.context?.(request, response as never))
    if (request.originalUrl) takeFromExpress(incoming, request)
    else incoming.takeParsed()
    answer(incoming)
      .then((outgoing) => {
        incoming.dropRest()
        writeResponse(response, outgoing)
      })
      .catch((error) => response.destroy(error))
  }

  function takeFromExpress(incoming: NodeRequest, request: ExpressRequest): void {
    const place = placement(request)
    incoming.spelling = spellingAt(place)
    takeBody(incoming, request)
    // A listener has no `next` for the callbacks of `app.param()`.
    const match = runtime.router.match(incoming.method, incoming.path, incoming.spelling)
    if (match) warnOfParamCallbacks(place, match)
  }
  // The compatibility API of `node:http2` has all that is used here, under types of its own.
  return listener as never
}
