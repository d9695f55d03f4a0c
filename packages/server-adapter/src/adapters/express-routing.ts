// Which requests a service takes in Express: only those whose path Express has read as the service does.
import type { Runtime } from '../service/implement.ts'
import type { Spelling } from '../service/router.ts'
import type { ExpressRequest, Placement } from './express-routers.ts'
import { type Located, locate, UNDECODED, UNDECODED_IN_ANY_CASE, WITH_ESCAPES_IN_ANY_CASE } from './locate.ts'
import { resolveTarget, splitTarget } from './target.ts'

/** Express's parser of whole URLs takes a backslash for a slash. */
const TWO_SLASHES = /[/\\]{2}/

/** Express 4 takes a second slash off with a mount path, so `/api//admin` would get past the middlewares on `/api/admin`. */
const hasLostSlash = ({ originalUrl = '', baseUrl = '' }: ExpressRequest, path: string) =>
  TWO_SLASHES.test(originalUrl) && TWO_SLASHES.test(splitTarget(originalUrl).path) && !(baseUrl + path).includes('//')

/**
 * The target by which Express has picked the middlewares, below the mount path. There is none for a path such as
 * `/a/../admin`, which stands for another path than the one whose middlewares have run.
 */
export function routedUrl(request: ExpressRequest): string | undefined {
  // `path` may differ from `url`: Express reads a whole URL, or one with odd bytes, with a parser that changes it.
  const { url = '', path = splitTarget(url).path } = request
  if (resolveTarget(url) !== url || hasLostSlash(request, path)) return
  const mark = url.indexOf('?')
  return mark < 0 ? path : path + url.slice(mark)
}

const allLack = ({ candidates }: Placement, option: 'caseSensitive' | 'strict') =>
  candidates.length > 0 && !candidates.some((router) => router[option])

/** How paths are compared at a place: never more leniently than for a native route there, so its middlewares have run. */
export function spellingAt(placement: Placement, likeExpress?: boolean): Spelling {
  if (!allLack(placement, 'caseSensitive')) return UNDECODED
  return likeExpress ? UNDECODED_IN_ANY_CASE : WITH_ESCAPES_IN_ANY_CASE
}

export interface ExpressMount {
  runtime: Runtime
  /** The segments of a request's path that come before a route's own. */
  skip: number
  placement(request: ExpressRequest): Placement
  likeExpress?: boolean | undefined
}

export function locateOnExpress(
  { runtime, skip, placement, likeExpress }: ExpressMount,
  request: ExpressRequest,
  method = request.method as string,
): Located | undefined {
  const url = routedUrl(request)
  if (url === undefined) return
  const place = placement(request)
  const ignoresSlash = likeExpress && allLack(place, 'strict')
  return locate({ runtime, skip, spelling: spellingAt(place, likeExpress), ignoresSlash }, method, url)
}
