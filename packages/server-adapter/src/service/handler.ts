import type { Received, ReceivedBody, Route, RouteReply, RoutesIn } from '@routelock/contracts'
import type { MediaKeys, RouteKey } from '@routelock/contracts/internal'
import type { SchemesOf, SecurityContext } from './context.ts'
import type { Bytes, Guard, NoContext } from './guard.ts'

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
  /** Fires if the client leaves before the response is complete, or `drain` cuts its stream. */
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
export type ContextFor<Declared extends Route['security'], Context, Security> = [Security] extends [never]
  ? Context
  : Context & SecurityContext<Declared, SchemesOf<Security>>

export type SecurityAmong<Guards extends readonly Guard[]> = Extract<Guards[number], { '~schemes': unknown }>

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

/** `Handlers` under another name. The compiler compares two of one name by their arguments, and misses a lacking `Security`. */
export type ExpectedHandlers<Routes, Context, Security> = Handlers<Routes, Context, Security>
