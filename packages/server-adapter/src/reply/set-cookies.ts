import type { Schema, Sent } from '@routelock/contracts'
import { inspect, olderFormsOf, toWire, writeFields } from '@routelock/contracts/internal'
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
  if (value === null) return
  if (olderFormsOf(schema).isConverted)
    throw new Error(
      'a version has changed its type, and an older caller would send it back as the older one. Declare the new type as another cookie.',
    )
  const wire = toWire(schema, 'query', value)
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
  const shape = inspect(schema).shape ?? {}
  const line = (name: string, text?: string) =>
    stringifySetCookie({ ...DEFAULTS, ...given, name, value: text ?? '', ...(text === undefined && GONE) })
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return []
    try {
      if (!Object.hasOwn(shape, name)) throw new Error('the schema has no such field')
      const text = textOf(shape[name] as Schema, name, value)
      expectKept(name, { ...DEFAULTS, ...given })
      // For an older caller, a value under its own name would hide this one.
      const replaced = olderFormsOf(shape[name] as Schema).names.filter((older) => !Object.hasOwn(shape, older))
      return [line(name, text), ...replaced.map((older) => line(older))]
    } catch (cause) {
      const problem = issuesOf(cause)?.[0]?.message ?? (cause as Error).message
      throw new Error(`The cookie ${name} cannot be set: ${problem}`)
    }
  })
}
