import type { NoContext } from '../service/guard.ts'

type ContextOption<Needs, Request extends unknown[]> = (...request: Request) => Needs | Promise<Needs>

/** An adapter's options. `context` is required if the service's guards need something from it. */
export type AdapterArguments<Needs, Request extends unknown[], More = unknown> = NoContext extends Needs
  ? [options?: More & { context?: ContextOption<Needs & object, Request> }]
  : [options: More & { context: ContextOption<Needs, Request> }]

export interface BasePath {
  /** The path under which the routes are served, such as `/api`. */
  basePath?: string | undefined
}
