import type { Route } from '@routelock/contracts'
import { promised, readHttpDate } from '@routelock/contracts/internal-http'
import type { Middleware } from '../call/options.ts'
import { routeOf } from '../call/route-of.ts'
import { isDeprecated } from './is-deprecated.ts'

export interface DeprecationNotice {
  route: Route
  /** Such as `/issues/{id}`. */
  template: string
  since: Date | undefined
  sunset: Date | undefined
  link: string | undefined
}

function dateOf(given: string | number | undefined): Date | undefined {
  const date = new Date(given ?? Number.NaN)
  return Number.isNaN(date.getTime()) ? undefined : date
}

/** `Sunset` is an HTTP date, and so was `Deprecation` before RFC 9745 made it `@` and seconds. */
function dateInHeader(value: string | null): Date | undefined {
  if (!value) return
  const seconds = /^@(-?\d+)/.exec(value)?.[1]
  if (seconds) return dateOf(Number(seconds) * 1000)
  // `Date` finds a day in almost any text, such as the `1` of a server that means "true".
  return readHttpDate(value) ?? (/\d{4}/.test(value) ? dateOf(value) : undefined)
}

/** The target of the first link with a relation. A link may have several, and a quoted parameter may hold anything. */
function linkIn(headers: Headers, relation: string): string | undefined {
  for (const [, target, params = ''] of headers.get('link')?.matchAll(/<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^",])*)/g) ??
    []) {
    const named = [...params.matchAll(/;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))/g)]
    const [, , quoted, bare] = named.find(([, name]) => name?.toLowerCase() === 'rel') ?? []
    if ((quoted ?? bare)?.toLowerCase().split(/\s+/).includes(relation)) return target
  }
}

/** The server knows more than the contracts with which a deployed client was built. */
function noticeIn(headers: Headers, { deprecation }: Route): Pick<DeprecationNotice, 'since' | 'sunset' | 'link'> {
  return {
    since: dateInHeader(headers.get('deprecation')) ?? dateOf(deprecation?.since),
    sunset: dateInHeader(headers.get('sunset')) ?? dateOf(deprecation?.sunset),
    link: linkIn(headers, 'deprecation') ?? linkIn(headers, 'sunset') ?? deprecation?.link,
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
    if (call && isDeprecated(call.route, headers) && !reported.has(name)) {
      reported.add(name)
      // A hook that fails must not fail the call.
      promised(() => report({ ...call, ...noticeIn(headers, call.route) })).catch(console.error)
    }
    return response
  }
}
