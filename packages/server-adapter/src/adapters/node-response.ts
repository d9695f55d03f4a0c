import type { HeaderValues } from '@routelock/contracts/internal'
import { addEarlierHeaders, withoutFraming } from '../reply/added-headers.ts'
import { isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import { cut, isClosed, type NodeResponse, onClose } from './connection.ts'
import { flushed } from './flush.ts'
import { dropConnectionHeaders, hasHighBytes } from './headers.ts'

/** For the answer that a framework gives to a forwarded error. */
export function setHeaders(response: NodeResponse, given: HeaderValues): void {
  if (response.headersSent) return
  const headers = withoutFraming(given)
  addEarlierHeaders(headers, (name) => response.getHeader(name))
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
}

export function writeResponse(response: NodeResponse, { status, headers, body }: Outgoing): void {
  // The client has left, or something else, such as a timeout middleware, has answered already.
  if (response.headersSent || isClosed(response)) {
    if (isBodyStream(body)) body.release()
    return
  }
  if (response.stream) dropConnectionHeaders(headers)
  addEarlierHeaders(headers, (name) => response.getHeader(name))
  if (isBodyStream(body)) {
    onClose(response, body.release)
    response.writeHead(status, headers)
    pump(response, body.chunks).catch((error) => flushed(response).then(() => cut(response, error)))
  } else if (body !== undefined) {
    headers['content-length'] = `${typeof body === 'string' ? Buffer.byteLength(body) : body.length}`
    response.writeHead(status, headers)
    response.end(typeof body === 'string' && hasHighBytes(headers) ? Buffer.from(body) : body)
  } else {
    if (status !== 204 && status !== 304 && response.req.method !== 'HEAD') headers['content-length'] = '0'
    response.writeHead(status, headers)
    response.end()
  }
}

async function pump(response: NodeResponse, body: AsyncIterable<string | Uint8Array>): Promise<void> {
  let resume: (() => void) | undefined
  const onRoom = () => resume?.()
  // One listener for the whole stream: Express's compression does not let `drain` listeners be removed.
  response.on('drain', onRoom)
  onClose(response, onRoom)
  // This sends the headers at once, as `writeHead` has on HTTP/2.
  if (!response.stream) response.write(new Uint8Array())
  for await (const chunk of body) {
    if (isClosed(response)) return
    if (!response.write(chunk) && !isClosed(response))
      await new Promise<void>((resolve) => {
        resume = resolve
      })
  }
  if (!isClosed(response)) response.end()
}
