// `fetch` cannot send a stream a second time, so it fails where it would follow a redirect.
import type { Middleware } from '../call/options.ts'

const MOST_REDIRECTS = 20
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie', 'host']
const ABOUT_THE_BODY = ['content-type', 'content-length', 'content-encoding', 'content-language', 'content-location']

/** The request that a redirect asks for, by the rules of the Fetch standard. */
function redirected(options: RequestInit, status: number, isSameOrigin: boolean): RequestInit {
  const becomesGet = status === 303 || (status < 303 && options.method === 'POST')
  const headers = new Headers(options.headers)
  for (const name of [...(isSameOrigin ? [] : CREDENTIALS), ...(becomesGet ? ABOUT_THE_BODY : [])]) headers.delete(name)
  return { ...options, headers: Object.fromEntries(headers), ...(becomesGet && { method: 'GET', body: null }) }
}

/** Follows redirects outside the middlewares that come after it, so that they get the body afresh each time. */
export const followRedirects: Middleware = (next) => async (firstUrl, firstOptions) => {
  if ((firstOptions.redirect ?? 'follow') !== 'follow') return next(firstUrl, firstOptions)
  let [url, options] = [firstUrl, firstOptions]
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await next(url, { ...options, redirect: 'manual' })
    const location = REDIRECTS.has(response.status) && response.headers.get('location')
    if (!location) return count ? Object.defineProperty(response, 'redirected', { value: true }) : response
    response.body?.cancel().catch(() => {})
    const target = new URL(location, url)
    if (!/^https?:$/.test(target.protocol)) throw new TypeError('The redirect does not lead to an HTTP URL')
    options = redirected(options, response.status, target.origin === new URL(url).origin)
    url = target.href
  }
  throw new TypeError('There are too many redirects')
}
