import { initContract } from '@ts-rest/core'
import { createExpressEndpoints, initServer } from '@ts-rest/express'
import type { Express } from 'express'
import * as z from 'zod'
import { audit, Draft, Envelope, envelope, Filter, Id, Issue, issues, limiter, Role } from './backend.ts'

const c = initContract()

export const contract = c.router(
  {
    list: {
      method: 'GET',
      path: '/issues',
      query: z.object({ size: z.string().optional(), limit: z.int().max(9).optional(), filter: Filter.optional() }),
      responses: { 200: z.array(Issue) },
    },
    count: { method: 'GET', path: '/issues/count', responses: { 200: z.int() } },
    read: { method: 'GET', path: '/issues/:id', pathParams: Id, responses: { 200: Issue } },
    create: { method: 'POST', path: '/issues', body: Draft, responses: { 201: Issue } },
    update: { method: 'PATCH', path: '/issues/:id', pathParams: Id, body: Draft.partial(), responses: { 200: Issue } },
    remove: {
      method: 'DELETE',
      path: '/issues/:id',
      pathParams: Id,
      metadata: { role: 'admin' },
      responses: { 204: c.noBody() },
    },
    csv: {
      method: 'GET',
      path: '/export',
      responses: { 200: c.otherResponse({ contentType: 'text/csv', body: z.string() }) },
    },
    me: { method: 'GET', path: '/me', headers: Role.shape, responses: { 200: z.string() } },
    signIn: { method: 'POST', path: '/sessions', body: z.object({ name: z.string() }), responses: { 201: z.string() } },
    crash: { method: 'GET', path: '/crash', responses: { 200: z.string() } },
  },
  { pathPrefix: '/api', commonResponses: { 400: Envelope, 403: Envelope, 404: Envelope } },
)

const found = (id: number, changes = {}) => {
  const issue = issues.find((own) => own.id === id)
  return issue
    ? { status: 200 as const, body: { ...issue, ...changes } }
    : { status: 404 as const, body: envelope(404) }
}

export function mount(app: Express): void {
  const router = initServer().router(contract, {
    list: async ({ query: { size, limit, filter } }) => ({
      status: 200,
      body: issues
        .filter((own) => (size ?? own.size) === own.size && (filter?.ids.includes(own.id) ?? true))
        .slice(0, limit),
    }),
    count: async () => ({ status: 200, body: issues.length }),
    read: async ({ params }) => found(params.id),
    create: async ({ body }) => ({ status: 201, body: { ...body, id: 4, due: new Date(0), owner: { name: 'a' } } }),
    update: async ({ params, body }) => found(params.id, body),
    remove: async () => ({ status: 204, body: undefined }),
    csv: async () => ({ status: 200, body: 'id\n1\n' }),
    me: async ({ headers }) => ({ status: 200, body: headers['x-role'] }),
    signIn: { middleware: [limiter()], handler: async ({ body }) => ({ status: 201, body: body.name }) },
    crash: async () => Promise.reject(new Error('The database is down')),
  })
  createExpressEndpoints(contract, router, app, {
    jsonQuery: true,
    logInitialization: false,
    globalMiddleware: [
      (request, response, next) => audit(request, response, next),
      ({ tsRestRoute, headers }, response, next) =>
        'metadata' in tsRestRoute && tsRestRoute.metadata && Object(tsRestRoute.metadata).role !== headers['x-role']
          ? response.status(403).json(envelope(403))
          : next(),
    ],
    requestValidationErrorHandler({ pathParams, headers, query, body }, _, response) {
      const all = [pathParams, query, headers, body].flatMap((error) => error?.issues ?? [])
      response.status(400).json(envelope(400, all))
    },
  })
}
