// Guards are today's at every date. They read params, headers and cookies by today's names and in today's spelling, so an
// older caller cannot show a guard one value and its handler another.
import type { Schema } from '@routelock/contracts'
import { aboutCookies, type PreparedRoute, readHeaders, type Translation } from '@routelock/contracts/internal'
import { cookieIn, cookieReader, withOlderCookies } from './cookies.ts'
import type { Incoming } from './incoming.ts'
import type { Limits } from './limits.ts'

type Params = Readonly<Record<string, string | string[]>>
type Lookup = (name: string) => string | undefined

export interface RequestText {
  params: Params
  header: Lookup
  cookie: Lookup
}

export type AsToday = (incoming: Incoming, params: Params) => Promise<RequestText>

/** A part that is invalid throws only when a guard asks for a converted field, so a missing token is still the guard's 401. */
async function lookupFor(
  sources: Map<string, string | undefined>,
  raw: Lookup,
  convert: () => unknown,
): Promise<Lookup> {
  let converted: Lookup | undefined
  if ([...sources.values()].includes(undefined))
    try {
      const fields = Object(await convert())
      converted = (name) => (fields[name] === undefined ? undefined : `${fields[name]}`)
    } catch (thrown) {
      converted = () => {
        throw thrown
      }
    }
  return (name) => {
    const source = sources.has(name) ? sources.get(name) : name
    return source === undefined ? converted?.(name) : raw(source)
  }
}

/** Gives nothing if the params, headers and cookies of this form are today's already. */
export function asTodayFor({ route }: PreparedRoute, translation: Translation, limits: Limits): AsToday | undefined {
  const upgrader = (schema: Schema | undefined, place: 'params' | 'headers' | 'query') =>
    schema && translation.wireUpgrader(schema, place, place === 'query' ? 'headers' : place)
  const [params, headers, cookies] = [
    upgrader(route.params, 'params'),
    upgrader(route.headers, 'headers'),
    upgrader(route.cookies, 'query'),
  ]
  if (!params && !headers && !cookies) return
  const [headerSources, cookieSources] = [translation.sourcesOf(route.headers), translation.sourcesOf(route.cookies)]
  const headerNames = new Map([...headerSources.keys()].map((name) => [name.toLowerCase(), name]))
  const readCookies = route.cookies && cookieReader(route.cookies, limits, route.verbatimCookies)

  return async (incoming, given) => {
    const raw: Lookup = (name) => incoming.header(name.toLowerCase())
    const jar = withOlderCookies(incoming.header('cookie'), cookieSources, route.cookies)
    const header = await lookupFor(headerSources, raw, () =>
      headers?.(readHeaders(route.headers as Schema, raw, () => incoming.headers())),
    )
    return {
      params: params ? ((await params(given)) as Params) : given,
      header: (name) => header(headerNames.get(name.toLowerCase()) ?? name),
      cookie: await lookupFor(
        cookieSources,
        (name) => cookieIn(jar, name, route.verbatimCookies),
        () => aboutCookies(() => cookies?.(readCookies?.(jar))),
      ),
    }
  }
}
