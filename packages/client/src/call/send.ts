import type { Route, RouteInput } from '@routelock/contracts'
import type { RequestInput } from '@routelock/contracts/internal'
import type { RouteResult } from '../results/result.ts'
import type { WretchInstance } from '../wretch/internals.ts'
import { type Call, toCall } from './call.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import { type Options, perform } from './perform.ts'

/** The input may be left out if all its parts may. */
// biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
export type Arguments<Input, Options> = {} extends Input
  ? [input?: Input, options?: Options]
  : [input: Input, options?: Options]

/**
 * Calls one route through a wretch instance. Unlike `createClient`, it lets a bundler drop unused routes.
 * @example const result = await send(http, getIssue, { params: { id: 1 } })
 */
export function send<R extends Route, Supplied extends string = never>(
  http: WretchInstance,
  route: R,
  ...args: Arguments<NoInfer<RouteInput<R, Supplied>>, CallOptions & ClientOptions<Supplied>>
): Call<RouteResult<R>>
export function send(http: WretchInstance, route: Route, input?: RequestInput, options?: Options): unknown {
  return start(http, route, input, options)
}

export function start(
  http: WretchInstance,
  route: Route,
  input: RequestInput = {},
  options: Options = {},
  name?: string,
): unknown {
  return toCall(perform(http, route, input, options, name), options.onError)
}
