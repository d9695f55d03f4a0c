// What a model must neither set nor see.
import type { Middleware, WretchInstance } from '@routelock/client'
import { baseUrlOf, optionsOf } from '@routelock/client/internal'
import type { Route } from '@routelock/contracts'

export type Place = 'headers' | 'query'

/** Credentials by their name alone. A bare `token` or `key` is as often a cursor, so it takes a scheme to say so. */
const USUAL =
  /^(x[-_])?((proxy-)?authorization|cookie|client[-_]?secret|api[-_]?(key|secret)|(access|refresh|auth|api|session|[cx]srf)[-_]?token)$/i

/** Anything shorter may well be a word of the result. */
const SHORTEST_SECRET = 8

const HIDDEN = '[hidden]'

const headersIn = (headers: HeadersInit = {}): [string, string][] =>
  Symbol.iterator in headers ? ([...headers] as [string, string][]) : Object.entries(headers)

const queryIn = (url: string) => [...new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])]

const keyOf = (place: string, name: unknown) => `${place} ${`${name}`.toLowerCase().replace(/\[.*/s, '')}`

/** The fields in which some routes' credentials travel. One route's scheme counts for all, since they share an instance. */
export class Credentials {
  private readonly keys: Set<string>

  constructor(routes: Route[], headers: readonly string[] = []) {
    const schemes = routes.flatMap(({ security = [] }) => security.flatMap((requirement) => Object.values(requirement)))
    this.keys = new Set([
      ...schemes.map((scheme) => keyOf(scheme.in === 'header' ? 'headers' : `${scheme.in}`, scheme.name)),
      ...headers.map((name) => keyOf('headers', name)),
    ])
  }

  has(place: Place, name: unknown): boolean {
    return USUAL.test(`${name}`) || this.keys.has(keyOf(place, name))
  }

  /** Whether a field is kept from the model: a credential, or any that the instance sets, which a call would replace. */
  withheldBy(http: WretchInstance | undefined): (place: Place, name: unknown) => boolean {
    const headers = http ? headersIn(optionsOf(http).headers).map(([name]) => keyOf('headers', name)) : []
    const query = http ? queryIn(baseUrlOf(http)).map(([name]) => keyOf('query', name)) : []
    return (place, name) => this.has(place, name) || [...headers, ...query].includes(keyOf(place, name))
  }

  /** A middleware that notes each credential as it is sent, in the forms in which an answer might repeat it. */
  noting(secrets: Set<string>): Middleware {
    return (next) => (url, init) => {
      for (const [name, value] of headersIn(init.headers)) {
        if (!this.has('headers', name)) continue
        const parts = /^cookie$/i.test(name) ? `${value}`.split(';').map((pair) => pair.replace(/^.*?=/, '')) : []
        for (const secret of [`${value}`, `${value}`.replace(/^\w+ +/, ''), ...parts]) secrets.add(secret)
      }
      for (const [name, value] of queryIn(url))
        if (this.has('query', name)) secrets.add(value).add(encodeURIComponent(value))
      return next(url, init)
    }
  }
}

/** A copy of some JSON without the secrets, in its keys or its text. */
export function withoutSecrets(json: unknown, secrets: Set<string>): unknown {
  const longestFirst = [...secrets]
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
  const hide = (text: string) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
  function copy(value: unknown): unknown {
    if (typeof value === 'string') return hide(value)
    if (typeof value !== 'object' || !value) return value
    if (Array.isArray(value)) return value.map(copy)
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [hide(key), copy(member)]))
  }
  return longestFirst.length ? copy(json) : json
}
