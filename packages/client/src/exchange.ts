import type { PreparedRoute } from '@routelock/contracts/internal'
import { bufferBody } from './buffer-body.ts'
import { declaredFor } from './declared-for.ts'
import type { EncodedRequest } from './encode-request.ts'
import { fetchOptions, joinUrl, mergeHeaders } from './fetch-arguments.ts'
import type { CallOptions, Middleware } from './options.ts'
import { ROUTE } from './route-of.ts'
import { WATCH, type Watch } from './watch.ts'
import { baseUrlOf, dispatch, optionsOf, type Surround, type WretchInstance } from './wretch-internals.ts'

/** What wretch's hooks get. They would read a body without any limit, and leave none for the call. */
async function forHooks(response: Response, prepared: PreparedRoute, options: CallOptions): Promise<Response> {
  const { ok, status, url } = response
  const declared = declaredFor(prepared, response)
  // A browser hides all of a redirect that it has not followed.
  if (!status) return response
  // A resolver expects JSON, and must not buffer a stream or fail on an empty body.
  if (ok && declared?.body?.kind !== 'json') return new Response('null', { headers: response.headers })
  const buffered = declared?.body?.streamed ? undefined : await bufferBody(response, declared, options.maxResponseSize)
  const copy = new Response(buffered?.content.length ? (buffered.content as BodyInit) : null, response)
  return Object.defineProperty(copy, 'url', { value: url })
}

/**
 * Sends a request through the caller's instance and gives the last response to it. wretch's own
 * chain is run to its end, so that resolvers and catchers do their work, but its outcome is ignored.
 */
export async function exchange(
  http: WretchInstance,
  prepared: PreparedRoute,
  request: EncodedRequest,
  options: CallOptions,
  watch: Watch,
): Promise<Response> {
  let latest: Promise<Response> | undefined
  watch.active ||= prepared.streamed

  const surround: Surround = (middlewares, sending) => {
    let seen: Response | undefined

    const outermost: Middleware = (next) => async (url, init) => {
      watch.follow(init.signal, sending.timedOut)
      const attempt = next(url, {
        ...init,
        headers: mergeHeaders(init.headers, request),
        ...(watch.active && { signal: watch.controller.signal }),
        [ROUTE]: { route: prepared.route, template: prepared.template.text },
        [WATCH]: watch,
      } as RequestInit)
      // wretch's `retry` throws its last response away when it gives up.
      latest = attempt.catch((error) => seen ?? Promise.reject(error))
      latest.catch(() => {})
      const response = await attempt
      return (response.ok ? sending.readsSuccess : sending.readsFailure)
        ? forHooks(response, prepared, options)
        : response
    }

    const innermost: Middleware = (next) => async (url, init) => {
      seen = undefined
      seen = await next(url, { ...init, headers: mergeHeaders(init.headers, request) })
      return seen
    }

    return [outermost, ...middlewares, innermost, ...(options.middlewares ?? [])]
  }

  const init = fetchOptions(optionsOf(http), prepared, request, options, watch.active)
  try {
    await dispatch(http, joinUrl(baseUrlOf(http), request), init, surround)
  } catch (error) {
    if (!latest) throw error
  }
  return latest as Promise<Response>
}
