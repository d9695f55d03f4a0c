// Everything is exported, so that writing declarations must be able to name each inferred type.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createClient } from '@routelock/client'
import { progress } from '@routelock/client/progress'
import { queryOptions } from '@routelock/client/query'
import { safeRetry } from '@routelock/client/retry'
import { defineGuard, guarded, implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toNodeListener } from '@routelock/server-adapter/node'
import wretch from 'wretch'
import * as routes from './contracts.js'

export const auth = defineGuard(({ header }) =>
  header('authorization') ? { context: { user: 'a' } } : { status: 401 },
)
export const getNote = guarded(routes.getNote, [auth], ({ params, context }) => ({
  status: 200,
  body: { at: new Date(params.id) },
  headers: { etag: context.user },
}))
export const service = implement(routes, { getNote, watch: () => ({ status: 200, body: [] }) })
export const adapters = [toFetchHandler(service), toExpressMiddleware(service)] as const

export const connect = (port: number) =>
  createClient(wretch(`http://127.0.0.1:${port}`).auth('a').middlewares([safeRetry()]), routes)
export const options = queryOptions(connect(0).getNote, { params: { id: 1 } })
export const call = (port: number) => connect(port).getNote({ params: { id: 0 } }, progress({}))

const server = createServer(toNodeListener(service)).listen(0, '127.0.0.1', async () => {
  const result = await call((server.address() as AddressInfo).port)
  console.log(result.status === 200 ? `${result.body.at.getUTCFullYear()} ${result.headers.etag}` : result)
  server.close()
})
