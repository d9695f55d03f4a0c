import { toOpenApi } from '@routelock/openapi'
import { docsService } from '@routelock/openapi/docs'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import * as routes from '@tracker/contracts'
import Fastify from 'fastify'
import { createService } from './service.ts'
import { type Account, Sessions } from './sessions.ts'
import { Store } from './store.ts'

export interface TrackerOptions {
  port?: number
  database?: string
  account?: Account
  now?: () => number
}

export const DEMO_ACCOUNT: Account = { username: 'demo', password: 'demo' }

/** Starts the API on loopback, under `/api`, with its reference at `/api/docs`. */
export async function startTracker({
  port = 0,
  database = ':memory:',
  account = DEMO_ACCOUNT,
  now = Date.now,
}: TrackerOptions = {}): Promise<{
  url: string
  store: Store
  close(): Promise<void>
}> {
  const store = new Store(database)
  const app = Fastify()
  app.register(toFastifyPlugin(createService(store, new Sessions(account, now))), { prefix: '/api' })
  const document = await toOpenApi(routes, { title: 'Tracker', version: '1.0.0', servers: ['/api'] })
  app.register(toFastifyPlugin(docsService(document)), { prefix: '/api' })
  app.addHook('onClose', () => store.close())
  return { url: `${await app.listen({ port, host: '127.0.0.1' })}/api`, store, close: () => app.close() }
}
