import type { HeaderValues } from '@routelock/contracts/internal'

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
