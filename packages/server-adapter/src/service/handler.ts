import type { Received, ReceivedBody, Route, RouteReply, RoutesIn } from '@routelock/contracts'
import type { MediaKeys, RouteKey } from '@routelock/contracts/internal'
import type { ContextAfter, ContextBefore, Fitting, SchemesOf, SecurityContext } from './context.ts'
import type { Bytes, Guard, NoContext } from './guard.ts'
import type { Explaining } from './wrong-replies.ts'

/** A validated request. */
export interface HandlerInput<R extends Route, Context = NoContext> {
  params: Received<R['params']>
  query: Received<R['query']>
  headers: Received<R['headers']>
  cookies: Received<R['cookies']>
  body: ReceivedBody<R['body']>
  /** The member of a `media` response that the caller wants most. */
  prefers: [MediaKeys<R>] extends [never] ? undefined : MediaKeys<R>
  context: Context
  /** The body's bytes, as a signature covers them. */
  readonly rawBody: () => Promise<Bytes>
  /** Fires if the client leaves before the response is complete. */
  readonly signal: AbortSignal
  /** The id of the last event that a reconnecting SSE client got. */
  readonly lastEventId: string | undefined
}

/**
 * Answers one route.
 * @example export const getIssue: Handler<typeof routes.getIssue, { user: User }> = ({ params }) => …
 */
export type Handler<R extends Route, Context = NoContext> = (
  input: HandlerInput<R, Context>,
) => RouteReply<R> | Promise<RouteReply<R>>

/** `Security` is a guard from `enforceSecurity`, or `never`. */
type ContextFor<Declared extends Route['security'], Context, Security> = [Security] extends [never]
  ? Context
  : Context & SecurityContext<Declared, SchemesOf<Security>>

type SecurityAmong<Guards extends readonly Guard[]> = Extract<Guards[number], { '~schemes': unknown }>

/**
 * A handler for each route in a tree. With the type of an `enforceSecurity` guard, each gets what its schemes add.
 * @example export const issues: Handlers<typeof routes.issues, { db: Database }, typeof security> = { … }
 */
export type Handlers<Routes, Context = NoContext, Security = never> = HandlersAt<
  Routes,
  KeysOfRoutes<Routes>,
  Context,
  Security
>

/** An `as` clause would do too, but the compiler works that out anew for each handler. */
type KeysOfRoutes<Routes, Key extends keyof Routes = keyof Routes> = Key extends unknown
  ? Routes[Key] extends { '~route': true }
    ? Key
    : Key extends 'default' | 'module.exports'
      ? KeyUnlessRepeated<Key, Routes[Key], Omit<Routes, 'default' | 'module.exports'>>
      : RouteKey<Key, Routes[Key]>
  : never

/** `import * as` of a CommonJS module has all its exports again under one key. */
type KeyUnlessRepeated<Key, Member, Others> = [RoutesIn<Others>] extends [never]
  ? RouteKey<Key, Member>
  : Member extends Others
    ? never
    : RouteKey<Key, Member>

type HandlersAt<Routes, Keys extends keyof Routes, Context, Security> = {
  [Key in Keys]: Routes[Key] extends Route
    ? Handler<Routes[Key], ContextFor<Routes[Key]['security'], Context, Security>>
    : Handlers<Routes[Key], Context, Security>
}

export type HandlersBehind<Guards extends readonly Guard[], Routes> = Handlers<
  Routes,
  ContextAfter<Guards>,
  SecurityAmong<Guards>
>

export type AnyHandler = (input: object) => unknown

interface Guarded {
  guards: readonly Guard[]
  handler: AnyHandler
}

/** What `guarded` has made for each route, as long as no service has taken it. */
const unclaimed = new WeakMap<Route, Set<Guarded>>()

export const WRAPPED: string =
  'A guarded handler must be passed to implement() as it is. To run code around it, make that a middleware with defineMiddleware(), and put it in the list of guards.'

/**
 * Gives a handler guards and middlewares of its own, which run after those of the service.
 * @example const deleteIssue = guarded(routes.deleteIssue, [auth], ({ params, context }) => …)
 */
export function guarded<R extends Route, const Guards extends readonly Guard[], Given extends object = object>(
  route: R,
  guards: Guards & NoInfer<Fitting<Guards, R>>,
  handler: Explaining<
    Given,
    NoInfer<Handler<R, ContextFor<R['security'], ContextAfter<Guards>, SecurityAmong<Guards>>>>,
    NoInfer<R>
  >,
): NoInfer<Handler<R, ContextBefore<Guards, R>>> {
  // The result takes the context from before the guards. Called by anything but the pipeline, it would skip them.
  const unguarded = () => {
    throw new Error(WRAPPED)
  }
  const inner = claim(route, handler as AnyHandler)
  const own = { guards: [...guards, ...inner.guards], handler: inner.handler }
  unclaimed.set(route, (unclaimed.get(route) ?? new Set<Guarded>()).add(own))
  return Object.assign(unguarded, { '~guarded': own })
}

/** Takes a handler apart into its own guards and its function. */
export function claim(route: Route, handler: AnyHandler): Guarded {
  const own = (handler as { '~guarded'?: Guarded })['~guarded']
  if (own) unclaimed.get(route)?.delete(own)
  return own ?? { guards: [], handler }
}

/** Whether `guarded` was called for a route, and its result may be hidden inside this handler. */
export const mayWrapGuarded = (route: Route, handler: object): boolean =>
  !('~guarded' in handler) && !!unclaimed.get(route)?.size
