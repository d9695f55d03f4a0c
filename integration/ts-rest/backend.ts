// What stays as it is in the move: the schemas, the data, and the app with its middlewares.
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express'
import { rateLimit } from 'express-rate-limit'
import * as z from 'zod'

export const Envelope = z.object({
  error: z.object({
    status: z.int(),
    fields: z.array(z.object({ path: z.string(), code: z.string(), message: z.string() })),
  }),
})
export const Draft = z.object({ title: z.string().min(3), size: z.string().optional() })
export const Issue = Draft.extend({ id: z.int(), due: z.date(), owner: z.object({ name: z.string() }) })
export const Filter = z.object({ ids: z.array(z.int()) })
export const Id = z.object({ id: z.coerce.number() })
export const Role = z.object({ 'x-role': z.enum(['user', 'admin']) })

type Found = { path?: readonly unknown[] | undefined; code?: string; message: string }

export const envelope = (status: number, issues: readonly Found[] = []): z.infer<typeof Envelope> => ({
  error: {
    status,
    fields: issues.map(({ path = [], code = '', message }) => ({ path: path.join('.'), code, message })),
  },
})

const rows = `[
  { "id": 1, "title": "Tidy", "size": "60", "owner": { "name": "a" } },
  { "id": 2, "title": "Has more", "size": "any", "owner": { "name": "b", "team": 7 }, "legacy": true },
  { "id": 3, "title": null, "size": 5, "owner": {} }
]`

/** As from a database, whose rows are not quite what their type says. */
export const issues: z.infer<typeof Issue>[] = JSON.parse(rows).map((row: object) => ({ ...row, due: new Date(0) }))

export const limiter = (): RequestHandler =>
  rateLimit({
    limit: 2,
    standardHeaders: false,
    legacyHeaders: false,
    handler: (_, response) => response.status(429).json(envelope(429)),
  })

export const audit: RequestHandler = (request, response, next) => {
  response.set('x-route', request.route.path)
  next()
}

const answerError: ErrorRequestHandler = ({ status = 500 }, _request, response, _next) => {
  response.status(status).json(envelope(status))
}

export function appWith(...mounts: ((app: Express) => unknown)[]): Express {
  const app = express().use(express.json({ limit: 200 }))
  for (const mount of mounts) mount(app)
  return app.use((_, response) => response.status(404).json(envelope(404))).use(answerError)
}
