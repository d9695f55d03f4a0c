import type { Route, RouteInput } from '@routelock/contracts'
import { type RequestInput, wireOf } from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import { createFailure } from '../results/failure.ts'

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

/**
 * The path and query of a call, for links and images. It throws an `'invalid-request'` failure for wrong input.
 * @example <img src={`/api${urlOf(getAvatar, { params: { id } })}`} />
 */
export function urlOf<R extends Route>(
  route: R,
  // biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
  ...input: NoInfer<{} extends UrlInput<R> ? [input?: UrlInput<R>] : [input: UrlInput<R>]>
): string
export function urlOf(route: Route, input: RequestInput = {}): string {
  const wire = wireOf(route)
  try {
    return wire.writeUrl(input)
  } catch (thrown) {
    const issues = issuesOf(thrown)
    throw issues ? createFailure(route, wire.template, { status: 'invalid-request', issues }) : thrown
  }
}
