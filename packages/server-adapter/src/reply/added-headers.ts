// Headers that are not a reply's own: those of guards, and those that a framework's middlewares have set.
import type { HeaderValues } from '@routelock/contracts/internal'

type Earlier = (name: string) => string | number | string[] | null | undefined

/** These are lists, so a next page does not hide a notice of deprecation, nor one way to sign in another. */
const LISTS = ['link', 'www-authenticate']

/** A reply's header replaces one that was set earlier, except for cookies, `vary` and the lists, which add up. */
export function addEarlierHeaders(headers: HeaderValues, earlier: Earlier): void {
  const cookies = headers['set-cookie'] && earlier('set-cookie')
  if (cookies) headers['set-cookie'] = [cookies, headers['set-cookie']].flat().map(String)
  const vary = headers.vary && earlier('vary')
  if (vary) headers.vary = joinVary(`${vary},${headers.vary}`)
  for (const name of LISTS) {
    const others = headers[name] && earlier(name)
    if (others) headers[name] = joinList([headers[name], others].flat().map(String))
  }
}

const joinList = (lines: string[]) =>
  lines
    .filter((line, index) => !lines.slice(0, index).some((other) => `, ${other}, `.includes(`, ${line}, `)))
    .join(', ')

function joinVary(list: string): string {
  const names = new Map(list.split(',').map((name) => [name.trim().toLowerCase(), name.trim()]))
  return names.has('*') ? '*' : [...names.values()].filter(Boolean).join(', ')
}

/** Both sets of headers in one. */
export function addHeaders(later: HeaderValues, earlier: HeaderValues | undefined): HeaderValues {
  if (!earlier) return later
  const headers = { ...earlier, ...later }
  addEarlierHeaders(headers, (name) => later[name] && earlier[name])
  return headers
}

/** These describe one body, so they cannot be set for whatever the answer turns out to be. */
const FRAMING = ['content-type', 'content-length', 'transfer-encoding']

export function withoutFraming(headers: HeaderValues): HeaderValues {
  for (const name of FRAMING) if (name in headers) delete headers[name]
  return headers
}
