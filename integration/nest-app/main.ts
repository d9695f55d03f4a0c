// Starts the app on the platform that is named, calls it, and prints what came.
import 'reflect-metadata'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { createClient } from '@routelock/client'
import { toOpenApi } from '@routelock/openapi'
import { docsService } from '@routelock/openapi/docs'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import type { FastifyInstance } from 'fastify'
import wretch from 'wretch'
import { AppModule } from './app.js'
import * as routes from './routes.js'

async function main(): Promise<void> {
  const adapter = process.argv[2] === 'express' ? new ExpressAdapter() : new FastifyAdapter()
  const app = await NestFactory.create(AppModule, adapter, { logger: ['error'] })
  const docs = docsService(await toOpenApi(routes))
  if (adapter instanceof ExpressAdapter) app.use(toExpressMiddleware(docs))
  else adapter.getInstance<FastifyInstance>().register(toFastifyPlugin(docs))
  await app.setGlobalPrefix('api').listen(0, '127.0.0.1')

  const url = await app.getUrl()
  const save = (id: number, headers = {}) =>
    createClient(wretch(`${url}/api`), routes).save(
      { params: { id }, body: { due: new Date('2027-03-01') } },
      { headers },
    )
  const saved = await save(1, { user: 'ann' })
  const outcome = {
    anonymous: (await save(1)).status,
    saved: saved.ok && { ...saved.body, timed: saved.response.headers.get('timed') },
    missing: (await save(2, { user: 'ann' })).status,
    docs: (await fetch(`${url}/docs/swagger-ui.css`, { method: 'HEAD' })).status,
  }
  console.log(JSON.stringify(outcome))
  await app.close()
}

main()
