import type {
  ClientErrorStatus,
  Opened,
  OpenedBody,
  ReceivedBody,
  ReceivedHeaders,
  Route,
  RoutesIn,
  ServerErrorStatus,
  StatusesOf,
  SuccessStatus,
  ValidationIssue,
} from '@routelock/contracts'

/** A declared response with a status below 400. */
export interface Success<Status, Body, Headers = undefined> {
  ok: true
  status: Status
  body: Body
  headers: Headers
  response: Response
}

interface Failure<Status> extends Error {
  ok: false
  status: Status
  readonly route: Route
}

/** A declared response with a status of 400 or more. */
export interface DeclaredFailure<Status, Body, Headers = undefined> extends Failure<Status> {
  body: Body
  headers: Headers
  response: Response
}

/** The input breaks the contract. There is a `response` if it was the server that noticed. */
export interface InvalidRequest extends Failure<'invalid-request'> {
  issues: ValidationIssue[]
  response?: Response
}

/** The status is declared, but the body or headers do not match. `body` is the text that came. */
export interface InvalidResponse extends Failure<'invalid-response'> {
  issues: ValidationIssue[]
  body: string
  response: Response
}

/** The route does not declare `response.status`. `body` is the text that came. */
export interface UndeclaredResponse extends Failure<'undeclared'> {
  body: string
  response: Response
}

/** No complete response arrived. */
export interface NoResponse<Status> extends Failure<Status> {
  cause: unknown
  response?: undefined
}

/** The failures that any route can have. */
export type CommonFailure =
  | InvalidRequest
  | InvalidResponse
  | UndeclaredResponse
  | NoResponse<'network'>
  | NoResponse<'timeout'>
  | NoResponse<'aborted'>

/** A failure of a route that is not known. */
export type AnyFailure = DeclaredFailure<number, unknown, unknown> | CommonFailure

export type Declared<Answers, Key extends keyof Answers = keyof Answers> = Key extends
  | SuccessStatus
  | `${2 | 3}${string}`
  ? Success<StatusesOf<Key, keyof Answers>, ReceivedBody<Answers[Key]>, ReceivedHeaders<Answers[Key]>>
  : DeclaredFailure<StatusesOf<Key, keyof Answers>, ReceivedBody<Answers[Key]>, ReceivedHeaders<Answers[Key]>>

type OpenedHeaders<Declared> = '~response' extends keyof Declared
  ? Opened<Declared['headers' & keyof Declared]>
  : undefined

/** The same for an extensible route. */
type DeclaredOpen<Answers, Key extends keyof Answers = keyof Answers> = Key extends SuccessStatus | `${2 | 3}${string}`
  ? Success<StatusesOf<Key, keyof Answers>, OpenedBody<Answers[Key]>, OpenedHeaders<Answers[Key]>>
  : DeclaredFailure<StatusesOf<Key, keyof Answers>, OpenedBody<Answers[Key]>, OpenedHeaders<Answers[Key]>>

type DeclaredBy<R extends Route> = true extends R['extensible']
  ? DeclaredOpen<R['responses']>
  : Declared<R['responses']>

/**
 * All that a call can resolve to, told apart by `status`.
 * @example type Result = RouteResult<typeof getIssue>
 */
export type RouteResult<R extends Route> = DeclaredBy<R> | CommonFailure

/**
 * The results of a route that are not `ok`.
 * @example function explain(failure: RouteFailure<typeof getIssue>) {}
 */
export type RouteFailure<R extends Route> = Extract<DeclaredBy<R>, { ok: false }> | CommonFailure

type DeclaredFailures<R> = R extends Route ? Extract<DeclaredBy<R>, { ok: false }> : never

type OrAnyOtherStatus<Known> =
  | Known
  | DeclaredFailure<Exclude<ClientErrorStatus | ServerErrorStatus, Known['status' & keyof Known]>, unknown, unknown>

/**
 * A failure of any route in a tree. Under each status, it has the bodies that the routes declare for it.
 * @example function toast(failure: ClientFailure<typeof routes>) {}
 */
export type ClientFailure<Routes> = [RoutesIn<Routes>] extends [never]
  ? AnyFailure
  : Route extends RoutesIn<Routes>
    ? AnyFailure
    : Extract<OrAnyOtherStatus<DeclaredFailures<RoutesIn<Routes>>> | CommonFailure, AnyFailure>

/**
 * What `orThrow` gives for a result.
 * @example type Issue = SuccessBody<RouteResult<typeof getIssue>>
 */
export type SuccessBody<Result> = Result extends { ok: true; body: infer Body } ? Body : never
