// Guards and middlewares, as the steps that one route runs before its handler.
import type { Route } from '@routelock/contracts'
import type { Outgoing } from '../reply/outgoing.ts'
import { DECLARATION, type Guard, type GuardInput, isReply } from './guard.ts'
import { aroundOf } from './middleware.ts'
import { runMiddleware } from './run-middleware.ts'
import { type Authenticate, authenticatorFor } from './security.ts'
import type { Visit } from './visit.ts'

/** It answers, or calls `onward` for what follows. */
export type Step = (visit: Visit, onward: () => Promise<Outgoing>) => Promise<Outgoing>

const guarding =
  ({ '~check': check }: Guard): Step =>
  async (visit, onward) => {
    // The types of `implement` have checked that each guard gets the context it needs.
    const outcome = await check(visit.guardInput() as GuardInput<never>)
    if (outcome === undefined) return onward()
    if (isReply(outcome)) return visit.encode(outcome)
    visit.add(outcome)
    return onward()
  }

const authenticating =
  (authenticate: Authenticate): Step =>
  async (visit, onward) => {
    const { context, headers, refusal } = await authenticate(visit.guardInput())
    for (const added of headers) visit.add({ headers: added })
    if (refusal) return visit.encode(refusal)
    visit.add({ context })
    return onward()
  }

function stepFor(guard: Guard, route: Route, label: string): Step | undefined {
  const around = aroundOf(guard)
  if (around) return (visit, onward) => runMiddleware(around, visit, onward)
  if (!('~schemes' in guard)) return guard === DECLARATION ? undefined : guarding(guard)
  const authenticate = authenticatorFor(guard as never, route, label)
  return authenticate && authenticating(authenticate)
}

export const stepsFor = (guards: readonly Guard[], route: Route, label: string): Step[] =>
  guards.flatMap((guard) => stepFor(guard, route, label) ?? [])
