// A `retry` among a query's options hides the app's defaults from TanStack, and turns retries on in `prefetchQuery`.
// So the query function looks up what would have held without it, and leaves that with its failure.
import { retryAfter, sleep } from '@routelock/contracts/internal-http'
import type { QueryClient } from '@tanstack/query-core'
import { isRouteError } from '../results/failure.ts'

/** What TanStack gives a query function. A caller of its own may give only the signal. */
export interface QueryContext {
  signal: AbortSignal
  queryKey?: readonly unknown[]
  client?: QueryClient
  pageParam?: unknown
}

type Setting = boolean | number | ((failures: number, error: Error) => boolean)

const USUAL_RETRIES = 3

/** A query that would have to wait longer than this shows its error. */
const LONGEST_WAIT = 300_000

const settings = new WeakMap<object, Setting>()

/** When the next try may start. All the tries of one fetch have the same signal. */
const earliest = new WeakMap<AbortSignal, number>()

const isServer = () => typeof window === 'undefined' || 'Deno' in globalThis

/** By default TanStack retries only for a component in a browser. */
function settingOf({ client, queryKey }: QueryContext): Setting {
  if (!client || !queryKey) return USUAL_RETRIES
  const { retry, queryHash } = client.defaultQueryOptions({ queryKey })
  if (retry !== undefined) return retry
  const query = isServer() ? undefined : client.getQueryCache().get(queryHash)
  if (!query) return false
  // A component that suspends has no observer yet, but its framework has marked the options.
  const isForComponent =
    '_optimisticResults' in query.options ||
    query.observers.some(({ options }) => options.queryFn === query.options.queryFn)
  return isForComponent && USUAL_RETRIES
}

/** No response, a 5xx, or a 429 that says when to come back. */
function mayPass(error: unknown): boolean {
  if (!isRouteError(error)) return false
  const { status, response } = error
  if (!response) return status === 'network' || status === 'timeout'
  const isLimited = response.status === 429 && response.headers.has('retry-after')
  return (response.status >= 500 || isLimited) && retryAfter(response) <= LONGEST_WAIT
}

/** Tries again as often as TanStack would, but only what may pass by itself. An app's own function decides alone. */
export function retry(failures: number, error: unknown): boolean {
  const setting = settings.get(error as object) ?? USUAL_RETRIES
  if (typeof setting === 'function') return setting(failures, error as Error)
  return mayPass(error) && (setting === true || failures < Number(setting))
}

/** One try of a query. It waits out the `Retry-After` of the try before, whatever `retry` and `retryDelay` are. */
export async function tryQuery<Value>(context: QueryContext, fetchData: () => Promise<Value>): Promise<Value> {
  const { signal } = context
  const wait = (earliest.get(signal) ?? 0) - Date.now()
  if (wait > 0) await sleep(wait, signal)
  try {
    return await fetchData()
  } catch (error) {
    settings.set(Object(error), settingOf(context))
    if (signal && isRouteError(error) && error.response) earliest.set(signal, Date.now() + retryAfter(error.response))
    throw error
  }
}
