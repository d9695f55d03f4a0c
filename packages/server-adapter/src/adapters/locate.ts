// The rule for every framework: a route answers only a path that the framework, too, takes for that route's.
// Otherwise the middlewares and hooks that the app has put on the route's path would not have run.

import type { IncomingMessage } from 'node:http'
import { asSent } from '@routelock/contracts/internal-http'
import type { Endpoint } from '../service/endpoint.ts'
import type { Runtime } from '../service/implement.ts'
import type { Match, Spelling } from '../service/router.ts'
import { splitTarget, type Target } from './target.ts'

/** Express compares a path as it came, so `%61` is not `a`. */
export const UNDECODED: Spelling = (encoded) => encoded

/** Unless it is told otherwise, Express ignores the case of letters. */
export const UNDECODED_IN_ANY_CASE: Spelling = Object.assign((encoded: string) => encoded, { isCaseless: true })

/** Ignores case only in escapes, where clients differ: `%c3%bc`, as curl sends it, is `%C3%BC`. */
export const WITH_ESCAPES_IN_ANY_CASE: Spelling = (encoded) =>
  encoded.replace(/%[\da-f]{2}/gi, (sequence) => sequence.toUpperCase())

/** Fastify and Hono compare a path after `decodeURI`, so `%61` is `a`, and `%40` is not `@`. */
export const DECODED_AS_URI: Spelling = (encoded) => {
  try {
    return asSent(encoded.includes('%') ? decodeURI(encoded.replaceAll('%25', '%2525')) : encoded)
  } catch {
    return encoded
  }
}

/** Fastify with `caseSensitive: false`. */
export const DECODED_IN_ANY_CASE: Spelling = Object.assign((encoded: string) => DECODED_AS_URI(encoded), {
  isCaseless: true,
  foldsDecoded: true,
})

/** A service inside a framework. */
export interface Mount {
  runtime: Runtime
  spelling: Spelling
  /** The segments of a request's path that come before a route's own. */
  skip: number
  /** Whether a path is the same with a slash at its end and without. */
  ignoresSlash?: boolean | undefined
}

export interface Located {
  match: Match<Endpoint>
  target: Target
}

export function locate(
  { runtime, spelling, skip, ignoresSlash }: Mount,
  method: string,
  url: string,
): Located | undefined {
  const target = splitTarget(url, skip)
  const at = (path: string) => runtime.router.match(method, path, spelling)
  const { path } = target
  let match = at(path)
  const hasSlash = path.endsWith('/')
  if (ignoresSlash && !(match && hasSlash === match.target.prepared.template.text.endsWith('/')))
    match = (hasSlash ? !path.endsWith('//') && at(path.slice(0, -1)) : at(`${path}/`)) || match
  return match && { match, target }
}

/** The endpoint that will answer a request, for what has to know before the pipeline runs. */
export function chosenFor(
  { versions }: Runtime,
  endpoint: Endpoint,
  { url = '', headers }: Pick<IncomingMessage, 'url' | 'headers'>,
): Endpoint {
  if (!versions.newest) return endpoint
  return versions.choose(endpoint, { search: splitTarget(url).search, header: (name) => headers[name]?.toString() })
    .endpoint
}
