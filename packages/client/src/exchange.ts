// The only file that knows wretch's internal fields. `exchange.test.ts` pins each one.
import type { EncodedRequest, PreparedRoute } from '@routelock/contracts/internal'
import { forStatus } from '@routelock/contracts/internal'
import type { CallOptions, Middleware } from './options.ts'
import { ROUTE } from './route-of.ts'
import type { Watch } from './watch.ts'

/** Any wretch instance, whatever its addons, resolvers and catchers. */
export interface WretchInstance {
  _url: string
  _options: object
  _addons: unknown[]
}

interface Internals extends WretchInstance {
  _options: RequestInit
  _middlewares: Middleware[]
  _resolvers: unknown[]
  fetch(): unknown
}

interface AbortAddonState {
  abort?: { timeout: { ref: unknown }; fetchController: AbortController }
}

function joinUrl(base: string, { path, search }: EncodedRequest): string {
  const [, root, baseSearch] = /^(.*?)\/?(?:\?(.*?))?(?:#.*)?$/s.exec(base) as string[]
  const query = baseSearch && search ? `${baseSearch}&${search}` : baseSearch || search
  return `${root}${path}${query && `?${query}`}`
}

/** wretch merges names case-sensitively. Here the call's headers replace any spelling, and it alone sets the content type. */
function mergeHeaders(base: HeadersInit = {}, own: object): Record<string, string> {
  const kept = (Symbol.iterator in base ? [...base] : Object.entries(base)).filter(([name]) => {
    const lower = name.toLowerCase()
    return lower !== 'content-type' && !Object.hasOwn(own, lower)
  })
  return Object.assign(Object.fromEntries(kept), own)
}

/**
 * Sends a request through the caller's instance and gives the last response to it. wretch's own
 * chain is run to its end, so that resolvers and catchers do their work, but its outcome is ignored.
 */
export async function exchange(
  http: WretchInstance,
  { route, template, responses }: PreparedRoute,
  request: EncodedRequest,
  { middlewares = [], ...fetchOptions }: CallOptions,
  watch: Watch,
): Promise<Response> {
  const instance = http as Internals
  const own = { ...request.headers, ...request.payload?.headers }
  const streamed = Object.values(responses).some(({ body }) => body?.streamed)
  // These middlewares key on the URL alone, so they would hand one caller another's response or abort.
  const personal = streamed || Object.keys(request.headers).length > 0
  let target: string | undefined
  let added: Middleware[] = []
  let latest: Promise<Response> | undefined
  let chain: { res(): unknown } | undefined
  watch.active ||= streamed

  const beforeRequest = (current: Internals, { method }: RequestInit, { abort }: AbortAddonState): Internals => {
    const others = current._middlewares.filter((middleware) => !added.includes(middleware))
    // A catcher may derive other requests from this one, such as a token refresh. A replay has the same target.
    const address = method + (current._url.split('?')[0] as string)
    const read = target !== undefined || current._resolvers.length > 0
    target ??= address
    if (address !== target) return { ...current, _middlewares: others }

    let seen: Response | undefined
    const outermost: Middleware = (next) => async (url, options) => {
      watch.follow(options.signal, () => abort?.timeout.ref && abort.fetchController.signal.aborted)
      const attempt = next(url, {
        ...options,
        headers: mergeHeaders(options.headers, own),
        ...(watch.active && { signal: watch.controller.signal }),
        [ROUTE]: { route, template: template.text },
      } as RequestInit)
      // wretch's `retry` throws its last response away when it gives up.
      latest = attempt.catch((error) => seen ?? Promise.reject(error))
      latest.catch(() => {})
      const response = await attempt
      if (response.ok && !read) return response
      // A resolver expects JSON, and must not buffer a stream or fail on an empty body.
      return response.ok && forStatus(responses, response.status)?.body?.kind !== 'json'
        ? new Response('null', { headers: response.headers })
        : response.clone()
    }
    const innermost: Middleware = (next) => async (url, options) => {
      seen = undefined
      seen = await next(url, { ...options, headers: mergeHeaders(options.headers, own) })
      return seen
    }
    added = [outermost, innermost, ...middlewares]
    return { ...current, _middlewares: [outermost, ...others, innermost, ...middlewares] }
  }

  const keepChain = (current: typeof chain) => {
    chain ??= current
  }

  const body = request.payload?.content
  try {
    const outcome = {
      ...instance,
      _url: joinUrl(instance._url, request),
      _options: {
        ...instance._options,
        ...(personal && { skipCache: true }),
        ...((personal || watch.active) && { skipDedupe: true }),
        ...(typeof body === 'object' && { duplex: 'half' }),
        ...fetchOptions,
        method: route.method,
        headers: mergeHeaders(instance._options.headers, own),
        body,
      },
      _addons: [...instance._addons, { beforeRequest, resolver: keepChain }],
    }.fetch()
    await (outcome instanceof Promise ? outcome : chain?.res())
  } catch (error) {
    if (!latest) throw error
  }
  return latest as Promise<Response>
}
