import { defineGuard, guarded, implement, type Service } from '@routelock/server-adapter'
import * as routes from '@tracker/contracts'
import { allIssues, changeFeed } from './feeds.ts'
import type { Sessions } from './sessions.ts'
import type { Store } from './store.ts'

const missing = (what: string) => ({ status: 404, body: { message: `There is no ${what}` } }) as const

export function createService(store: Store, sessions: Sessions): Service {
  const auth = defineGuard(({ header }) => {
    const user = sessions.userOf(header('authorization')?.replace(/^Bearer /i, '') ?? '')
    return user ? { context: { user } } : { status: 401, body: { message: 'Sign in first' } }
  })

  return implement(routes, {
    signIn: ({ body }) => {
      const tokens = sessions.signIn(body)
      return tokens ? { status: 201, body: tokens } : { status: 401, body: { message: 'Wrong username or password' } }
    },
    refreshSession: ({ body }) => {
      const tokens = sessions.refresh(body.refreshToken)
      return tokens ? { status: 200, body: tokens } : { status: 401, body: { message: 'The session has ended' } }
    },
    listIssues: guarded(routes.listIssues, [auth], ({ query }) => ({
      status: 200,
      body: store.page(query.limit, query.before, query.state),
    })),
    createIssue: guarded(routes.createIssue, [auth], ({ body, context }) => {
      const issue = store.create(body.title, body.due, context.user)
      return issue
        ? { status: 201, body: issue, headers: { location: `issues/${issue.id}` } }
        : { status: 422, body: { errors: [{ field: 'title', message: 'An issue with this title exists' }] } }
    }),
    getIssue: guarded(routes.getIssue, [auth], ({ params }) => {
      const issue = store.get(params.id)
      return issue ? { status: 200, body: issue } : missing(`issue ${params.id}`)
    }),
    updateIssue: guarded(routes.updateIssue, [auth], ({ params, body }) => {
      const issue = store.update(params.id, body)
      return issue ? { status: 200, body: issue } : missing(`issue ${params.id}`)
    }),
    exportIssues: guarded(routes.exportIssues, [auth], () => ({ status: 200, body: allIssues(store) })),
    watchIssues: guarded(routes.watchIssues, [auth], ({ lastEventId, signal }) => ({
      status: 200,
      body: changeFeed(store, lastEventId, signal),
    })),
    addAttachment: guarded(routes.addAttachment, [auth], async ({ params, body: { file } }) => {
      const data = new Uint8Array(await file.arrayBuffer())
      const attachment = store.attach(params.id, { name: file.name, type: file.type, data })
      return attachment ? { status: 201, body: attachment } : missing(`issue ${params.id}`)
    }),
    getAttachment: guarded(routes.getAttachment, [auth], ({ params }) => {
      const file = store.file(params.id)
      return file ? { status: 200, body: file } : missing(`attachment ${params.id}`)
    }),
  })
}
