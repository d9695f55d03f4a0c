import type { Route, RouteInput } from '@routelock/contracts'
import { copyData } from '@routelock/contracts/internal-http'
import type { DataTag, InfiniteData, SkipToken } from '@tanstack/query-core'
import type { Caller } from '../call/create-client.ts'
import type { CallOptions } from '../call/options.ts'
import type { Arguments } from '../call/send.ts'
import type { RouteFailure } from '../results/result.ts'
import { cachedData, cachedPage, type Data, fetchData } from './query-data.ts'
import { keyOfCall, queryKey } from './query-key.ts'
import { type QueryContext, retry, tryQuery } from './query-retry.ts'

export { queryKey }

type QueryCallOptions<WithHeaders = boolean> = CallOptions & {
  signal?: never
  onError?: never
  /** Makes `data` the `{ status, body, headers }` of the response, in place of its body. */
  withHeaders?: WithHeaders
}

/** Options for `useQuery`, `fetchQuery` and the like. Spread them to add your own. */
export interface RouteQuery<Value, Failure> {
  queryKey: DataTag<readonly unknown[], Value, Failure>
  queryFn(context: { signal: AbortSignal }): Promise<Value>
  retry: (failures: number, error: Failure) => boolean
}

/** Options for `useInfiniteQuery` and the like. */
export interface RouteInfiniteQuery<Value, Failure, Param> extends Paging<Value, Param> {
  queryKey: DataTag<readonly unknown[], InfiniteData<Value, Param>, Failure>
  queryFn(context: { signal: AbortSignal; pageParam: Param }): Promise<Value>
  retry: (failures: number, error: Failure) => boolean
}

/** The options of a query that may be waiting for its input. */
export type Skippable<Query extends { queryFn: unknown }> = Omit<Query, 'queryFn'> & {
  queryFn: Query['queryFn'] | SkipToken
}

/** Options for `useMutation`. */
export interface RouteMutation<Value, Failure, Input> {
  mutationKey: readonly unknown[]
  mutationFn(input: Input): Promise<Value>
  /** Never set. It tells TanStack the type of `error`. */
  throwOnError?: (error: Failure) => boolean
}

type PageParam<Value, Param> = (page: Value, pages: Value[], param: Param, params: Param[]) => Param | undefined | null

type Paging<Value, Param> = {
  initialPageParam: Param
  getNextPageParam: PageParam<Value, Param>
  getPreviousPageParam?: PageParam<Value, Param>
}

/**
 * Makes a call a query. `data` is the body, and `error` is the route's failure union.
 * @example useQuery({ ...queryOptions(api.getIssue, { params }), staleTime: 60_000 })
 */
export function queryOptions<R extends Route, Supplied extends string, WithHeaders extends boolean = false>(
  caller: Caller<R, Supplied>,
  ...[input, options]: Arguments<NoInfer<RouteInput<R, Supplied>>, QueryCallOptions<WithHeaders>>
): RouteQuery<Data<R, NoInfer<WithHeaders>>, RouteFailure<R>>
/** @example useQuery(queryOptions(api.getIssue, id ? { params: { id } } : skipToken)) */
export function queryOptions<R extends Route, Supplied extends string, WithHeaders extends boolean = false>(
  caller: Caller<R, Supplied>,
  input: NoInfer<RouteInput<R, Supplied>> | SkipToken,
  options?: QueryCallOptions<WithHeaders>,
): Skippable<RouteQuery<Data<R, NoInfer<WithHeaders>>, RouteFailure<R>>>
export function queryOptions(caller: Caller<Route>, given?: unknown, options?: QueryCallOptions): unknown {
  // The key is made now, so a later change to the input must not reach the request.
  const input = copyData(given)
  const queryFn = (context: QueryContext) =>
    tryQuery(context, () => fetchData(caller, input, { ...options, signal: context.signal }, () => cachedData(context)))
  return { queryKey: keyOfCall(caller, input, options), queryFn: typeof input === 'symbol' ? input : queryFn, retry }
}

/**
 * Makes a paged route an infinite query.
 * @example
 * useInfiniteQuery(infiniteQueryOptions(api.listIssues, {
 *   input: (before: number | undefined) => ({ query: { before } }),
 *   initialPageParam: undefined,
 *   getNextPageParam: (page) => page.next,
 * }))
 */
export function infiniteQueryOptions<
  R extends Route,
  Supplied extends string,
  Param,
  WithHeaders extends boolean = false,
>(
  caller: Caller<R, Supplied>,
  paging: Paging<NoInfer<Data<R, WithHeaders>>, Param> & {
    input: (pageParam: Param) => NoInfer<RouteInput<R, Supplied>>
  },
  options?: QueryCallOptions<WithHeaders>,
): RouteInfiniteQuery<Data<R, NoInfer<WithHeaders>>, RouteFailure<R>, Param>
/** With `skipToken` as its `input`, the query waits. */
export function infiniteQueryOptions<
  R extends Route,
  Supplied extends string,
  Param,
  WithHeaders extends boolean = false,
>(
  caller: Caller<R, Supplied>,
  paging: Paging<NoInfer<Data<R, WithHeaders>>, Param> & {
    input: ((pageParam: Param) => NoInfer<RouteInput<R, Supplied>>) | SkipToken
  },
  options?: QueryCallOptions<WithHeaders>,
): Skippable<RouteInfiniteQuery<Data<R, NoInfer<WithHeaders>>, RouteFailure<R>, Param>>
export function infiniteQueryOptions(
  caller: Caller<Route>,
  { input, ...paging }: { initialPageParam: unknown; input: ((pageParam: unknown) => unknown) | SkipToken },
  options?: QueryCallOptions,
): unknown {
  const inputFor = (pageParam: unknown) => (typeof input === 'symbol' ? input : input(pageParam))
  const queryFn = (context: QueryContext) =>
    tryQuery(context, () =>
      fetchData(caller, inputFor(context.pageParam), { ...options, signal: context.signal }, () => cachedPage(context)),
    )
  return {
    ...paging,
    // Pages are stored in another shape than one body, so they must not share its entry.
    queryKey: [...keyOfCall(caller, inputFor(paging.initialPageParam), options), 'infinite'],
    queryFn: typeof input === 'symbol' ? input : queryFn,
    retry,
  }
}

/**
 * Makes a route a mutation, whose variables are the call's input.
 * @example useMutation(mutationOptions(api.updateIssue)).mutate({ params, body })
 */
export function mutationOptions<R extends Route, Supplied extends string, WithHeaders extends boolean = false>(
  caller: Caller<R, Supplied>,
  options?: QueryCallOptions<WithHeaders>,
): RouteMutation<Data<R, NoInfer<WithHeaders>>, RouteFailure<R>, RouteInput<R, Supplied>> {
  return { mutationKey: queryKey(caller), mutationFn: (input) => fetchData(caller, input, options) }
}
