// Sending a request through an Express app once more, so that no middleware on its way is skipped.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { Refusal, tooLarge } from '../request/refusal.ts'
import { NodeRequest } from './node-request.ts'
import { resolveTarget } from './target.ts'

export type Next = (error?: unknown) => void

interface Routed extends IncomingMessage {
  app?: App
  baseUrl?: string
  originalUrl?: string
}

interface App {
  parent?: App
  handle(request: IncomingMessage, response: ServerResponse): void
}

/** What Express's body parsers pass on when they refuse a body. */
interface ParserError {
  type?: string
  body?: string
  limit?: number
}

/** What is left of a body that a parser has refused: its text, its bytes as they came, or why there is neither. */
const refusedBodies = new WeakMap<IncomingMessage, string | Uint8Array | Error>()

function restart(request: Routed, response: ServerResponse, url: string): boolean {
  let { app } = request
  while (app?.parent) app = app.parent
  app?.handle(Object.assign(request, { url, originalUrl: url, baseUrl: '' }), response)
  return !!app
}

/** Starts afresh with the resolved path. Otherwise `/a/../admin` would get past the middlewares on `/admin`. */
export function routeResolved(request: Routed, response: ServerResponse, next: Next): void {
  const { originalUrl = '', baseUrl = '' } = request
  const resolved = resolveTarget(originalUrl)
  if (resolved === originalUrl || !resolved.startsWith(baseUrl) || !restart(request, response, resolved)) next()
}

async function remainsOf(error: ParserError, incoming: NodeRequest, isRead: boolean, limit: number) {
  if (error.type === 'entity.parse.failed' && typeof error.body === 'string') return error.body
  if (error.type === 'entity.too.large') return tooLarge(error.limit ?? 0)
  if (error.type === 'parameters.too.many') return new Refusal(413, 'The form has too many fields')
  if (error.type !== 'charset.unsupported' && error.type !== 'encoding.unsupported') return
  return isRead ? new Refusal(415, 'The charset or content coding is not supported') : incoming.bytes(limit)
}

/**
 * A parser may refuse what the contract allows, such as a bare JSON `null`. Express then skips every middleware up to
 * the next error handler, those that check credentials too. So the request starts again, with its body out of the way.
 */
export function retryUnparsed(
  error: unknown,
  request: Routed,
  response: ServerResponse,
  next: Next,
  limit: number,
): void {
  if (refusedBodies.has(request)) return void next(error)
  const incoming = new NodeRequest(request, response, { path: '', search: '' }, () => {})
  remainsOf(Object(error), incoming, request.readableEnded, limit)
    .then((remains) => {
      if (remains === undefined) return next(error)
      refusedBodies.set(request, remains)
      // The parsers of Express 4 look at this flag, and those of 5 at the end of the stream.
      if (!restart(Object.assign(request, { _body: true }), response, request.originalUrl ?? '')) next(error)
    })
    .catch(() => next(error))
}

/** Takes over what a body parser has done. */
export function takeBody(incoming: NodeRequest, request: IncomingMessage): void {
  const remains = refusedBodies.get(request)
  if (remains instanceof Uint8Array) incoming.kept = remains
  else if (remains instanceof Error) incoming.source = remains
  else incoming.takeParsed(remains)
}
