// The same three routes in each library, with requests and responses validated unless the name says otherwise.
import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { zValidator } from '@hono/zod-validator'
import { OpenAPIHandler } from '@orpc/openapi/node'
import { os } from '@orpc/server'
import { implement, type Service } from '@routelock/server-adapter'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toNodeListener } from '@routelock/server-adapter/node'
import { initContract } from '@ts-rest/core'
import { initServer } from '@ts-rest/fastify'
import Fastify, { type FastifyInstance } from 'fastify'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import { Hono } from 'hono'
import * as z from 'zod'
import {
  create,
  DatedByCodec,
  DatedByTransform,
  Draft,
  datedRows,
  type draft,
  Issue,
  Issues,
  Params,
  routes,
  rows,
} from './workload.ts'

const ISSUES = '/projects/:project/issues'
const DATED = '/projects/:project/dated'

const service = (): Service =>
  implement(routes, {
    write: async ({ body }) => ({ status: 201, body: create(body) }),
    list: async () => ({ status: 200, body: rows }),
    dated: async () => ({ status: 200, body: datedRows }),
  })

export async function onFastify(setUp: (app: FastifyInstance) => unknown): Promise<RequestListener> {
  const app = Fastify()
  setUp(app)
  await app.ready()
  return app.routing
}

type Checker = <T>(schema: z.ZodType<T>) => (value: unknown) => T

const byHand = (checker: Checker) =>
  onFastify((app) => {
    const [params, body, issue, issues, dated] = [
      checker(Params),
      checker(Draft),
      checker(Issue),
      checker(Issues),
      checker(DatedByTransform),
    ]
    app.post(ISSUES, async (request, reply) => {
      reply.code(201)
      return params(request.params) && issue(create(body(request.body)))
    })
    app.get(ISSUES, async (request) => params(request.params) && issues(rows))
    app.get(DATED, async (request) => params(request.params) && dated(datedRows))
  })

export const BASELINE = 'fastify-type-provider-zod'

export const CONTENDERS = {
  'Routelock on node:http': () => toNodeListener(service()),
  'Routelock on Fastify': () => onFastify((app) => app.register(toFastifyPlugin(service()))),
  'Fastify, no validation': () => byHand(() => (value) => value as never),
  'Fastify, z.compile by hand': () => byHand((schema) => z.compile(schema).parse),
  [BASELINE]: () =>
    onFastify((app) => {
      app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
      app.post(
        ISSUES,
        { schema: { params: Params, body: Draft, response: { 201: Issue } } },
        async (request, reply) => {
          reply.code(201)
          return create(request.body as typeof draft)
        },
      )
      app.get(ISSUES, { schema: { params: Params, response: { 200: Issues } } }, async () => rows)
      app.get(DATED, { schema: { params: Params, response: { 200: DatedByCodec } } }, async () => datedRows)
    }),
  Hono: () =>
    getRequestListener(
      new Hono()
        .post(ISSUES, zValidator('param', Params), zValidator('json', Draft), (c) =>
          c.json(Issue.parse(create(c.req.valid('json'))), 201),
        )
        .get(ISSUES, zValidator('param', Params), (c) => c.json(Issues.parse(rows)))
        .get(DATED, zValidator('param', Params), (c) => c.json(DatedByTransform.parse(datedRows))).fetch,
    ),
  'ts-rest on Fastify': () =>
    onFastify((app) => {
      const contract = initContract().router({
        write: { method: 'POST', path: ISSUES, pathParams: Params, body: Draft, responses: { 201: Issue } },
        list: { method: 'GET', path: ISSUES, pathParams: Params, responses: { 200: Issues } },
        dated: { method: 'GET', path: DATED, pathParams: Params, responses: { 200: DatedByTransform } },
      })
      const server = initServer()
      const router = server.router(contract, {
        write: async ({ body }) => ({ status: 201, body: create(body) }),
        list: async () => ({ status: 200, body: rows }),
        dated: async () => ({ status: 200, body: datedRows }),
      })
      // Its types are written against Fastify 4.
      server.registerRouter(contract, router, app as never, { responseValidation: true, logInitialization: false })
    }),
  'oRPC on node:http': (): RequestListener => {
    const at = (method: 'GET' | 'POST', name: string) =>
      os.route({ method, path: `/projects/{project}/${name}`, successStatus: method === 'POST' ? 201 : 200 })
    const handler = new OpenAPIHandler({
      write: at('POST', 'issues')
        .input(Draft.extend(Params.shape))
        .output(Issue)
        .handler(({ input }) => create(input)),
      list: at('GET', 'issues')
        .input(Params)
        .output(Issues)
        .handler(() => rows),
      dated: at('GET', 'dated')
        .input(Params)
        .output(DatedByTransform)
        .handler(() => datedRows),
    })
    return (request, response) => void handler.handle(request, response)
  },
}
