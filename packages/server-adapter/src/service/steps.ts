// Guards and middlewares, as the steps that one route runs before its handler.
import type { Route } from '@routelock/contracts'
import { isChosen, nativeOf } from './chosen-routes.ts'
import { DECLARATION, type Guard } from './guard.ts'
import { type Around, aroundOf } from './middleware.ts'
import { observerOf } from './observer.ts'
import { type Authenticate, authenticatorFor } from './security.ts'

export type Step =
  { check: Guard['~check'] } | { authenticate: Authenticate } | { around: Around } | { native: unknown }

/** A middleware, such as one that logs, is no sign that anything checks a request. */
export const isMiddleware = (step: Step): boolean => 'around' in step

function stepFor(guard: Guard, route: Route, label: string): Step | undefined {
  if (observerOf(guard)) return
  const around = aroundOf(guard)
  if (around) return { around }
  const native = nativeOf(guard)
  if (native) return isChosen(native, route) ? { native: native.middleware } : undefined
  if (!('~schemes' in guard)) return guard === DECLARATION ? undefined : { check: guard['~check'] }
  const authenticate = authenticatorFor(guard as never, route, label)
  return authenticate && { authenticate }
}

export const stepsFor = (guards: readonly Guard[], route: Route, label: string): Step[] =>
  guards.flatMap((guard) => stepFor(guard, route, label) ?? [])
