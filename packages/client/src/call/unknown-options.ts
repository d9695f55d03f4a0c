import type { RouteWire } from '@routelock/contracts/internal'
import type { CallerRoute } from '@routelock/contracts/internal-http'
import { OWN_OPTIONS } from '../wretch/fetch-arguments.ts'
import type { CallOptions } from './options.ts'

/** The options of streams and of `fetch`, and those that Node, Next.js, Workers and wretch's middlewares add. */
const PASSED_ON =
  /^(maxItemSize|reconnect|lastEventId|cache|credentials|duplex|integrity|keepalive|mode|priority|redirect|referrer(Policy)?|dispatcher|agent|next|cf|skip(Cache|Dedupe))$/

/** Any option may go to `fetch`, so the compiler cannot find a misspelt one. One that the instance has too is meant. */
export function warnOfUnknownOptions(
  { route, template, prepared }: RouteWire,
  options: CallOptions,
  base: object,
): void {
  const { onWarning = console.warn } = options
  const { warned } = prepared as CallerRoute
  for (const name in options) {
    if (OWN_OPTIONS.has(name) || PASSED_ON.test(name) || name in base || warned.has(name)) continue
    warned.add(name)
    onWarning(`Route ${route.method} ${template}: the unknown option ${name} goes to fetch`)
  }
}
