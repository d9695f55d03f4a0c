import type { Route, RouteReply } from '@routelock/contracts'
import type { ClientErrorStatus, ServerErrorStatus, SuccessStatus } from '@routelock/contracts/internal'

/** A context with nothing in it. */
// biome-ignore lint/complexity/noBannedTypes: unlike `object`, it vanishes in an intersection
export type NoContext = {}

/** What a guard sees. Nothing has been validated yet, and the body has not been read. */
export interface GuardInput<Context = NoContext> {
  route: Route
  context: Context
  /** The path params as decoded text. */
  params: Readonly<Record<string, string | string[]>>
  header(name: string): string | undefined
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
}

// biome-ignore lint/suspicious/noConfusingVoidType: a guard that only checks may end without a return
type Outcome = { context: object } | AnyReply | undefined | void

type Check<Needs, Result> = (input: GuardInput<Needs>) => Result | Promise<Result>

/** A check that runs before the body is read. Make one with `defineGuard`. */
export interface Guard<Needs = never, Result = Outcome> {
  // A bare function would not do: the compiler types those late, after the handlers that need their context.
  readonly '~check': Check<Needs, Result>
}

/**
 * Makes a guard. It returns `{ context }` to add to the context, a reply to answer early, or nothing.
 * Annotate its input with `GuardInput<…>` to use what an earlier guard or the adapter provides.
 * @example
 * const auth = defineGuard(async ({ header }) => {
 *   const user = await findUser(header('authorization'))
 *   return user ? { context: { user } } : { status: 401, body: { message: 'Sign in' } }
 * })
 */
export function defineGuard<Result extends Outcome, Needs = NoContext>(
  check: Check<Needs, Result>,
): Guard<Needs, Result> {
  return { '~check': check }
}

/**
 * A guard that only declares what the adapter's `context` option must provide.
 * @example implement(routes, handlers, { guards: [needsContext<{ request: FastifyRequest }>()] })
 */
export function needsContext<Needs extends object>(): Guard<Needs, undefined> {
  return { '~check': () => undefined }
}

type Adds<Result> = Result extends { context: infer Added }
  ? Added
  : Result extends { status: number }
    ? never
    : NoContext

/** The context that a handler gets behind these guards. */
export type ContextAfter<Guards> = Guards extends readonly [Guard<infer Needs, infer Result>, ...infer Others]
  ? Needs & Adds<Result> & ContextAfter<Others>
  : NoContext

/** What these guards need and no earlier one among them adds. */
export type ContextBefore<Guards, Added = NoContext> = Guards extends readonly [
  Guard<infer Needs, infer Result>,
  ...infer Others,
]
  ? { [Key in keyof Needs as Added extends Pick<Needs, Key> ? never : Key]: Needs[Key] } & ContextBefore<
      Others,
      Added & Adds<Result>
    >
  : NoContext

type Answers<Guards extends readonly Guard[]> = Extract<
  Awaited<ReturnType<Guards[number]['~check']>>,
  { status: number }
>

type Unfit<Reply, R> = R extends Route ? (Reply extends RouteReply<R> ? never : Reply) : never

/** Turns into a readable compile error if a guard can give an answer that one of the routes does not declare. */
export type Fitting<Guards extends readonly Guard[], R> = [Answers<Guards>] extends [never]
  ? unknown
  : [Unfit<Answers<Guards>, R>] extends [never]
    ? unknown
    : { 'A guard gives this answer, which a route does not declare': Unfit<Answers<Guards>, R> }
