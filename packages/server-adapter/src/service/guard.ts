import type { ClientErrorStatus, Route, ServerErrorStatus, SuccessStatus } from '@routelock/contracts'
import type { RequestPart, SharedPart } from './shared-parts.ts'

/** A context with nothing in it. */
// biome-ignore lint/complexity/noBannedTypes: unlike `object`, it vanishes in an intersection
export type NoContext = {}

/** Bytes that `crypto.subtle` takes, in every version of TypeScript. */
export type Bytes = ReturnType<Uint8Array['slice']>

/** What a guard or middleware sees. Nothing is validated, and no body is read, unless it asks. `Routes` types `read`. */
export interface GuardInput<Context = NoContext, out Routes = unknown> {
  route: Route
  /** The route's key in the tree, such as `issues.list`. */
  name: string
  context: Context
  /** The path params as decoded text. */
  params: Readonly<Record<string, string | string[]>>
  header(name: string): string | undefined
  cookie(name: string): string | undefined
  /**
   * A part of the request, as the handler will get it. If it is invalid, the request ends with the usual refusal.
   * @example const { org } = await read('params')
   */
  read<Part extends RequestPart>(part: Part): Promise<SharedPart<Routes, Part>>
  /** The body's bytes, as a signature covers them. The handler still gets its typed body. */
  rawBody(): Promise<Bytes>
  /** Names the route, and the form that this caller gets by `api-version` and `Accept`. A cache puts it in its key. */
  variant: string
  /** Under `enforceSecurity`, the scopes that the route needs from this guard's scheme. */
  scopes: readonly string[]
  signal: AbortSignal
}

/** Any value. The literal members keep the compiler from widening `'expired'` to `string` in a guard's answer. */
type KeepingLiterals =
  '' | 0 | boolean | null | undefined | NoContext | KeepingLiterals[] | { [key: string]: KeepingLiterals }

type HttpStatus = SuccessStatus | ClientErrorStatus | ServerErrorStatus

/** A reply to a route that is not known. */
export interface AnyReply {
  status: HttpStatus
  body?: KeepingLiterals
  headers?: Record<string, KeepingLiterals>
  cookies?: readonly string[]
}

/** Headers for every answer to a request. */
export type AddedHeaders = Record<string, string | readonly string[] | undefined>

// biome-ignore lint/suspicious/noConfusingVoidType: a guard that only checks may end without a return
type Nothing = undefined | void

type Outcome =
  { context: object; headers?: AddedHeaders } | { headers: AddedHeaders; status?: undefined } | AnyReply | Nothing

type Check<Needs, Result, Routes = unknown> = (input: GuardInput<Needs, Routes>) => Result | Promise<Result>

/** A check that runs before the body is read. Make one with `defineGuard`. */
export interface Guard<Needs = never, Result = Outcome, Routes = unknown> {
  // A bare function would not do: the compiler types those late, after the handlers that need their context.
  readonly '~check': Check<Needs, Result>
  /** Exists only for the compiler. */
  readonly '~routes'?: Routes
}

/**
 * Makes a guard. It returns `{ context, headers }` to add to those, a reply to answer early, or nothing.
 * Annotate its input with `GuardInput<…>` to use what an earlier guard or the adapter provides, and to type `read`.
 * @example
 * const auth = defineGuard(async ({ header }) => {
 *   const user = await findUser(header('authorization'))
 *   return user ? { context: { user } } : { status: 401, body: { message: 'Sign in' } }
 * })
 */
export function defineGuard<Result extends Outcome, Needs = NoContext, Routes = unknown>(
  check: Check<Needs, Result, Routes>,
): NoInfer<Guard<Needs, Result, Routes>> {
  // The types of `implement` and `guarded` check that the routes have the parts that it reads.
  return { '~check': check as never }
}

/** What `needsContext` returns. It checks nothing, so it is neither run nor counted as a guard. */
export const DECLARATION: Guard<unknown, undefined> = { '~check': () => undefined }

/**
 * A guard that only declares what the adapter's `context` option must provide.
 * @example implement(routes, handlers, { guards: [needsContext<{ request: FastifyRequest }>()] })
 */
export function needsContext<Needs extends object>(): Guard<Needs, undefined> {
  return DECLARATION
}

/** Whether a guard has answered. It throws on what is no outcome: a guard that returns `false` must not let a request through. */
export function isReply(outcome: unknown): outcome is AnyReply {
  const fields = typeof outcome === 'object' && outcome ? outcome : {}
  if ('status' in fields) return true
  if ('context' in fields || `${Object.keys(fields)}` === 'headers') return false
  throw new Error('A guard must return { context }, { headers }, a reply, or nothing')
}

/** Turns a thenable from user code into a real promise. A plain value is left as it is, to save a microtask. */
export const settling = <T>(returned: T | PromiseLike<T>): T | Promise<T> =>
  typeof (returned as PromiseLike<T> | undefined)?.then === 'function' ? Promise.resolve(returned) : (returned as T)
