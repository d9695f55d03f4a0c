// serverless-http makes up Node's request and response, so they are not quite those of a real server.
import { defineRoute } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toNodeListener } from '@routelock/server-adapter/node'
import express from 'express'
import serverless from 'serverless-http'
import { expect, test } from 'vitest'
import * as z from 'zod'

const Note = z.object({ text: z.string() })
const echo = defineRoute({ method: 'POST', path: '/echo', body: Note.optional(), responses: { 200: Note.nullable() } })
const service = implement({ echo }, { echo: ({ body }) => ({ status: 200, body: body ?? null }) })

test.each([
  ['the node adapter', toNodeListener(service)],
  ['Express', express().use(toExpressMiddleware(service))],
  ['Express with its JSON parser', express().use(express.json(), toExpressMiddleware(service))],
])('%s reads the body of a Lambda event that states no length', async (_, app) => {
  const event = {
    version: '2.0',
    rawPath: '/echo',
    headers: { 'content-type': 'application/json' },
    requestContext: { http: { method: 'POST' } },
  }
  const post = (body) => serverless(app)({ ...event, body }, {})
  expect(await post('{"text":"ü"}')).toMatchObject({ statusCode: 200, body: '{"text":"ü"}' })
  expect(await post('')).toMatchObject({ statusCode: 200, body: 'null' })
  expect(await post('{"text":1}')).toMatchObject({ statusCode: 400 })
})
