// What a call leaves in TanStack's cache.
import type { Route } from '@routelock/contracts'
import type { InfiniteData } from '@tanstack/query-core'
import type { AnyResult } from '../call/call.ts'
import type { RouteResult, SuccessBody } from '../results/result.ts'
import { keyData } from './key-data.ts'
import type { QueryContext } from './query-retry.ts'

export type Data<R extends Route, WithHeaders> = WithHeaders extends true
  ? WithoutResponse<RouteResult<R>>
  : NullForUndefined<SuccessBody<RouteResult<R>>>

/** TanStack takes `undefined` for no data, so a success without a body gives `null`. */
type NullForUndefined<Body> = Body extends undefined ? null : Body

type WithoutResponse<Result> = Result extends {
  ok: true
  status: infer Status
  body: infer Body
  headers: infer Headers
}
  ? { status: Status; body: Body; headers: Headers }
  : never

export interface DataOptions {
  withHeaders?: boolean | undefined
  signal?: AbortSignal
}

/**
 * A 304 gives what is `cached`. A failure is thrown as it is: the client's `onError` could throw another class, and make
 * `error`'s type untrue.
 */
export async function fetchData(
  caller: unknown,
  input: unknown,
  { withHeaders, ...options }: DataOptions = {},
  cached?: () => unknown,
): Promise<never> {
  const result = await (caller as (input: unknown, options: object) => Promise<AnyResult>)(input, options)
  if (!result.ok) throw result
  const { status, body, headers } = result
  const kept = status === 304 ? cached?.() : undefined
  // Each exported signature gives this its route's type.
  return (kept ?? (withHeaders ? { status, body, headers } : (body ?? null))) as never
}

export const cachedData = ({ client, queryKey }: QueryContext): unknown => queryKey && client?.getQueryData(queryKey)

export function cachedPage(context: QueryContext): unknown {
  const { pages = [], pageParams = [] } = (cachedData(context) ?? {}) as Partial<InfiniteData<unknown>>
  const textOf = (pageParam: unknown) => JSON.stringify(keyData(pageParam))
  return pages[pageParams.map(textOf).indexOf(textOf(context.pageParam))]
}
