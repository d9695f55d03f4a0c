import type { RouteWire, WrittenRequest } from '@routelock/contracts/internal'
import type { CallOptions } from '../call/options.ts'

/** The base may end in a slash, and have a query of its own. */
export function joinUrl(base: string, { path, query }: WrittenRequest): string {
  const [, root = '', baseQuery] = /^([^?#]*)(?:\?([^#]*))?/.exec(base) as string[]
  const search = baseQuery && query ? `${baseQuery}&${query}` : baseQuery || query
  return `${root.endsWith('/') ? root.slice(0, -1) : root}${path}${search && `?${search}`}`
}

/** wretch merges names case-sensitively. Here the call's headers replace any spelling, and it alone sets the content type. */
export function mergeHeaders(base: HeadersInit | undefined, { headers, body }: WrittenRequest): Record<string, string> {
  const own = Object.assign({}, headers, body?.headers)
  if (!base) return own
  const merged: Record<string, string> = {}
  for (const [name, value] of Symbol.iterator in base ? base : Object.entries(base)) {
    const lower = name.toLowerCase()
    if (lower !== 'content-type' && !Object.hasOwn(own, lower)) merged[name] = value
  }
  return Object.assign(merged, own)
}

export const OWN_OPTIONS: ReadonlySet<string> = new Set([
  'signal',
  'timeout',
  'headers',
  'instanceHeaders',
  'onError',
  'onWarning',
  'middlewares',
  'maxResponseSize',
  'maxIssues',
])

/** The options for `fetch`: those of the instance, then those of the call that are not Routelock's own. */
export function fetchOptions(
  base: RequestInit,
  { route, streamed, redirects, accept }: RouteWire,
  request: WrittenRequest,
  options: CallOptions,
  canBeStopped: boolean,
): RequestInit {
  const body = request.body?.content
  const init: Record<PropertyKey, unknown> = redirects ? { redirect: 'manual' } : {}
  Object.assign(init, base)
  // wretch's cache and dedupe key on the URL alone, so they would hand one caller another's response or abort.
  const isPersonal = streamed || Object.keys(request.headers).length > 0
  if (isPersonal) init.skipCache = true
  if (isPersonal || canBeStopped) init.skipDedupe = true
  if (typeof body === 'object') init.duplex = 'half'
  for (const name of Reflect.ownKeys(options))
    if (!OWN_OPTIONS.has(name as string)) init[name] = options[name as string]
  init.method = route.method
  const headers = mergeHeaders(base.headers, request)
  if (accept && !Object.keys(headers).some((name) => /^accept$/i.test(name))) headers.accept = accept
  init.headers = headers
  init.body = body
  return init
}
