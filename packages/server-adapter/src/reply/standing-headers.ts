import type { Deprecation } from '@routelock/contracts'
import type { HeaderValues, PreparedRoute } from '@routelock/contracts/internal'

/** RFC 9745 and RFC 8594. What cannot stand in a link is encoded, and what is encoded already is left alone. */
export const deprecationHeaders = ({ since, sunset, link }: Deprecation): HeaderValues => ({
  deprecation: `@${Math.floor(Date.parse(since) / 1000)}`,
  ...(sunset && { sunset: new Date(sunset).toUTCString() }),
  ...(link && { link: `<${link.replace(/[^!-~]+|[<>"]/g, encodeURIComponent)}>; rel="deprecation"` }),
})

/** The headers that follow from a route's definition, whatever the answer. */
export function standingHeaders({ route: { deprecation }, asked }: PreparedRoute): HeaderValues | undefined {
  if (!deprecation && !asked?.members) return
  return { ...(deprecation && deprecationHeaders(deprecation)), ...(asked?.members && { vary: 'Accept' }) }
}
