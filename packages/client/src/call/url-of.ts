import type { Route, RouteInput } from '@routelock/contracts'
import { converter, derived, expectResolverToFit, partWriters, prepareRoute } from '@routelock/contracts/internal'
import { createFailure } from '../results/failure.ts'
import { issuesIn } from '../results/issues.ts'
import type { Input } from '../../../contracts/src/caller/write-request.ts'

type UrlInput<R extends Route> = RouteInput<Route<R['params'], R['query'], undefined, undefined>>

/**
 * The path and query of a call, for links and images. It throws an `'invalid-request'` failure for wrong input.
 * @example <img src={`/api${urlOf(getAvatar, { params: { id } })}`} />
 */
export function urlOf<R extends Route>(
  route: R,
  // biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
  ...input: NoInfer<{} extends UrlInput<R> ? [input?: UrlInput<R>] : [input: UrlInput<R>]>
): string
export function urlOf(route: Route, input: Input = {}): string {
  const prepared = prepareRoute(route)
  expectResolverToFit(prepared, input.params)

  function write(part: 'params' | 'query'): string {
    let written: string | Promise<string>
    try {
      written = partWriters[part](prepared, input[part], converter(derived, true))
    } catch (thrown) {
      throw createFailure(route, prepared.template.text, { status: 'invalid-request', issues: issuesIn(thrown, part) })
    }
    if (typeof written === 'string') return written
    written.catch(() => {})
    throw new TypeError(`urlOf cannot wait for the asynchronous check in the ${part} of ${prepared.template.text}`)
  }

  const [path, query] = [write('params'), write('query')]
  return query ? `${path}?${query}` : path
}
