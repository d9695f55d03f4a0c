// Finds a middleware in an Express app. A middleware is not told which router it is in, or how that one is set up.
import type { IncomingMessage, Server, ServerResponse } from 'node:http'

export type ExpressNext = (error?: unknown) => void

export interface ExpressRequest extends IncomingMessage {
  app?: object
  baseUrl?: string
  originalUrl?: string
  path?: string
  params?: unknown
  body?: unknown
  route?: unknown
}

export type ParamCallback = (
  request: IncomingMessage,
  response: ServerResponse,
  next: ExpressNext,
  value: unknown,
  name: string,
) => unknown

interface Layer {
  /** An instrumentation that wraps a middleware leaves it in `__original`. */
  handle: Partial<ExpressRouter> & { __original?: unknown }
  route?: { stack: Layer[] }
}

/** What the routers of Express 4 and 5 have in common. */
export interface ExpressRouter {
  stack: Layer[]
  params: Record<string, ParamCallback[] | undefined>
  caseSensitive?: boolean
  strict?: boolean
  handle(request: IncomingMessage, response: ServerResponse, done: ExpressNext): void
  use(middleware: (request: IncomingMessage, response: ServerResponse, next: ExpressNext) => void): void
  route(path: RegExp): { methods: Record<string, boolean> }
}

/** Where a middleware is mounted. */
export interface Placement {
  /** The routers that it may be in. If it cannot be found, as when a function wraps it, they are all of the app's. */
  candidates: ExpressRouter[]
  /** The router that it is in, if that is certain. */
  router: ExpressRouter | undefined
  /** Whether it was looked for and not found, so that it may be in a router which a function hides. */
  isHidden?: boolean
}

const unwrapped = ({ handle }: Layer) => handle.__original ?? handle

export const indexIn = ({ stack }: ExpressRouter, middleware: unknown): number =>
  stack.findIndex((layer) => unwrapped(layer) === middleware)

function routersOf(app: object): ExpressRouter[] {
  // Express 4 has the first name, and throws for the second.
  const routers = new Set<ExpressRouter>([Object(app)._router ?? Object(app).router].filter((router) => router?.stack))
  for (const { stack } of routers)
    for (const inner of stack.flatMap((layer) => layer.route?.stack ?? layer).map(unwrapped))
      if (Array.isArray(Object(inner).stack)) routers.add(inner as ExpressRouter)
  return [...routers]
}

const NOWHERE: Placement = { candidates: [], router: undefined }

/** Makes a function that finds a middleware in the app of a request. It searches each app once. */
export function placementOf(middleware: unknown): (request: ExpressRequest) => Placement {
  const known = new WeakMap<object, Placement>()
  const holds = (router: ExpressRouter) => indexIn(router, middleware) >= 0
  return ({ app, socket }) => {
    if (!app) return NOWHERE
    let placement = known.get(app)
    if (!placement) {
      const routers = routersOf(app)
      // A sub-app in a `Router` stays in `request.app` after it has passed a request on, so the server's app is searched too.
      const listeners = (socket as { server?: Server } | undefined)?.server?.listeners('request') ?? []
      const holders = (routers.some(holds) ? routers : listeners.flatMap(routersOf)).filter(holds)
      placement = {
        candidates: holders.length ? holders : routers,
        router: holders[1] ? undefined : holders[0],
        isHidden: !!middleware && !holders.length,
      }
      known.set(app, placement)
    }
    return placement
  }
}
