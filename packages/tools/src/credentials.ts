// What a model must neither set nor see.
import type { WretchInstance } from '@routelock/client'
import { baseUrlOf, optionsOf } from '@routelock/client/internal'
import type { Route } from '@routelock/contracts'
import { decodeIfValid } from '@routelock/contracts/internal-http'

export type Place = 'headers' | 'query'

export type Field = [name: string, value: string]

/** Credentials by their name alone. A bare `token` or `key` is as often a cursor, so it takes a scheme to say so. */
const USUAL =
  /^(x[-_])?((proxy-)?authorization|cookie|client[-_]?secret|api[-_]?(key|secret)|(access|refresh|auth|api|session|[cx]srf)[-_]?token)$/i

/** Among the fields that an instance sets, these are taken for secrets. A tenant or a language is data that results hold too. */
const SUGGESTIVE = /auth|cred|jwt|key|pass|secret|sess|sid|sig|[cx]srf|tok/i

/** A cookie of this length is no preference, whatever its name. */
const LONG_COOKIE = 20

/** Anything shorter may well be a word of the result. */
const SHORTEST_SECRET = 8

const HIDDEN = '[hidden]'

export const headersIn = (headers: HeadersInit = {}): Field[] =>
  Symbol.iterator in headers ? ([...headers] as Field[]) : Object.entries(headers)

export const queryIn = (url: string): Field[] => [...new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])]

const keyOf = (place: string, name: unknown) => `${place} ${`${name}`.toLowerCase()}`

/** The text of the base64 in `Basic` credentials, and its two halves. */
function inBasic(value: string): string[] {
  const [, encoded] = /^basic +((?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?)$/i.exec(value) ?? []
  return encoded ? (/^([^:]*):(.*)$/s.exec(atob(encoded)) ?? []) : []
}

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
    const outer = `${name}`.replace(/\[.*/s, '')
    return USUAL.test(outer) || this.keys.has(keyOf(place, outer))
  }

  /** Whether a field is kept from the model: a credential, or any that the instance sets, which a call would replace. */
  withheldBy(http: WretchInstance | undefined): (place: Place, name: unknown) => boolean {
    const headers = http ? headersIn(optionsOf(http).headers).map(([name]) => keyOf('headers', name)) : []
    const query = http ? queryIn(baseUrlOf(http)).map(([name]) => keyOf('query', name)) : []
    return (place, name) => this.has(place, name) || [...headers, ...query].includes(keyOf(place, name))
  }

  /** The forms in which an answer might repeat a field that the instance has sent, if that is a secret. */
  secretsIn(place: Place | 'cookie', [name, given]: Field): string[] {
    const value = `${given}`
    if (place === 'headers' && /^cookie$/i.test(name)) {
      const cookies = value.split(';').map((pair) => /^\s*([^=]*)=?"?(.*?)"?$/s.exec(pair)?.slice(1) as Field)
      return cookies.flatMap((cookie) => this.secretsIn('cookie', cookie))
    }
    const isLong = place === 'cookie' && value.length >= LONG_COOKIE
    if (!isLong && !SUGGESTIVE.test(name) && !this.keys.has(keyOf(place, name))) return []
    const spelled = place === 'query' ? encodeURIComponent(value) : decodeIfValid(value)
    return [value, spelled, value.replace(/^\w+ +/, ''), ...inBasic(value)]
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
