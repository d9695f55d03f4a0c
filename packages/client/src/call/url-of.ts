import type { Route, RouteInput } from '@routelock/contracts'
import type { RequestInput } from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import { createFailure } from '../results/failure.ts'
import type { WireOf } from './send.ts'

type UrlInput<R extends Route> = RouteInput<
  Route<
    R['params'],
    R['query'],
    undefined,
    undefined,
    R['responses'],
    R['path'],
    undefined,
    [],
    NonNullable<R['extensible']>
  >
>

export type UrlOf = <R extends Route>(
  route: R,
  // biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
  ...input: NoInfer<{} extends UrlInput<R> ? [input?: UrlInput<R>] : [input: UrlInput<R>]>
) => string

export const urlOfBy = (wireOf: WireOf): UrlOf =>
  ((route: Route, input: RequestInput = {}) => {
    const wire = wireOf(route)
    try {
      return wire.writeUrl(input)
    } catch (thrown) {
      const issues = issuesOf(thrown)
      throw issues ? createFailure(route, wire.template, { status: 'invalid-request', issues }) : thrown
    }
  }) as UrlOf
