import type { Schema, Sent } from '@routelock/contracts'
import { inspect, toWire, writeFields } from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import { stringifySetCookie } from 'cookie'

export interface CookieAttributes {
  /** The default is `/`. */
  path?: string
  domain?: string
  /** In seconds. */
  maxAge?: number
  expires?: Date
  /** The default is `true`. */
  httpOnly?: boolean
  /** The default is `true`. */
  secure?: boolean
  /** The default is `'lax'`. */
  sameSite?: 'strict' | 'lax' | 'none'
  partitioned?: boolean
}

const DEFAULTS = { path: '/', httpOnly: true, secure: true, sameSite: 'lax' } as const
const GONE = { maxAge: 0, expires: new Date(0) }
/** Browsers drop a larger cookie without a word. */
const MOST_BYTES = 4096

function textOf(schema: Schema, name: string, value: unknown): string | undefined {
  const shape = inspect(schema).shape ?? {}
  if (!Object.hasOwn(shape, name)) throw new Error('the schema has no such field')
  if (value === null) return
  const wire = toWire(shape[name] as Schema, 'query', value)
  if (wire instanceof Promise) {
    wire.catch(() => {})
    throw new Error('its schema is asynchronous')
  }
  const [field, another] = writeFields(wire, 'headers', [name])
  if (another || (field && field[0] !== name))
    throw new Error('a cookie holds one value. Declare it with asJson() or commaSeparated()')
  const text = field?.[1] as string | undefined
  if (name.length + encodeURIComponent(text ?? '').length > MOST_BYTES)
    throw new Error(`it is larger than ${MOST_BYTES} bytes`)
  return text
}

/** Throws if browsers would drop a cookie for its attributes. */
function expectKept(name: string, { secure, sameSite, partitioned, domain, path, httpOnly }: CookieAttributes): void {
  const [prefix, host, http] = /^__(?:secure-|(?=h)(host-)?(http-)?(?<=-))/i.exec(name) ?? []
  const needsSecure =
    (`${sameSite}`.toLowerCase() === 'none' && "sameSite: 'none'") ||
    (partitioned && 'partitioned') ||
    (prefix && `the prefix ${prefix}`)
  if (needsSecure && !secure) throw new Error(`browsers drop a cookie with ${needsSecure} unless it has secure: true`)
  if (host && (domain || path !== '/'))
    throw new Error(`browsers drop a cookie with the prefix ${prefix} unless it has path: '/' and no domain`)
  if (http && !httpOnly)
    throw new Error(`browsers drop a cookie with the prefix ${prefix} unless it has httpOnly: true`)
}

/**
 * Validates cookies and writes them, for a reply's `cookies` or a `set-cookie` header. `null` clears a cookie, if it
 * is given the `path` and `domain` that it was set with.
 * @example return { status: 204, cookies: setCookies(Cookies, { session: token }, { maxAge: 3600 }) }
 */
export function setCookies<S extends Schema>(
  schema: S,
  values: NoInfer<{ [Name in keyof Sent<S>]?: Sent<S>[Name] | null | undefined }>,
  attributes?: CookieAttributes,
): string[] {
  // An attribute that is given as `undefined` keeps its default.
  const given = Object.fromEntries(Object.entries(attributes ?? {}).filter(([, value]) => value !== undefined))
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return []
    try {
      const text = textOf(schema, name, value)
      expectKept(name, { ...DEFAULTS, ...given })
      return stringifySetCookie({ ...DEFAULTS, ...given, name, value: text ?? '', ...(text === undefined && GONE) })
    } catch (cause) {
      const problem = issuesOf(cause)?.[0]?.message ?? (cause as Error).message
      throw new Error(`The cookie ${name} cannot be set: ${problem}`)
    }
  })
}
