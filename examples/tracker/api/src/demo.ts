import { createClient, send } from '@routelock/client'
import * as routes from '@tracker/contracts'
import wretch from 'wretch'
import { showDrift } from './demo-drift.ts'
import { DEMO_ACCOUNT, startTracker } from './server.ts'
import { ACCESS_LIFETIME } from './sessions.ts'

const show = (step: string, outcome: string) => console.log(`  ${step.padEnd(16)}${outcome}`)

let skipped = 0
const tracker = await startTracker({ now: () => Date.now() + skipped })
console.log(`\nThe tracker API is running at ${tracker.url}\n`)

try {
  const anonymous = wretch(tracker.url)
  let tokens = await send(anonymous, routes.signIn, { body: DEMO_ACCOUNT }).orThrow()
  const http = anonymous
    .defer((request) => request.auth(`Bearer ${tokens.accessToken}`))
    .catcher(401, async (_, request) => {
      tokens = await send(anonymous, routes.refreshSession, { body: tokens }).orThrow()
      show('token refresh', 'a 401 was caught, the token renewed and the request sent again')
      // The replay gets a catcher of its own, so a second 401 does not loop.
      return request
        .fetch()
        .unauthorized(() => {})
        .res()
    })
  const api = createClient(http, routes)

  const issue = await api.createIssue({ body: { title: 'Ship the beta', due: new Date('2027-03-01') } }).orThrow()
  await api.createIssue({ body: { title: 'Write the release notes' } }).orThrow()
  show('create', `#${issue.id} "${issue.title}" by ${issue.reporter}`)

  const { items } = await api.listIssues({ query: { state: 'open', limit: 10 } }).orThrow()
  for (const { id, createdAt, due } of items)
    show('list', `#${id} created ${createdAt.toISOString()}, due ${due?.toISOString().slice(0, 10) ?? 'never'}`)

  const absent = await api.getIssue({ params: { id: 999 } })
  if (absent.status !== 404) throw new Error(`Expected a 404, got ${absent.status}`)
  show('typed 404', absent.body.message)

  const refused = await api.createIssue({ body: { title: 'No' } })
  if (refused.status !== 'invalid-request') throw new Error(`Expected a refusal, got ${refused.status}`)
  for (const { path, message } of refused.issues) show('refused input', `${path.join('.')}: ${message}`)

  const params = { id: issue.id }
  const { id } = await api.addAttachment({ params, body: { file: new File(['1. Test\n'], 'plan.txt') } }).orThrow()
  const file = await api.getAttachment({ params: { id } }).orThrow()
  show('attachment', `${file.name}, ${(await file.bytes()).length} bytes`)

  skipped = ACCESS_LIFETIME
  for await (const { event, data } of await api.watchIssues().orThrow()) {
    if (event === 'connected') await api.updateIssue({ params, body: { state: 'closed' } }).orThrow()
    else {
      show('live feed', `#${data.id} was ${event} and is now ${data.state}`)
      break
    }
  }
  for await (const row of await api.exportIssues().orThrow()) show('NDJSON export', `#${row.id} ${row.title}`)
} finally {
  await tracker.close()
}

showDrift()
