import type { Route, RouteInput } from '@routelock/contracts'
import type { RequestInput, RouteWire } from '@routelock/contracts/internal'
import type { RouteResult } from '../results/result.ts'
import type { WretchInstance } from '../wretch/internals.ts'
import { type Call, toCall } from './call.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import { type PerformOptions, perform } from './perform.ts'

/** The input may be left out if all its parts may. */
// biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
export type Arguments<Input, Options> = {} extends Input
  ? [input?: Input, options?: Options]
  : [input: Input, options?: Options]

/** The one thing in which the two entry points differ. `name` is for the error that a mistake in the route gives. */
export type WireOf = (route: Route, name?: string) => RouteWire

export type Send = <R extends Route, Supplied extends string = never>(
  http: WretchInstance,
  route: R,
  ...args: Arguments<NoInfer<RouteInput<R, Supplied>>, CallOptions & ClientOptions<Supplied>>
) => Call<RouteResult<R>>

export function start(
  http: WretchInstance,
  findWire: () => RouteWire,
  input: RequestInput = {},
  options: PerformOptions = {},
): unknown {
  return toCall(perform(http, findWire, input, options), options.onError)
}

export const sendBy = (wireOf: WireOf): Send =>
  // The route's wire holds the values to what the signature says of them.
  ((http: WretchInstance, route: Route, input?: RequestInput, options?: PerformOptions) =>
    start(http, () => wireOf(route), input, options)) as Send
