import { asJson, defineGroup, refusal, text } from '@routelock/contracts'
import { defineGuard, guarded, implement } from '@routelock/server-adapter'
import { fromExpress, toExpressMiddleware } from '@routelock/server-adapter/express'
import type { Express } from 'express'
import * as z from 'zod'
import { audit, Draft, Envelope, envelope, Filter, Id, Issue, issues, limiter, Role } from './backend.ts'

const api = defineGroup({
  path: '/api',
  responses: { default: refusal(Envelope, ({ status, issues }) => envelope(status, issues)) },
})
const one = api.group({ params: Id, path: ({ id }) => `/issues/${id}` })

export const routes = {
  list: api.route({
    method: 'GET',
    path: '/issues',
    query: z.object({ size: asJson(z.string()), limit: asJson(z.int().max(9)), filter: asJson(Filter) }).partial(),
    responses: { 200: z.array(Issue) },
  }),
  count: api.route({ method: 'GET', path: '/issues/count', responses: { 200: z.int() } }),
  read: one.route({ method: 'GET', path: '/', responses: { 200: Issue } }),
  create: api.route({ method: 'POST', path: '/issues', body: Draft, responses: { 201: Issue } }),
  update: one.route({ method: 'PATCH', path: '/', body: Draft.partial(), responses: { 200: Issue } }),
  remove: one.route({ method: 'DELETE', path: '/', meta: { role: 'admin' }, responses: { 204: null } }),
  csv: api.route({ method: 'GET', path: '/export', responses: { 200: text({ contentType: 'text/csv' }) } }),
  me: api.route({ method: 'GET', path: '/me', headers: Role, responses: { 200: z.string() } }),
  signIn: api.route({
    method: 'POST',
    path: '/sessions',
    body: z.object({ name: z.string() }),
    responses: { 201: z.string() },
  }),
  crash: api.route({ method: 'GET', path: '/crash', responses: { 200: z.string() } }),
}

function found(
  id: number,
  changes = {},
): { status: 200; body: z.infer<typeof Issue> } | { status: 404; body: z.infer<typeof Envelope> } {
  const issue = issues.find((own) => own.id === id)
  return issue ? { status: 200, body: { ...issue, ...changes } } : { status: 404, body: envelope(404) }
}

const checkRole = defineGuard(({ route, header }) =>
  route.meta && route.meta.role !== header('x-role') ? { status: 403, body: envelope(403) } : undefined,
)

export function mount(app: Express, moved = routes, onWarning = console.warn): void {
  const service = implement(
    moved,
    {
      list: ({ query: { size, limit, filter } }) => ({
        status: 200,
        body: issues
          .filter((own) => (size ?? own.size) === own.size && (filter?.ids.includes(own.id) ?? true))
          .slice(0, limit),
      }),
      count: () => ({ status: 200, body: issues.length }),
      read: ({ params }) => found(params.id),
      create: ({ body }) => ({ status: 201, body: { ...body, id: 4, due: new Date(0), owner: { name: 'a' } } }),
      update: ({ params, body }) => found(params.id, body),
      remove: () => ({ status: 204 }),
      csv: () => ({ status: 200, body: 'id\n1\n' }),
      me: ({ headers }) => ({ status: 200, body: headers['x-role'] }),
      signIn: guarded(routes.signIn, [fromExpress(limiter())], ({ body }) => ({ status: 201, body: body.name })),
      crash: () => Promise.reject(new Error('The database is down')),
    },
    { guards: [fromExpress(audit), checkRole], replies: 'observe', onWarning },
  )
  app.use(toExpressMiddleware(service, { likeExpress: true, forwardErrors: true }))
}
