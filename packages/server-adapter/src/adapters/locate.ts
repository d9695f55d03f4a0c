// The rule for every framework: a route answers only a path that the framework, too, takes for that route's.
// Otherwise the middlewares and hooks that the app has put on the route's path would not have run.

import { asSent } from '@routelock/contracts/internal-http'
import type { Endpoint } from '../service/endpoint.ts'
import type { Runtime } from '../service/implement.ts'
import type { Match, Spelling } from '../service/router.ts'
import { splitTarget, type Target } from './target.ts'

/** Express compares a path as it came, so `%61` is not `a`. */
export const UNDECODED: Spelling = (encoded) => encoded

/** Fastify and Hono compare it after `decodeURI`, so `%61` is `a`, and `%40` is not `@`. */
export const DECODED_AS_URI: Spelling = (encoded) => {
  try {
    return asSent(encoded.includes('%') ? decodeURI(encoded.replaceAll('%25', '%2525')) : encoded)
  } catch {
    return encoded
  }
}

/** A service inside a framework. */
export interface Mount {
  runtime: Runtime
  spelling: Spelling
  /** The segments of a request's path that come before a route's own. */
  skip: number
}

export interface Located {
  match: Match<Endpoint>
  target: Target
}

export function locate({ runtime, spelling, skip }: Mount, method: string, url: string): Located | undefined {
  const target = splitTarget(url, skip)
  const match = runtime.router.match(method, target.path, spelling)
  return match && { match, target }
}
