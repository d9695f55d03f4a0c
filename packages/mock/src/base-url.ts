import { splitTarget, type Target, underBasePath } from '@routelock/server-adapter/internal'
import { matchRequestUrl } from 'msw'

/** A wildcard or a param, as msw's paths have them. */
const PATTERN = /\*|\/:/

/** Gives the ways in which a URL lies under a base. A base with a wildcard may fit at several places in the path. */
export function targetsUnder(baseUrl: string): (url: string) => Target[] {
  if (!PATTERN.test(baseUrl)) {
    const base = new URL(baseUrl, 'any://origin')
    const split = underBasePath(base.pathname)
    return (url) => (base.protocol === 'any:' || new URL(url).origin === base.origin ? [split(url)] : [])
  }
  // With one more segment on both sides, a base that is only an origin needs no case of its own.
  const pattern = `${baseUrl.replace(/\/+$/, '')}/_`
  return (url) => {
    const { origin, pathname } = new URL(url)
    const fits = (prefix: string) => matchRequestUrl(new URL(`${origin}${prefix}/_`), pattern, origin).matches
    const segments = pathname.split('/')
    return segments.flatMap((_, count) => (fits(segments.slice(0, count + 1).join('/')) ? splitTarget(url, count) : []))
  }
}
