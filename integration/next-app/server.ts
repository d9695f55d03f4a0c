import { createClient } from '@routelock/client'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import wretch from 'wretch'
import * as routes from './routes'

const issue = { title: 'Ship it', due: new Date('2027-03-01') }

export const service = implement(routes, {
  getIssue: () => ({ status: 200, body: issue }),
  renameIssue: ({ body: { title } }) =>
    title === 'Taken'
      ? { status: 422, body: { field: 'title', reason: 'taken' } }
      : { status: 200, body: { ...issue, title } },
})

export const local = createClient(wretch('http://local').fetchPolyfill(toFetch(service)), routes, { cacheKey: 'api' })
