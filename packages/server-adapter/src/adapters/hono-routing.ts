// Which requests a service takes in Hono: only those whose path Hono has read as the mount path and then the route's.
import { asSent, decodeIfValid } from '@routelock/contracts/internal-http'
import type { Context } from 'hono'
import { matchedRoutes, routePath } from 'hono/route'
import type { Runtime } from '../service/implement.ts'
import { DECODED_AS_URI, type Located, locate } from './locate.ts'
import { resolveTarget } from './target.ts'

/** Hono 4 has it on the request too, which works even if the app has another copy of Hono than this package. */
const mountPathOf = (c: Context) => (c.req as { routePath?: string }).routePath ?? routePath(c)

export const matchedRoutesOf = (c: Context): unknown[] =>
  (c.req as { matchedRoutes?: unknown[] }).matchedRoutes ?? matchedRoutes(c)

/** A slash in a param's regular expression, as in `:id{[^/]+}`, ends no segment. */
const SEGMENT = /:[^/{]+\{.*?\}\??(?=\/|$)|[^/]+/g

const segmentsOfMount = (pattern: string): string[] => pattern.replace(/\*$/, '').match(SEGMENT) ?? []

/** `/api*` matches `/apix` too, and so does `/api/*` in some routers. A regular expression may take more or less than a segment. */
function fitsMount(pattern: string, segment: string, { req }: Context): boolean {
  if (pattern === '*') return segment !== ''
  if (pattern[0] !== ':') return pattern === segment
  return req.param(pattern.replace(/^:|\{.*|\?$/g, '')) === decodeIfValid(segment)
}

/** With `strict: false` or a `getPath`, Hono picks the middlewares by another path than the request's. */
function wasRouted(mount: string[], path: string, c: Context): boolean {
  const routed = c.req.path
  let start = 0
  for (const pattern of mount) {
    const slash = routed.indexOf('/', start + 1)
    const end = slash < 0 ? routed.length : slash
    if (!fitsMount(pattern, routed.slice(start + 1, end), c)) return false
    start = end
  }
  const below = routed.slice(start) || '/'
  return below === path || asSent(below) === DECODED_AS_URI(path)
}

export function locateOnHono(runtime: Runtime, c: Context): Located | undefined {
  const { method, url } = c.req.raw
  const mount = segmentsOfMount(mountPathOf(c))
  const located = locate({ runtime, spelling: DECODED_AS_URI, skip: mount.length }, method, resolveTarget(url))
  return located && wasRouted(mount, located.target.path, c) ? located : undefined
}
