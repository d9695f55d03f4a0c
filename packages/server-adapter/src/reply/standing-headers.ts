import type { Deprecation } from '@routelock/contracts'
import type { HeaderValues, PreparedRoute } from '@routelock/contracts/internal'

/** RFC 9745 and RFC 8594. What cannot stand in a link is encoded, and what is encoded already is left alone. */
const deprecationHeaders = ({ since, sunset, link }: Deprecation): HeaderValues => ({
  deprecation: `@${Math.floor(Date.parse(since) / 1000)}`,
  ...(sunset && { sunset: new Date(sunset).toUTCString() }),
  ...(link && { link: `<${link.replace(/[^!-~]+|[<>"]/g, encodeURIComponent)}>; rel="deprecation"` }),
})

/** What tells a caller of some date how long it is served: the route's own notice, or that of a later version. */
function noticeFor({ route, history }: PreparedRoute, date: string): Deprecation | undefined {
  const ofVersions = (history?.versions ?? []).flatMap(({ date: since, olderSunset: sunset, link }) =>
    since > date && sunset ? { since, sunset, ...(link && { link }) } : [],
  )
  const endOf = ({ sunset }: Deprecation) => (sunset ? Date.parse(sunset) : Number.MAX_VALUE)
  return [route.deprecation ?? [], ofVersions].flat().sort((a, b) => endOf(a) - endOf(b))[0]
}

/** The headers that follow from a route's definition and the date of its form, whatever the answer. */
export function standingHeaders(prepared: PreparedRoute, date: string): HeaderValues | undefined {
  const { route, asked, history } = prepared
  if (!route.deprecation && !asked?.members && !history) return
  const notice = noticeFor(prepared, date)
  const vary = [asked?.members && 'Accept', history && 'Api-Version'].filter(Boolean).join(', ')
  return { ...(notice && deprecationHeaders(notice)), ...(vary && { vary }) }
}
