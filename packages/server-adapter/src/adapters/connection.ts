// What differs between HTTP/1 and HTTP/2 on Node. Fastify and Express hand on the same objects.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'

/** The compatibility API of `node:http2` mimics `node:http`, and adds the stream. */
export type NodeIncoming = IncomingMessage & { stream?: ServerHttp2Stream }
export type NodeResponse = ServerResponse & { stream?: ServerHttp2Stream }

/** An HTTP/2 response has no `destroyed`, and a pipelined one is never told that its socket has gone. */
export const isClosed = (response: NodeResponse): boolean =>
  response.destroyed || !!(response.stream ?? response.req.socket)?.destroyed

/** Node ends an HTTP/2 stream by itself, for a HEAD and on a reset. */
export const isComplete = (response: NodeResponse): boolean =>
  response.writableEnded && response.headersSent && !response.stream?.aborted

/** Calls a listener once the response is over, complete or not. */
export function onClose(response: NodeResponse, listener: () => void): void {
  if (isClosed(response)) listener()
  else if (response.stream) response.stream.once('close', listener)
  else if (response.socket) response.once('close', listener)
  else {
    // A pipelined response that is waiting for its turn has no socket yet.
    const { socket } = response.req
    const closed = () => {
      socket?.off?.('close', closed)
      response.off('close', closed)
      listener()
    }
    socket?.once?.('close', closed)
    response.once('close', closed)
  }
}

/** Ends a response so that its client sees a failure. */
export function cut(response: NodeResponse, error: Error): void {
  try {
    // HTTP/1.0 ends a body by closing the connection, so only a reset shows. A TLS socket has none, and throws.
    if (response.req.httpVersion === '1.0') response.socket?.resetAndDestroy()
  } catch {}
  // Without an error, an HTTP/2 stream is reset as if all were well.
  response.destroy(response.stream && error)
}

/** How long a stream that is being cut may take to send what it has. Its client may have stopped reading. */
const GRACE = 1000

export function cutSoon(response: NodeResponse): void {
  const timer = setTimeout(() => cut(response, new Error('The server is shutting down')), GRACE)
  onClose(response, () => clearTimeout(timer))
}

/** A connection that is kept alive would hold up its server's `close()`. One of HTTP/2 is not this response's to close. */
export function hangUp(response: NodeResponse): void {
  if (response.stream) return
  const { socket } = response.req
  if (response.headersSent) response.once('finish', () => socket?.end?.())
  else response.setHeader('connection', 'close')
}
