import type { Socket } from 'node:net'
import { toOpenApi } from '@routelock/openapi'
import { docsService } from '@routelock/openapi/docs'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import * as routes from '@tracker/contracts'
import Fastify, { type FastifyInstance } from 'fastify'
import { serveTools } from './mcp.ts'
import { createService } from './service.ts'
import { type Account, Sessions } from './sessions.ts'
import { Store } from './store.ts'
import { announce, type Subscription } from './subscriber.ts'

export interface TrackerOptions {
  port?: number
  database?: string
  account?: Account
  now?: () => number
  /** Who hears of each new issue. */
  subscription?: Subscription | undefined
}

export const DEMO_ACCOUNT: Account = { username: 'demo', password: 'demo' }

/** Clients open connections ahead of need, and Node's `close()` waits more than a minute for one that has had no request. */
function dropUnusedConnectionsOnClose(app: FastifyInstance): void {
  const sockets = new Set<Socket>()
  app.server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  app.addHook('preClose', async () => {
    for (const socket of sockets) if (!socket.bytesRead) socket.destroy()
  })
}

/** Starts the API on loopback, under `/api`, with its reference at `/api/docs` and its tools at `/mcp`. */
export async function startTracker({
  port = 0,
  database = ':memory:',
  account = DEMO_ACCOUNT,
  now = Date.now,
  subscription,
}: TrackerOptions = {}): Promise<{
  url: string
  store: Store
  close(): Promise<void>
}> {
  const store = new Store(database)
  const app = Fastify()
  const sessions = new Sessions(account, now)
  const service = createService(store, sessions, (issue) => subscription && announce(subscription, issue))
  app.register(toFastifyPlugin(service), { prefix: '/api' })
  serveTools(app, sessions)
  const document = await toOpenApi(routes, { title: 'Tracker', version: '1.0.0', servers: ['/api'] })
  app.register(toFastifyPlugin(docsService(document)), { prefix: '/api' })
  dropUnusedConnectionsOnClose(app)
  app.addHook('onClose', () => store.close())
  return { url: `${await app.listen({ port, host: '127.0.0.1' })}/api`, store, close: () => app.close() }
}
