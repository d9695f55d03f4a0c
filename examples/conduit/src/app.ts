import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import cors from 'cors'
import express, { type Express } from 'express'
import { security } from './auth.ts'
import * as routes from './contracts/index.ts'
import { articles } from './handlers/articles.ts'
import { comments } from './handlers/comments.ts'
import { profiles } from './handlers/profiles.ts'
import { users } from './handlers/users.ts'
import { Refused, refusal } from './refusal.ts'
import type { Database } from './store/database.ts'

const service = implement(
  routes,
  { articles, comments, profiles, users },
  {
    guards: [security],
    mapError: (error) => (error instanceof Refused ? error.reply : undefined),
    onInvalidRequest: (issues) =>
      refusal(422, ...issues.map((issue) => `${issue.path.join('.') || issue.in}: ${issue.message}`)),
  },
)

export const createApp = (db: Database): Express =>
  express()
    .use(cors())
    .use('/api', toExpressMiddleware(service, { context: () => ({ db }) }))
