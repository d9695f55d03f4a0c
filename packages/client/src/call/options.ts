import type { StreamOptions } from '@routelock/contracts/internal'
import type { AnyFailure } from '../results/result.ts'

type Fetch = (url: string, options: RequestInit) => Promise<Response>

/** A wretch middleware. */
export type Middleware = (next: Fetch) => Fetch

export interface ResponseLimits {
  /** The most bytes in a response that is read whole, after inflating. The default is 64 MiB. */
  maxResponseSize?: number | undefined
  /** The most issues that are looked for in one value. The default is 100. */
  maxIssues?: number | undefined
}

export interface ClientOptions<Supplied extends string = never, Failure = AnyFailure> extends ResponseLimits {
  /** Gets each failure that `handle` or `orThrow` leaves unhandled, except aborts. It may throw an error of its own. */
  onError?: ((failure: Failure) => unknown) | undefined
  /** Gets each warning, once: about keys that a request carries and its schema lacks or that a record has dropped, and about unknown options. The default logs to the console. */
  onWarning?: ((warning: string) => unknown) | undefined
  /** Milliseconds for the whole call, body included. For a streamed body, it covers only the wait for the headers. */
  timeout?: number | undefined
  /** Declared request headers that the wretch instance adds, so calls may leave them out. */
  instanceHeaders?: readonly Supplied[]
  /** Stands in query keys for the base URL and the instance's headers, so that two clients of one user share entries. */
  cacheKey?: string | undefined
}

/** The settings of one call. Any option that is not listed goes to `fetch`, with a warning if it may be misspelt. */
export interface CallOptions
  extends Omit<ClientOptions, 'instanceHeaders' | 'cacheKey'>,
    StreamOptions,
    Omit<RequestInit, 'method' | 'body' | 'headers' | 'signal'> {
  signal?: AbortSignal | null | undefined
  /** Headers that the contract does not declare, such as a trace id. */
  headers?: Record<string, string | undefined>
  /** Middlewares for this call only. They run after those of the instance. */
  middlewares?: readonly Middleware[]
  [fetchOption: string]: unknown
}
