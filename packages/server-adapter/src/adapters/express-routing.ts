// Which requests a service takes in Express, and sending one through the app once more so that it skips no middleware.
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Runtime } from '../service/implement.ts'
import type { Leniency } from './express-habits.ts'
import { type Located, locate, UNDECODED, UNDECODED_IN_ANY_CASE } from './locate.ts'
import { resolveTarget, splitTarget } from './target.ts'

export type ExpressNext = (error?: unknown) => void

export interface ExpressRequest extends IncomingMessage {
  app?: App
  baseUrl?: string
  originalUrl?: string
  path?: string
  route?: unknown
}

interface App {
  parent?: App
  handle(request: IncomingMessage, response: ServerResponse): void
}

/** An app that is mounted in a `Router` has no `parent`, so only the server knows the top. */
function topApp({ app, socket }: ExpressRequest): App | undefined {
  const listeners: object[] = (socket as { server?: Server } | undefined)?.server?.listeners('request') ?? []
  let top = app
  while (top?.parent) top = top.parent
  return top && (listeners.find((listener): listener is App => 'handle' in listener) ?? top)
}

/** Sends a request through the whole app again, and says whether there is an app to do that. */
export function restart(request: ExpressRequest, response: ServerResponse, url: string): boolean {
  const app = topApp(request)
  app?.handle(Object.assign(request, { url, originalUrl: url, baseUrl: '' }), response)
  return !!app
}

const inPath = (url: string, change: (path: string) => string) => url.replace(/(?<=^|^\w+:\/\/[^/]*)\/[^?]*/, change)
const withUsualEscapes = (path: string) => path.replace(/%[\da-f]{2}/gi, (sequence) => sequence.toUpperCase())

/** Express reads a whole URL, or one with odd bytes, with a parser that changes the path. */
export function urlAsRouted({ url = '', path }: ExpressRequest): string {
  const mark = url.indexOf('?')
  return path === undefined ? url : path + (mark < 0 ? '' : url.slice(mark))
}

/** Express's parser of whole URLs takes a backslash for a slash. */
const TWO_SLASHES = /[/\\]{2}/

/** Express 4 takes a second slash off with a mount path, so `/api//admin` would get past the middlewares on `/api/admin`. */
const hasLostSlash = ({ originalUrl = '', baseUrl = '' }: ExpressRequest, { target }: Located) =>
  TWO_SLASHES.test(originalUrl) &&
  TWO_SLASHES.test(splitTarget(originalUrl).path) &&
  !(baseUrl + target.path).includes('//')

/** The route for a request. It is `'afresh'` if one would answer, but Express has not read the path as that route's. */
export function locateOnExpress(
  runtime: Runtime,
  request: ExpressRequest,
  skip = 0,
  leniency?: Leniency,
): Located | 'afresh' | undefined {
  const spelling = leniency?.ignoresCase ? UNDECODED_IN_ANY_CASE : UNDECODED
  const mount = { runtime, spelling, skip, ignoresSlash: leniency?.ignoresSlash }
  const at = (url: string) => locate(mount, request.method as string, url)
  /** A lenient spelling of an odd path is one that no native route gets, and stricter routers above may pass it by. */
  function afreshAt(url: string): 'afresh' | undefined {
    const exact = locate({ runtime, spelling: UNDECODED, skip }, request.method as string, url)
    return exact && exact.match.target === at(url)?.match.target ? 'afresh' : undefined
  }
  const resolved = resolveTarget(request.url as string)
  if (resolved !== request.url) return afreshAt(inPath(resolved, withUsualEscapes))
  const url = urlAsRouted(request)
  const located = at(url)
  // Whether `%c3%bc` is `%C3%BC` depends on the options of each router on the way.
  const usualUrl = url.includes('%') ? inPath(url, withUsualEscapes) : url
  const usual = usualUrl === url ? located : at(usualUrl)
  const isOdd = (usual && usual.match.target !== located?.match.target) || (located && hasLostSlash(request, located))
  return isOdd ? afreshAt(usualUrl) : located
}

/**
 * Starts again with the path in its usual spelling, and says whether it could. Otherwise `/a/../admin` would get past
 * the middlewares on `/admin`.
 */
export function routeAfresh(request: ExpressRequest, response: ServerResponse): boolean {
  const { originalUrl = '', baseUrl = '' } = request
  const usual = inPath(resolveTarget(originalUrl), (path) => withUsualEscapes(path).replace(/\/{2,}/g, '/'))
  const staysInMount = splitTarget(usual).path.startsWith(withUsualEscapes(baseUrl))
  return usual !== originalUrl && staysInMount && restart(request, response, usual)
}
