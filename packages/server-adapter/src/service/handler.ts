import type { Received, Route, RouteReply } from '@routelock/contracts'
import type { ReceivedBody, RouteKey } from '@routelock/contracts/internal'
import type { ContextAfter, ContextBefore, Fitting, Guard, NoContext } from './guard.ts'

/** A validated request. */
export interface HandlerInput<R extends Route, Context = NoContext> {
  params: Received<R['params']>
  query: Received<R['query']>
  headers: Received<R['headers']>
  body: ReceivedBody<R['body']>
  context: Context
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

/** A handler for each route in a tree. */
export type Handlers<Routes, Context = NoContext> = {
  [Key in keyof Routes as RouteKey<Key, Routes[Key]>]: Routes[Key] extends Route
    ? Handler<Routes[Key], Context>
    : Handlers<Routes[Key], Context>
}

export type AnyHandler = (input: object) => unknown

/**
 * Gives a handler guards of its own, which run after those of the service.
 * @example const deleteIssue = guarded(routes.deleteIssue, [auth], ({ params, context }) => …)
 */
export function guarded<R extends Route, const Guards extends readonly Guard[]>(
  _route: R,
  guards: Guards & NoInfer<Fitting<Guards, R>>,
  handler: NoInfer<Handler<R, ContextAfter<Guards>>>,
): NoInfer<Handler<R, ContextBefore<Guards>>> {
  // The result takes the context from before the guards. Called by anything but the pipeline, it would skip them.
  const unguarded = () => {
    throw new Error(
      'A guarded handler must be passed to implement() as it is. Wrap the function inside guarded() instead.',
    )
  }
  const inner = unwrap(handler as AnyHandler)
  return Object.assign(unguarded, { '~guarded': { guards: [...guards, ...inner.guards], handler: inner.handler } })
}

export function unwrap(handler: AnyHandler): { guards: readonly Guard[]; handler: AnyHandler } {
  return (handler as { '~guarded'?: ReturnType<typeof unwrap> })['~guarded'] ?? { guards: [], handler }
}
