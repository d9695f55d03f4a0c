import type { IncomingMessage, ServerResponse } from 'node:http'
import { answerAny } from '../pipeline.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'
import type { AdapterArguments, BasePath } from './options.ts'
import { underBasePath } from './target.ts'

/**
 * Serves a service on `node:http`.
 * @example createServer(toNodeListener(service)).listen(3000)
 */
export function toNodeListener<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: IncomingMessage, response: ServerResponse], BasePath>
): (request: IncomingMessage, response: ServerResponse) => void {
  const runtime = runtimeOf(service)
  const split = underBasePath(options?.basePath)
  return (request, response) => {
    const incoming = new NodeRequest(request, response, split(request.url as string), () =>
      options?.context?.(request, response),
    )
    answerAny(runtime, incoming)
      .then((outgoing) => {
        incoming.dropRest()
        writeResponse(response, outgoing)
      })
      .catch((error) => response.destroy(error))
  }
}
