import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { runtimeOf, type Service } from '../service/implement.ts'
import type { NodeIncoming, NodeResponse } from './connection.ts'
import { answering, type Cors } from './cors.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'
import type { AdapterArguments, BasePath, SelfContained } from './options.ts'
import { resolveTarget, underBasePath } from './target.ts'

type Listener = (request: IncomingMessage | Http2ServerRequest, response: ServerResponse | Http2ServerResponse) => void

/**
 * Serves a service on `node:http` or `node:http2`, or in a cloud function that has read the body already.
 * @example createServer(toNodeListener(service)).listen(3000)
 */
export function toNodeListener<Needs>(service: SelfContained<Needs>): Listener
export function toNodeListener<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: IncomingMessage, response: ServerResponse], BasePath & Cors>
): Listener
export function toNodeListener<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: IncomingMessage, response: ServerResponse], BasePath & Cors>
): Listener {
  const runtime = runtimeOf(service)
  const split = underBasePath(options?.basePath)
  const answer = answering(runtime, options?.cors)
  function listener(request: NodeIncoming, response: NodeResponse): void {
    const incoming = new NodeRequest(request, response, split(resolveTarget(request.url as string)), () =>
      options?.context?.(request, response),
    )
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
