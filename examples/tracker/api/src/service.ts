import { defineGuard, enforceSecurity, guarded, implement, type Service } from '@routelock/server-adapter'
import * as routes from '@tracker/contracts'
import { allIssues, changeFeed } from './feeds.ts'
import type { Sessions } from './sessions.ts'
import type { Store } from './store.ts'

// A route that is added to the contracts is guarded, unless it is named here.
const { signIn: _, refreshSession: __, ...signedIn } = routes

class Missing extends Error {}

function found<Value>(value: Value | undefined, what: string): Value {
  if (!value) throw new Missing(`There is no ${what}`)
  return value
}

export function createService(store: Store, sessions: Sessions, onOpened: (issue: routes.Issue) => void): Service {
  const bearer = defineGuard(({ header }) => {
    const user = sessions.userOf(header('authorization')?.replace(/^Bearer /i, '') ?? '')
    return user ? { context: { user } } : { status: 401, body: { message: 'Sign in first' } }
  })

  return implement(
    routes,
    {
      signIn: ({ body }) => {
        const tokens = sessions.signIn(body)
        return tokens ? { status: 201, body: tokens } : { status: 401, body: { message: 'Wrong username or password' } }
      },
      refreshSession: ({ body }) => {
        const tokens = sessions.refresh(body.refreshToken)
        return tokens ? { status: 200, body: tokens } : { status: 401, body: { message: 'The session has ended' } }
      },
      ...guarded(signedIn, [enforceSecurity({ bearer })], {
        listIssues: ({ query }) => ({ status: 200, body: store.page(query.limit, query.before, query.state) }),
        createIssue: ({ body, context }) => {
          const issue = store.create(body.title, body.due, context.user)
          if (issue) onOpened(issue)
          return issue
            ? { status: 201, body: issue, headers: { location: `issues/${issue.id}` } }
            : { status: 422, body: { errors: [{ field: 'title', message: 'An issue with this title exists' }] } }
        },
        getIssue: ({ params: { id } }) => ({ status: 200, body: found(store.get(id), `issue ${id}`) }),
        updateIssue: ({ params: { id }, body }) => ({
          status: 200,
          body: found(store.update(id, body), `issue ${id}`),
        }),
        exportIssues: () => ({ status: 200, body: allIssues(store) }),
        watchIssues: ({ lastEventId, signal }) => ({ status: 200, body: changeFeed(store, lastEventId, signal) }),
        addAttachment: async ({ params: { id }, body: { file } }) => {
          const data = new Uint8Array(await file.arrayBuffer())
          return {
            status: 201,
            body: found(store.attach(id, { name: file.name, type: file.type, data }), `issue ${id}`),
          }
        },
        getAttachment: ({ params: { id } }) => ({ status: 200, body: found(store.file(id), `attachment ${id}`) }),
      }),
    },
    {
      mapError: (error) => (error instanceof Missing ? { status: 404, body: { message: error.message } } : undefined),
    },
  )
}
