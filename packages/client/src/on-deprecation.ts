import type { Route } from '@routelock/contracts'
import type { Middleware } from './options.ts'
import { routeOf } from './route-of.ts'

export interface DeprecationNotice {
  route: Route
  /** Such as `/issues/{id}`. */
  template: string
  since: Date | undefined
  sunset: Date | undefined
  link: string | undefined
}

function dateOf(given: string | number | null | undefined): Date | undefined {
  const date = new Date(given ?? Number.NaN)
  return Number.isNaN(date.getTime()) ? undefined : date
}

/** The server knows more than the contracts with which a deployed client was built. */
function noticeIn(headers: Headers, { deprecation }: Route): Pick<DeprecationNotice, 'since' | 'sunset' | 'link'> {
  const seconds = /^@(-?\d+)/.exec(headers.get('deprecation') ?? '')?.[1]
  const links = headers.get('link')?.split(/,\s*(?=<)/) ?? []
  const link = links.find((entry) => /;\s*rel="?[^";]*\bdeprecation\b/i.test(entry))
  return {
    since: dateOf(seconds ? Number(seconds) * 1000 : deprecation?.since),
    sunset: dateOf(headers.get('sunset') ?? deprecation?.sunset),
    link: link ? /^\s*<([^>]*)>/.exec(link)?.[1] : deprecation?.link,
  }
}

/**
 * A wretch middleware that reports the first call to each route that its contract or the server says is deprecated.
 * @example wretch(url).middlewares([onDeprecation(({ template, sunset }) => console.warn(template, 'ends on', sunset))])
 */
export function onDeprecation(report: (notice: DeprecationNotice) => unknown): Middleware {
  const reported = new Set<string>()
  return (next) => async (url, options) => {
    const response = await next(url, options)
    const call = routeOf(options)
    const { headers } = response
    const name = `${call?.route.method} ${call?.template}`
    const isDeprecated =
      call?.route.deprecated || call?.route.deprecation || headers.has('deprecation') || headers.has('sunset')
    if (call && isDeprecated && !reported.has(name)) {
      reported.add(name)
      // A hook that fails must not fail the call.
      new Promise((resolve) => resolve(report({ ...call, ...noticeIn(headers, call.route) }))).catch(console.error)
    }
    return response
  }
}
