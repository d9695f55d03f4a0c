import type { Route } from '@routelock/contracts'
import { cookieIn } from '../request/cookies.ts'
import type { DecodedRequest } from '../request/decoded-request.ts'
import type { Incoming } from '../request/incoming.ts'
import type { GuardInput } from './guard.ts'

/** A guard's input. Each member is its own, so that a guard can spread it for another. */
export class GuardView implements GuardInput<object> {
  route: Route
  context: object
  params: GuardInput['params']
  scopes: readonly string[]
  header: GuardInput['header']
  cookie: GuardInput['cookie']
  rawBody: GuardInput['rawBody']
  declare readonly signal: AbortSignal
  readonly #request: Incoming

  /** A signal is costly to make, so it has a getter. All inputs share this getter, so that V8 gives them one hidden class. */
  static readonly #signal: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: GuardView) {
      return this.#request.signal
    },
  }

  constructor(
    route: Route,
    request: Incoming,
    input: DecodedRequest,
    params: GuardInput['params'],
    context: object,
    scopes: readonly string[],
  ) {
    this.route = route
    this.context = context
    this.params = params
    this.scopes = scopes
    // V8 takes a function that is assigned straight to a property for a long-lived one, which would keep the whole request.
    const header = (name: string) => request.header(name.toLowerCase())
    const cookie = (name: string) => cookieIn(request.header('cookie'), name)
    const rawBody = () => input.rawBody()
    this.header = header
    this.cookie = cookie
    this.rawBody = rawBody
    this.#request = request
    Object.defineProperty(this, 'signal', GuardView.#signal)
  }
}
