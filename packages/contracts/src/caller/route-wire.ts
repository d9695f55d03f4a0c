// All that a client asks of a route: write this request, and read that response.
import type { BodyKind, CallContext, Payload, StreamOptions } from '../bodies/body-kind.ts'
import type { MaybePromise } from '../maybe-promise.ts'
import type { Route } from '../route/route.ts'
import type { HeaderValues } from '../wire/http/headers.ts'

/** A caller's input, as the types of `send` have checked it. */
export type RequestInput = { [Key in 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'accept']?: unknown }

export interface WriteOptions extends StreamOptions {
  /** Declared headers that are added later, and so may be left out. */
  instanceHeaders?: readonly string[] | undefined
  /** Headers that the contract does not declare. */
  headers?: Record<string, string | undefined>
  maxIssues?: number | undefined
  onWarning?: ((warning: string) => unknown) | undefined
}

export interface WrittenRequest {
  path: string
  query: string
  /** The call's own headers. Those that describe the body are with the body. */
  headers: HeaderValues
  body: Payload | undefined
}

/** One declared response. Of a `media` body, it has the member for the response's type. */
export interface ResponseReader {
  /** What a client has to know to fetch the body, if one is declared. */
  body: Pick<BodyKind, 'kind' | 'contentType' | 'streamed' | 'bytes' | 'fits' | 'anyType'> | undefined
  /** `content` is the body, unless it is streamed. */
  read(
    response: Response,
    content: Uint8Array | string,
    call: CallContext,
  ): MaybePromise<{ body: unknown; headers: unknown }>
}

/** Whatever writes or reads throws a validation error for a value that breaks the contract. */
export interface RouteWire {
  route: Route
  /** The `CallerRoute` that it was assembled from, for query keys. That type imports this file. */
  prepared: unknown
  /** Such as `/issues/{id}`. */
  template: string
  /** Whether any response is a stream. */
  streamed: boolean
  /** The `Accept` header of a caller that has none of its own. */
  accept?: string | undefined
  /** Whether its only successes are redirects, so that whatever they lead to would be undeclared. */
  redirects: boolean
  /** For a route that has to load its original first. It gives nothing once that is done. */
  load?(): Promise<unknown> | undefined
  /** Once such a route has loaded, the wire of that original as `narrow` makes it. */
  narrowed?(masks: object): RouteWire
  /** Whether a key is one that a compiled contract names, and so is no data of a sender's. */
  declares?(key: unknown): boolean
  /** The path and query alone, at once. */
  writeUrl(input: RequestInput): string
  writeRequest(input: RequestInput, options: WriteOptions): Promise<WrittenRequest>
  /** Gives `undefined` for a status that is not declared. */
  readerFor(response: Response): ResponseReader | undefined
}

/** The wire that a compiled route brings along. */
export const compiledWireOf = (route: Route): RouteWire | undefined => (route as { '~wire'?(): RouteWire })['~wire']?.()
