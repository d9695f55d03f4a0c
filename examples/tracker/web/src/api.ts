import { type AnyFailure, type Client, createClient, send } from '@routelock/client/compiled'
import { safeRetry } from '@routelock/client/retry'
import wretch from 'wretch'
import * as routes from './routes.ts'
import { getSession, setSession } from './session.ts'

export const anonymous: ReturnType<typeof wretch> = wretch('/api')

let refreshing: Promise<boolean> | undefined

/** A refresh token works once, so requests that fail together share one refresh. */
function refresh(): Promise<boolean> {
  const session = getSession()
  if (typeof session === 'string') return Promise.resolve(false)
  refreshing ??= send(anonymous, routes.refreshSession, { body: session }).then((result) => {
    refreshing = undefined
    if (result.ok || result.status === 401) setSession(result.ok ? result.body : 'expired')
    return result.ok
  })
  return refreshing
}

const http = anonymous
  .middlewares([safeRetry({ attempts: 2 })])
  .defer((request) => {
    const session = getSession()
    return typeof session === 'string' ? request : request.auth(`Bearer ${session.accessToken}`)
  })
  .catcher(401, async (_, request) => {
    if (await refresh())
      await request
        .fetch()
        .unauthorized(() => setSession('expired'))
        .res()
  })

export const api: Client<typeof routes> = createClient(http, routes)

export const isUnreachable = ({ status, response }: AnyFailure): boolean =>
  status === 'network' || status === 'timeout' || response?.status === 502

export function explain(failure: AnyFailure): string {
  if (failure.status === 'invalid-request') return failure.issues.map(({ message }) => message).join('. ')
  return isUnreachable(failure) ? 'The server cannot be reached.' : 'Something went wrong. Try again.'
}
