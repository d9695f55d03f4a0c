import type { Route } from '@routelock/contracts'
import { mapRoutes } from '@routelock/contracts/internal-http'
import type { ContextAfter, ContextBefore, Fitted } from './context.ts'
import type { Guard, NoContext } from './guard.ts'
import type { ContextFor, ExpectedHandlers, Handler, Handlers, SecurityAmong } from './handler.ts'
import type { Explaining } from './wrong-replies.ts'

export type AnyHandler = (input: object) => unknown

interface Guarded {
  guards: readonly Guard[]
  /** What was given as the handler. `implement` checks it, where it can name the route. */
  handler: unknown
}

/** What `guarded` has made for each route, as long as no service has taken it. */
const unclaimed = new WeakMap<Route, Set<Guarded>>()

export const WRAPPED: string =
  'A guarded handler must be passed to implement() as it is. To run code around it, make that a middleware with defineMiddleware(), and put it in the list of guards.'

/**
 * For a route, the type parameter `Tree` falls back to this, its constraint. Asking for that works where the route is
 * itself a type parameter, as in a wrapper, and asking the route would not.
 */
type AnyTree = object & { readonly '~route'?: undefined }

type Target<R, Tree> = AnyTree extends Tree ? R : Tree

type Taken<R extends Route, Tree, Context, Security> = AnyTree extends Tree
  ? Handler<R, ContextFor<R['security'], Context, Security>>
  : ExpectedHandlers<Tree, Context, Security>

type Made<R extends Route, Tree, Context, Security> = AnyTree extends Tree
  ? Handler<R, ContextFor<R['security'], Context, Security>>
  : Handlers<Tree, Context, Security>

/**
 * Tells a `guarded` at any depth among some handlers what the guards around it give. It is the constraint of a type
 * parameter that ends up `never`, so it shows in no error, and costs a handler next to nothing.
 */
export interface Surroundings<Context, Security> {
  readonly [key: string]: Surroundings<Context, Security> | [Context, Security]
  readonly '~given': [Context, Security]
}

/** To a call among the handlers, a type parameter for which nothing has been inferred is `never`, and not its default. */
type Known<Context> = [Context] extends [never] ? NoContext : Context

/** The compiler infers `Outer` and `Security` from this, by the place where the result is put. */
type Placed<R extends Route, Tree, Outer, Security, Needs> = [Tree] extends [never]
  ?
      | Surroundings<Outer, Security>
      | Handler<never, Outer>
      | Handlers<object, Outer, Security>
      | ExpectedHandlers<object, Outer, Security>
  : NoInfer<Made<R, Tree, Outer & Needs, Security>>

/**
 * Not for calling. The compiler puts off a call of a generic function that may return a function until it has seen the
 * other arguments around it. That is how the `guards` option of `implement`, which comes later, reaches these handlers.
 */
export function guarded<Unused>(unused: never): () => Unused
/**
 * Gives a route, or every route of a tree, guards and middlewares that run after those around it.
 * @example implement(routes, { login, org: guarded(routes.org, [signedIn, member], { listStaff, book }) })
 */
export function guarded<
  R extends Route,
  const Guards extends readonly Guard[],
  Given extends object = object,
  Tree extends AnyTree = AnyTree,
  Outer = NoContext,
  Security = never,
  Around extends Surroundings<Known<Outer> & ContextAfter<Guards>, Security | SecurityAmong<Guards>> = never,
>(
  routes: R | Tree,
  guards: Fitted<Guards, NoInfer<Target<R, Tree>>>,
  handlers:
    | Explaining<
        Given,
        NoInfer<Taken<R, Tree, Known<Outer> & ContextAfter<Guards>, Security | SecurityAmong<Guards>>>,
        NoInfer<Target<R, Tree>>
      >
    | NoInfer<Around>,
): Placed<R, Tree, Outer, Security, ContextBefore<Guards, Target<R, Tree>>>
export function guarded(routes: object, guards: readonly Guard[] = [], handlers?: unknown): unknown {
  const tree = mapRoutes(routes, (route, keys) => guardedHandler(route, guards, handlerAt(handlers, keys)))
  if (!tree) throw new Error('guarded() takes a route or a tree of routes first, and has found no route there')
  return tree
}

function guardedHandler(route: Route, guards: readonly Guard[], given: unknown): AnyHandler {
  // The result takes the context from before the guards. Called by anything but the pipeline, it would skip them.
  const unguarded = () => {
    throw new Error(WRAPPED)
  }
  const inner = claim(route, given)
  const own = { guards: [...guards, ...inner.guards], handler: inner.handler }
  unclaimed.set(route, (unclaimed.get(route) ?? new Set<Guarded>()).add(own))
  return Object.assign(unguarded, { '~guarded': own })
}

/** The handler at a place in a tree. A method is bound to the object that has it. */
export function handlerAt(handlers: unknown, keys: string[]): unknown {
  return keys.reduce((owner, key, index) => {
    const member = Object(owner)[key]
    const isMethod = index === keys.length - 1 && typeof member === 'function' && !('~guarded' in member)
    return isMethod ? member.bind(owner) : member
  }, handlers)
}

/** Takes a handler apart into its own guards and its function. */
export function claim(route: Route, handler: unknown): Guarded {
  const own: Guarded | undefined = Object(handler)['~guarded']
  if (own) unclaimed.get(route)?.delete(own)
  return own ?? { guards: [], handler }
}

/** Whether `guarded` was called for a route, and its result may be hidden inside this handler. */
export const mayWrapGuarded = (route: Route, handler: unknown): boolean =>
  !('~guarded' in Object(handler)) && !!unclaimed.get(route)?.size
