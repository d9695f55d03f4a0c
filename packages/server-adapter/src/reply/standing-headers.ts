import type { Deprecation, Schema } from '@routelock/contracts'
import { fromWire, type HeaderValues, inspect, type PreparedRoute, readHeaders } from '@routelock/contracts/internal'
import { forStatus } from '@routelock/contracts/internal-http'
import type { Outgoing } from './outgoing.ts'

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

async function isRead(schema: Schema, headers: HeaderValues): Promise<boolean> {
  const lines = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, name === 'set-cookie' ? value : [value].flat().join(', ')]),
  )
  try {
    await fromWire(
      schema,
      'headers',
      readHeaders(
        schema,
        (name) => lines[name],
        () => lines,
      ),
    )
    return true
  } catch {
    return false
  }
}

async function withoutRefused(
  joined: HeaderValues,
  own: HeaderValues,
  schema: Schema,
  names: string[],
): Promise<HeaderValues> {
  if (await isRead(schema, joined)) return joined
  const others = Object.fromEntries(Object.entries(joined).filter(([name]) => !names.includes(name)))
  let kept = { ...own, ...others }
  // A reply that is wrong by itself is reported elsewhere, and loses nothing here.
  if (!(await isRead(schema, kept))) return joined
  for (const name of names) {
    const more = { ...kept, [name]: joined[name] as string }
    if (await isRead(schema, more)) kept = more
  }
  return kept
}

/** A response may declare a header that is also a standing one. That is left out where a client would refuse it. */
export function withinContract(
  joined: HeaderValues,
  { status, headers: own }: Outgoing,
  endpoint: { headers: HeaderValues | undefined; form: PreparedRoute },
): HeaderValues | Promise<HeaderValues> {
  const schema = endpoint.headers && forStatus(endpoint.form.responses, status)?.headers
  if (!schema) return joined
  const { fields, takesAnyKey } = inspect(schema)
  const isDeclared = (name: string) => takesAnyKey || fields.some(([key]) => key.toLowerCase() === name)
  const names = Object.keys(endpoint.headers ?? {}).filter(isDeclared)
  return names.length ? withoutRefused(joined, own, schema, names) : joined
}
