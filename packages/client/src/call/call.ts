import type { ClientErrorStatus, ServerErrorStatus } from '@routelock/contracts'
import { forStatus } from '@routelock/contracts/internal-http'
import type {
  AnyFailure,
  InvalidRequest,
  InvalidResponse,
  Success,
  SuccessBody,
  UndeclaredResponse,
} from '../results/result.ts'
import type { ClientOptions } from './options.ts'

type ResultWithStatus<Result, Status> = Result extends { status: infer Own }
  ? [Own & Status] extends [never]
    ? never
    : Result
  : never

type StatusIn<Result> = Result extends { status: infer Status extends string | number } ? Status : never

/** What `handle` takes: a function for each status, for each range, and for the rest. */
export type ResultHandlers<Result> = {
  [Status in StatusIn<Result>]?: (result: ResultWithStatus<Result, Status>) => unknown
} & {
  '4xx'?: (
    failure:
      | ResultWithStatus<Result, ClientErrorStatus>
      | Required<InvalidRequest>
      | InvalidResponse
      | UndeclaredResponse,
  ) => unknown
  '5xx'?: (failure: ResultWithStatus<Result, ServerErrorStatus> | InvalidResponse | UndeclaredResponse) => unknown
  default?: (failure: Extract<Result, { ok: false }>) => unknown
}

type OnlyKnown<Unknown> = [Unknown] extends [never] ? unknown : { 'The route does not declare': Unknown }

type Returned<Handler> = Handler extends (...args: never) => infer Value ? Awaited<Value> : never

/** A call in progress. Await it for the result, or use one of its methods. */
export interface Call<Result> extends Promise<Result> {
  /**
   * Gives the body of a success, and throws a failure.
   * @example const issue = await api.getIssue({ params }).orThrow()
   */
  orThrow(): Promise<SuccessBody<Result>>
  /**
   * Like `orThrow`, but a result that has a handler gives what the handler returns.
   * @example const issue = await api.getIssue({ params }).handle({ 404: () => null })
   */
  handle<Handlers extends ResultHandlers<Result>>(
    handlers: Handlers & OnlyKnown<Exclude<keyof Handlers, keyof ResultHandlers<Result>>>,
  ): Promise<SuccessBody<Exclude<Result, { status: keyof Handlers }>> | Returned<Handlers[keyof Handlers]>>
}

export type AnyResult = Success<number, unknown, unknown> | AnyFailure

export function toCall(pending: Promise<AnyResult>, onError: ClientOptions['onError']): Promise<AnyResult> {
  const handle = async (handlers: Record<string, (result: AnyResult) => unknown>) => {
    const result = await pending
    const { '4xx': clientError, '5xx': serverError } = handlers
    const handler =
      handlers[result.status] ??
      (!result.ok &&
        (forStatus({ '4xx': clientError, '5xx': serverError }, result.response?.status ?? 0) ?? handlers.default))
    if (handler) return handler(result)
    if (result.ok) return result.body
    if (result.status !== 'aborted') await onError?.(result)
    throw result
  }
  return Object.assign(pending, { handle, orThrow: () => handle({}) })
}
