import type { RouteWire, WrittenRequest } from '@routelock/contracts/internal'
import { isStream, promised } from '@routelock/contracts/internal-http'
import type { CallOptions, Middleware } from '../call/options.ts'
import { ROUTE } from '../call/route-of.ts'
import { WATCH, type Watch } from '../call/watch.ts'
import { bufferBody, keepBody, shownText } from '../results/buffer-body.ts'
import { fetchOptions, joinUrl, mergeHeaders } from './fetch-arguments.ts'
import { baseUrlOf, dispatch, optionsOf, type Surround, type WretchInstance } from './internals.ts'
import { keepingOptionsPlain } from './plain-options.ts'

/** What wretch's hooks get. They would read a body without any limit, and leave none for the call. */
async function forHooks(response: Response, wire: RouteWire, options: CallOptions): Promise<Response> {
  const { ok, status, url } = response
  const declared = wire.readerFor(response)
  // A browser hides all of a redirect that it has not followed.
  if (!status) return response
  // A resolver expects JSON, and must not buffer a stream or fail on an empty body.
  if (ok && declared?.body?.kind !== 'json') return new Response('null', { headers: response.headers })
  const buffered = declared?.body?.streamed ? undefined : await keepBody(response, declared, options.maxResponseSize)
  // A polyfill's `Response` would read bytes as Latin-1.
  const content = buffered && !response.body ? shownText(buffered.content, response) : buffered?.content
  const copy = new Response(content?.length ? (content as BodyInit) : null, response)
  return Object.defineProperty(copy, 'url', { value: url })
}

/** Waits for a body that will be read whole, and leaves it unread. */
async function awaitBody(response: Response, wire: RouteWire, options: CallOptions): Promise<void> {
  const declared = wire.readerFor(response)
  if (isStream(response.body) && declared?.body?.fits?.(response.headers.get('content-type'), new Uint8Array()))
    await bufferBody(response.clone(), declared, options.maxResponseSize)
}

/**
 * Sends a request through the caller's instance and gives the last response to it. wretch's own
 * chain is run to its end, so that resolvers and catchers do their work, but its outcome is ignored.
 */
export async function exchange(
  http: WretchInstance,
  wire: RouteWire,
  request: WrittenRequest,
  options: CallOptions,
  watch: Watch,
): Promise<Response> {
  let latest: (() => Promise<Response>) | undefined
  watch.active ||= wire.streamed
  // V8 takes a function that is assigned straight to a property for a long-lived one, which would keep the whole call.
  const awaitOwnBody = (response: Response) => awaitBody(response, wire, options)
  watch.awaitBody = awaitOwnBody

  const init = fetchOptions(optionsOf(http), wire, request, options, watch.active)

  const surround: Surround = (middlewares, sending) => {
    let seen: Response | undefined
    watch.isShared = middlewares.length > 0

    const outermost: Middleware = (next) => (url, given) => {
      watch.follow(given.signal, sending.timedOut)
      const marked: RequestInit & Record<symbol, unknown> = { ...given }
      if (given.headers !== init.headers) marked.headers = mergeHeaders(given.headers, request)
      if (watch.active) marked.signal = watch.controller.signal
      marked[ROUTE] = { route: wire.route, template: wire.template }
      marked[WATCH] = watch
      // A middleware may throw at once, or return a response that it has at hand.
      const attempt = promised(() => next(url, marked))
      // wretch's `retry` throws its last response away when it gives up.
      latest = () => (middlewares.length ? attempt.catch((error) => seen ?? Promise.reject(error)) : attempt)
      if (!sending.readsFailure) return attempt
      return attempt.then((response) =>
        response.ok && !sending.readsSuccess ? response : forHooks(response, wire, options),
      )
    }

    // It undoes what the instance's middlewares have done to the call's own headers.
    const innermost: Middleware = (next) => async (url, given) => {
      seen = undefined
      watch.isShared = false
      seen = await next(url, { ...given, headers: mergeHeaders(given.headers, request) })
      return seen
    }

    return keepingOptionsPlain([
      outermost,
      ...(middlewares.length ? [...middlewares, innermost] : []),
      ...(options.middlewares ?? []),
    ])
  }

  try {
    await dispatch(http, joinUrl(baseUrlOf(http), request), init, surround)
  } catch (error) {
    if (!latest) throw error
  }
  return await (latest as () => Promise<Response>)()
}
