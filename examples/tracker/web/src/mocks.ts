import './without-eval.ts'
import { mockHandlers, sampleReply } from '@routelock/mock'
import * as routes from '@tracker/contracts'
import { setupWorker } from 'msw/browser'

type Change = { event: 'created' | 'updated'; data: routes.Issue; id: string }

const MISSING = { status: 404, body: { message: 'There is no such issue' } } as const

/** Signing in and downloads answer with sample data. The other routes share a list, so that changes stay. */
export async function startMocks(): Promise<void> {
  const issues: routes.Issue[] = []
  for (let id = 1; id <= 14; id++) {
    const { body } = await sampleReply(routes.getIssue, 200, { seed: id })
    issues.unshift({ ...body, id, attachments: [] })
  }
  const changes: Change[] = []
  const news = new EventTarget()
  function changed(event: Change['event'], data: routes.Issue): routes.Issue {
    changes.push({ event, data: { ...data }, id: `${changes.length + 1}` })
    news.dispatchEvent(new Event('change'))
    return data
  }

  const handlers = mockHandlers(
    routes,
    {
      listIssues({ query: { before = Infinity, limit } }) {
        const items = issues.filter(({ id }) => id < before).slice(0, limit)
        const last = items.at(-1)?.id ?? 1
        return { status: 200, body: { items, next: last > 1 ? last : null } }
      },
      createIssue({ body }) {
        if (issues.some(({ title }) => title === body.title))
          return { status: 422, body: { errors: [{ field: 'title', message: 'An issue with this title exists' }] } }
        const issue: routes.Issue = {
          ...body,
          id: issues.length + 1,
          state: 'open',
          reporter: 'demo',
          createdAt: new Date(),
          attachments: [],
        }
        issues.unshift(issue)
        return { status: 201, body: changed('created', issue), headers: { location: `issues/${issue.id}` } }
      },
      updateIssue({ params, body }) {
        const issue = issues.find(({ id }) => id === params.id)
        return issue ? { status: 200, body: changed('updated', Object.assign(issue, body)) } : MISSING
      },
      addAttachment({ params, body: { file } }) {
        const issue = issues.find(({ id }) => id === params.id)
        if (!issue) return MISSING
        const attachment = { id: changes.length + 1, name: file.name, size: file.size }
        issue.attachments.push(attachment)
        changed('updated', issue)
        return { status: 201, body: attachment }
      },
      watchIssues: () => ({
        status: 200,
        body: (async function* () {
          yield { event: 'connected', data: null }
          for (let next = changes.length; ; next++) {
            if (next === changes.length)
              await new Promise((resolve) => news.addEventListener('change', resolve, { once: true }))
            yield changes[next] as Change
          }
        })(),
      }),
    },
    { baseUrl: '/api' },
  )
  await setupWorker(...handlers).start({ quiet: true })
}
