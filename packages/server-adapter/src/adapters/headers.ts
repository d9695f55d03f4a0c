import type { HeaderValues } from '@routelock/contracts/internal'

type Earlier = (name: string) => string | number | string[] | null | undefined

/** A reply's header replaces one that a middleware has set, except for these two, which add up. */
export function addEarlierHeaders(headers: HeaderValues, earlier: Earlier): void {
  const cookies = headers['set-cookie'] && earlier('set-cookie')
  if (cookies) headers['set-cookie'] = [cookies, headers['set-cookie']].flat().map(String)
  const vary = headers.vary && earlier('vary')
  if (vary) headers.vary = joinVary(`${vary},${headers.vary}`)
}

function joinVary(list: string): string {
  const names = new Map(list.split(',').map((name) => [name.trim().toLowerCase(), name.trim()]))
  return names.has('*') ? '*' : [...names.values()].filter(Boolean).join(', ')
}

const ABOUT_THE_CONNECTION = ['connection', 'keep-alive', 'proxy-connection', 'transfer-encoding', 'upgrade']

/** HTTP/2 forbids them, and Node would throw. */
export function dropConnectionHeaders(headers: HeaderValues): void {
  for (const name of ABOUT_THE_CONNECTION) delete headers[name]
}

/** With a string body, Node would write the headers as UTF-8 too. */
export function hasHighBytes(headers: HeaderValues): boolean {
  for (const name in headers)
    if (name !== 'content-type' && name !== 'content-length' && /[\x80-\xff]/.test(`${headers[name]}`)) return true
  return false
}
