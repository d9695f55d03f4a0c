import type { IncomingMessage, ServerResponse } from 'node:http'
import { listRoutes } from '@routelock/contracts/internal'
import { CLIENT_LEFT, HandOver, type Outgoing } from '../reply/outgoing.ts'
import type { Native } from '../service/chosen-routes.ts'
import type { Guard, NoContext } from '../service/guard.ts'
import { isClosed, onClose } from './connection.ts'
import type { ExpressNext } from './express-routers.ts'

export type ExpressMiddleware<Request = IncomingMessage, Response = ServerResponse> = (
  request: Request,
  response: Response,
  next: ExpressNext,
) => unknown

/**
 * Makes a guard of an Express middleware. With `routes`, it runs only for those, such as one group.
 * @example guarded(routes.signIn, [fromExpress(rateLimit({ limit: 5 }))], signIn)
 */
export function fromExpress(
  middleware: ExpressMiddleware<never, never>,
  { routes }: { routes?: object } = {},
): Guard<NoContext, undefined> {
  const chosen = routes && new Map(listRoutes(routes).map(({ route, name }) => [route, name]))
  if (chosen?.size === 0) throw new Error('fromExpress: routes has no route in it')
  const check = () => {
    throw new Error('fromExpress makes a guard for the list of guards, and cannot stand for a security scheme')
  }
  const native: Native = { middleware, routes: chosen }
  return { '~check': check, ...{ '~native': native } }
}

export const runNative = (middleware: unknown, request: IncomingMessage, response: ServerResponse): Promise<void> =>
  new Promise((resolve, reject) => {
    if (isClosed(response)) throw new HandOver({ status: CLIENT_LEFT, headers: {} })
    onClose(response, () => reject(new HandOver({ status: response.statusCode, headers: {} })))
    const fail = (error: unknown) =>
      reject(new HandOver({ status: 500, headers: {}, error: (error || new Error('A middleware failed')) as Error }))
    // A middleware that has answered and still goes on must not reach the handler.
    const next: ExpressNext = (error) => (error ? fail(error) : response.writableEnded || resolve())
    Promise.resolve()
      .then(() => (middleware as ExpressMiddleware)(request, response, next))
      .catch(fail)
  })

/** Runs middlewares with `run`, which rejects as `runNative` does. It gives an answer if one of them has ended the request. */
export async function runInTurn(
  middlewares: unknown[],
  run: (middleware: unknown) => Promise<void>,
): Promise<Outgoing | undefined> {
  try {
    for (const middleware of middlewares) await run(middleware)
  } catch (thrown) {
    if (thrown instanceof HandOver) return thrown.outgoing
    throw thrown
  }
}
