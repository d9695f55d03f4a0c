// A guard of this sort changes nothing. It sees a request from its start to its final answer, wherever it is listed.
import type { ValidationIssue } from '@routelock/contracts'
import type { PreparedRoute } from '@routelock/contracts/internal'
import type { Outgoing } from '../reply/outgoing.ts'
import type { Incoming } from '../request/incoming.ts'
import type { Guard } from './guard.ts'

export interface Listener {
  invalid(issues: ValidationIssue[]): void
  failed(error: unknown): void
}

export interface Observed {
  readonly endpoint: { name: string; prepared: PreparedRoute; isOlder: boolean }
  readonly version: string | undefined
  readonly request: Incoming
  listener: Listener | undefined
}

export type Observe = (visit: Observed, answer: () => Promise<Outgoing>) => Promise<Outgoing>

export const defineObserver = (observe: Observe): Guard<unknown, undefined> => ({
  '~check': () => undefined,
  ...{ '~observe': observe },
})

export const observerOf = (guard: Guard): Observe | undefined => (guard as { '~observe'?: Observe })['~observe']
