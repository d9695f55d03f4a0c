import type { NoContext } from '../service/guard.ts'
import type { Service } from '../service/implement.ts'

type ContextOption<Needs, Request extends unknown[]> = (...request: Request) => Needs | Promise<Needs>

/** An adapter's options. `context` is required if the service's guards need something from it. */
export type AdapterArguments<Needs, Request extends unknown[], More = unknown> = NoContext extends Needs
  ? [options?: More & { context?: ContextOption<Needs & object, Request> }]
  : [options: More & { context: ContextOption<Needs, Request> }]

export interface BasePath {
  /** The path under which the routes are served, such as `/api`. */
  basePath?: string | undefined
}

export interface Forwarding {
  /** Hands each error that `mapError` leaves to the framework's own error handling, in place of answering with a 500. */
  forwardErrors?: boolean | undefined
}

/** A service for an adapter that is given no options. If it needs a context, the compile error says so. */
export type SelfContained<Needs> = Service<Needs> &
  NoInfer<
    NoContext extends Needs
      ? unknown
      : Record<`The adapter needs a context option that gives: ${keyof Needs & string}`, never>
  >
