import type { Schema } from '@routelock/contracts'
import { type Field, inspect, readFields } from '@routelock/contracts/internal'
import { parseCookie } from 'cookie'
import type { Limits } from './limits.ts'

const VERBATIM = { decode: (text: string) => text }

/** One cookie's text. `verbatim` names those that are not percent-encoded. */
export const cookieIn = (header: string | undefined, name: string, verbatim?: readonly string[]): string | undefined =>
  header ? parseCookie(header, verbatim?.includes(name) ? VERBATIM : undefined)[name] : undefined

/**
 * Reads a `Cookie` header as a query. Other software's cookies are in it too, so only the declared ones are looked at,
 * unless the schema is loose. Of two with one name the first counts, which is the one with the longer path.
 */
export function cookieReader(
  schema: Schema,
  limits: Limits,
  verbatim: readonly string[] = [],
): (header: string | undefined) => unknown {
  const fields = new Map(inspect(schema).fields)
  const isLoose = inspect(schema).takesAnyKey
  const isDeclared = (name: string) => isLoose || fields.has(name) || fields.has(name.replace(/\[.*/s, ''))
  const lists = new Set(
    [...fields].flatMap(([name, field]) => (inspect(field).element && !inspect(field).isJsonText ? name : [])),
  )
  const parse = (pair: string) =>
    parseCookie(pair, verbatim.includes(pair.replace(/=.*/s, '').trim()) ? VERBATIM : undefined)

  return (header = '') => {
    const seen = new Set<string>()
    const counts = ([name]: Field) => isDeclared(name) && (lists.has(name) || (!seen.has(name) && !!seen.add(name)))
    const cookies = header.split(';').flatMap((pair) => Object.entries(parse(pair)) as Field[])
    return readFields(cookies.filter(counts), schema, 'headers', limits)
  }
}

/**
 * A browser keeps whatever the server has set, however old its page is. So where an older caller lacks a renamed cookie,
 * the one with today's name stands for it. `sources` has the older name for each of today's in the `older` schema.
 */
export function withOlderCookies(
  header: string | undefined,
  sources: Map<string, string | undefined>,
  older: Schema | undefined,
): string | undefined {
  if (!header || !older || !sources.size) return header
  const olderNames = inspect(older).fields.map(([name]) => name)
  const renamed = header.split(';').flatMap((pair) => {
    const name = pair.slice(0, pair.indexOf('=')).trim()
    const source = olderNames.includes(name) ? undefined : sources.get(name)
    return source === undefined || cookieIn(header, source) !== undefined ? [] : pair.replace(name, () => source)
  })
  return [header, ...renamed].join(';')
}
