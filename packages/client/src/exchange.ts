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
  _deferred: unknown[]
  _catchers: Map<unknown, unknown>
  _errorTransformer?: unknown
  _fetch?: ReturnType<Middleware>
  fetch(): unknown
}

interface AbortAddonState {
  abort?: { timeout: { ref: unknown }; fetchController: AbortController }
}

function joinUrl(base: string, { params: path, query: search }: EncodedRequest): string {
  const [, root, baseSearch] = /^(.*?)\/?(?:\?(.*?))?(?:#.*)?$/s.exec(base) as string[]
  const query = baseSearch && search ? `${baseSearch}&${search}` : baseSearch || search
  return `${root}${path}${query && `?${query}`}`
}

/** wretch merges names case-sensitively. Here the call's headers replace any spelling, and it alone sets the content type. */
function mergeHeaders(base: HeadersInit = {}, own: object): Record<string, string> {
  const merged: Record<string, string> = {}
  for (const [name, value] of Symbol.iterator in base ? base : Object.entries(base)) {
    const lower = name.toLowerCase()
    if (lower !== 'content-type' && !(lower in own)) merged[name] = value
  }
  return Object.assign(merged, own)
}

/**
 * Sends a request through the caller's instance and gives the last response to it. wretch's own
 * chain is run to its end, so that resolvers and catchers do their work, but its outcome is ignored.
 */
export async function exchange(
  http: WretchInstance,
  { route, template, responses, streamed }: PreparedRoute,
  request: EncodedRequest,
  { middlewares = [], ...fetchOptions }: CallOptions,
  watch: Watch,
  more?: object,
): Promise<Response> {
  const instance = http as Internals
  const own = { ...request.headers, ...more, ...request.body?.headers }
  // These middlewares key on the URL alone, so they would hand one caller another's response or abort.
  const personal = streamed || Object.keys(request.headers).length > 0
  let target: string | undefined
  let added: Middleware[] = []
  let latest: Promise<Response> | undefined
  let chain: { res(): unknown } | undefined
  watch.active ||= streamed

  function wrap(others: Middleware[], { abort }: AbortAddonState, read?: boolean): Middleware[] {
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
      if (!read && (response.ok || !target)) return response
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
    return [outermost, ...others, innermost, ...middlewares]
  }

  function beforeRequest(current: Internals, { method }: RequestInit, state: AbortAddonState): Internals {
    const others = current._middlewares.filter((middleware) => !added.includes(middleware))
    // A catcher may derive other requests from this one, such as a token refresh. A replay has the same target.
    const address = method + (current._url.split('?')[0] as string)
    const read = !!target || current._resolvers.length > 0
    target ??= address
    return { ...current, _middlewares: address === target ? wrap(others, state, read) : others }
  }

  const keepChain = (current: typeof chain) => {
    chain ??= current
  }

  const body = request.body?.content
  const url = joinUrl(instance._url, request)
  const options = {
    ...instance._options,
    ...(personal && { skipCache: true }),
    ...((personal || watch.active) && { skipDedupe: true }),
    ...(typeof body === 'object' && { duplex: 'half' }),
    ...fetchOptions,
    method: route.method,
    headers: mergeHeaders(instance._options.headers, own),
    body: body as BodyInit,
  }
  const { _addons, _deferred, _resolvers, _catchers, _errorTransformer } = instance
  try {
    // wretch captures a stack trace for each chain, a quarter of a call's time. Without hooks, no chain is needed.
    const outcome =
      _addons.length + _deferred.length + _resolvers.length + _catchers.size || _errorTransformer
        ? {
            ...instance,
            _url: url,
            _options: options,
            _addons: [..._addons, { beforeRequest, resolver: keepChain }],
          }.fetch()
        : wrap(instance._middlewares, {}).reduceRight((next, middleware) => middleware(next), instance._fetch ?? fetch)(
            url,
            options,
          )
    await (outcome instanceof Promise ? outcome : chain?.res())
  } catch (error) {
    if (!latest) throw error
  }
  return latest as Promise<Response>
}
