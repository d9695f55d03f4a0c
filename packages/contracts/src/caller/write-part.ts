// Each writer validates one part of a caller's input and writes it for the wire. It throws a validation error.
import { andThen, type MaybePromise } from '../maybe-promise.ts'
import { writePath } from '../route/path-template.ts'
import { aboutCookies, writeCookies } from '../wire/http/cookies.ts'
import { writeUrlEncoded } from '../wire/http/fields.ts'
import { type HeaderValues, writeHeaders } from '../wire/http/headers.ts'
import type { Convert } from '../wire/parse.ts'
import { nodeOf } from '../zod/node.ts'
import { shapeOf } from '../zod/structure.ts'
import type { CallerRoute } from './conversion.ts'

export function paramsWriter(
  { route: { params }, template }: CallerRoute,
  value: unknown,
  toWire: Convert,
): MaybePromise<string> {
  if (!params) return template.text
  return andThen(toWire(params, 'params', value ?? {}, 'params'), (wire) => writePath(template, wire, params))
}

/** For a route with no `query`, whose path or version may yet have some. */
export const fixedQueryWriter = ({ route }: CallerRoute): string => route.pathSuffix?.replace(/^\?|#.*/gs, '') ?? ''

export function queryWriter(prepared: CallerRoute, value: unknown, toWire: Convert): MaybePromise<string> {
  const [{ query }, fixed] = [prepared.route, fixedQueryWriter(prepared)]
  if (!query) return fixed
  return andThen(toWire(query, 'query', value ?? {}, 'query'), (wire) => {
    const own = writeUrlEncoded(wire, 'query', query)
    return fixed && own ? `${fixed}&${own}` : fixed || own
  })
}

/** Any of them may be left to the runtime, as a browser's are. */
export function cookiesWriter(
  { route: { cookies, verbatimCookies }, leavingOut }: CallerRoute,
  value: unknown,
  toWire: Convert,
): MaybePromise<string> {
  if (!cookies || !value) return ''
  const given = Object.keys(value)
  const others = Object.keys(shapeOf(nodeOf(cookies)) ?? {}).filter((name) => !given.includes(name))
  const schema = others.length ? leavingOut(cookies, others) : cookies
  return aboutCookies(() =>
    andThen(toWire(schema, 'query', value, 'headers'), (wire) => writeCookies(wire, verbatimCookies)),
  )
}

/** The headers that are `supplied` by other means may be left out. */
export function headersWriter(
  { route: { headers }, leavingOut }: CallerRoute,
  value: unknown,
  toWire: Convert,
  supplied?: readonly string[],
): MaybePromise<HeaderValues> {
  if (!headers) return {}
  const schema = supplied ? leavingOut(headers, supplied) : headers
  return andThen(toWire(schema, 'headers', value ?? {}, 'headers'), writeHeaders)
}

export const partWriters: {
  params: typeof paramsWriter
  query: typeof queryWriter
  cookies: typeof cookiesWriter
  headers: typeof headersWriter
} = { params: paramsWriter, query: queryWriter, cookies: cookiesWriter, headers: headersWriter }
