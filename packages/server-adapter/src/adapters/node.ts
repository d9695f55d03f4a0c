import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { runtimeOf, type Service } from '../service/implement.ts'
import type { Spelling } from '../service/router.ts'
import type { NodeIncoming, NodeResponse } from './connection.ts'
import { answering, type Cors } from './cors.ts'
import { type ExpressRequest, locateOnExpress, routeAfresh, urlAsRouted } from './express-routing.ts'
import { UNDECODED } from './locate.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'
import type { AdapterArguments, BasePath, SelfContained } from './options.ts'
import { countSegments, resolveTarget, type Target, underBasePath } from './target.ts'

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
  const skip = countSegments(options?.basePath ?? '')

  function listener(request: ExpressRequest, response: NodeResponse): void {
    // Express and Connect set `originalUrl`. Their middlewares have then gone by their own reading of the path.
    if (!request.originalUrl) serve(request, response, split(resolveTarget(request.url as string)))
    else if (locateOnExpress(runtime, request, skip) !== 'afresh')
      serve(request, response, split(urlAsRouted(request)), UNDECODED)
    else if (!routeAfresh(request, response)) serve(request, response, { path: '', search: '' })
  }

  function serve(request: NodeIncoming, response: NodeResponse, target: Target, spelling?: Spelling): void {
    const incoming = new NodeRequest(request, response, target, () => options?.context?.(request, response))
    incoming.spelling = spelling
    incoming.takeParsed()
    answer(incoming)
      .then((outgoing) => {
        incoming.dropRest()
        writeResponse(response, outgoing)
      })
      .catch((error) => response.destroy(error))
  }
  // The compatibility API of `node:http2` has all that is used here, under types of its own.
  return listener as never
}
