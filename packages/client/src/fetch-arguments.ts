import type { PreparedRoute } from '@routelock/contracts/internal'
import type { EncodedRequest } from './encode-request.ts'
import type { CallOptions } from './options.ts'

/** The base may end in a slash, and have a query of its own. */
export function joinUrl(base: string, { params: path, query }: EncodedRequest): string {
  const [, root, baseQuery] = /^(.*?)\/?(?:\?(.*?))?(?:#.*)?$/s.exec(base) as string[]
  const search = baseQuery && query ? `${baseQuery}&${query}` : baseQuery || query
  return `${root}${path}${search && `?${search}`}`
}

/** wretch merges names case-sensitively. Here the call's headers replace any spelling, and it alone sets the content type. */
export function mergeHeaders(base: HeadersInit = {}, { headers, body }: EncodedRequest): Record<string, string> {
  const own = { ...headers, ...body?.headers }
  const merged: Record<string, string> = {}
  for (const [name, value] of Symbol.iterator in base ? base : Object.entries(base)) {
    const lower = name.toLowerCase()
    if (lower !== 'content-type' && !Object.hasOwn(own, lower)) merged[name] = value
  }
  return Object.assign(merged, own)
}

/** The options for `fetch`: those of the instance, then those of the call that are not Routelock's own. */
export function fetchOptions(
  base: RequestInit,
  { route, responses, streamed }: PreparedRoute,
  request: EncodedRequest,
  {
    signal,
    timeout,
    headers,
    instanceHeaders,
    onError,
    onWarning,
    middlewares,
    maxResponseSize,
    maxIssues,
    ...others
  }: CallOptions,
  canBeStopped: boolean,
): RequestInit {
  const body = request.body?.content
  // wretch's cache and dedupe key on the URL alone, so they would hand one caller another's response or abort.
  const isPersonal = streamed || Object.keys(request.headers).length > 0
  // Whatever a redirect leads to would be undeclared.
  const [lowestStatus = ''] = Object.keys(responses)
  return {
    ...(/^30[12378]/.test(lowestStatus) && { redirect: 'manual' }),
    ...base,
    ...(isPersonal && { skipCache: true }),
    ...((isPersonal || canBeStopped) && { skipDedupe: true }),
    ...(typeof body === 'object' && { duplex: 'half' }),
    ...others,
    method: route.method,
    headers: mergeHeaders(base.headers, request),
    body: body as BodyInit,
  }
}
