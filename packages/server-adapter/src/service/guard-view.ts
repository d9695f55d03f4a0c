import type { Route } from '@routelock/contracts'
import { cookieIn } from '../request/cookies.ts'
import type { Incoming } from '../request/incoming.ts'
import type { GuardInput } from './guard.ts'

/** What is needed here of a visit. */
interface Viewed {
  readonly endpoint: { prepared: { route: Route }; name: string; variant: string; negotiation: unknown }
  readonly request: Incoming
  readonly input: Pick<GuardInput, 'rawBody'>
  readonly params: GuardInput['params'] | undefined
  read(part: string): Promise<unknown>
}

/** A guard's input. Each member is its own, so that a guard can spread it for another. */
export class GuardView implements GuardInput<object> {
  route: Route
  name: string
  context: object
  params: GuardInput['params']
  variant: string
  scopes: readonly string[]
  header: GuardInput['header']
  cookie: GuardInput['cookie']
  read: GuardInput['read']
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

  constructor(visit: Viewed, context: object, scopes: readonly string[]) {
    const { request, endpoint } = visit
    this.route = endpoint.prepared.route
    this.name = endpoint.name
    this.context = context
    this.params = visit.params ?? {}
    this.variant = endpoint.negotiation ? `${endpoint.variant} ${request.header('accept') ?? ''}` : endpoint.variant
    this.scopes = scopes
    // V8 takes a function that is assigned straight to a property for a long-lived one, which would keep the whole request.
    const header = (name: string) => request.header(name.toLowerCase())
    const cookie = (name: string) => cookieIn(request.header('cookie'), name, endpoint.prepared.route.verbatimCookies)
    const read = (part: string) => visit.read(part)
    const rawBody = () => visit.input.rawBody()
    this.header = header
    this.cookie = cookie
    this.read = read
    this.rawBody = rawBody
    this.#request = request
    Object.defineProperty(this, 'signal', GuardView.#signal)
  }
}
