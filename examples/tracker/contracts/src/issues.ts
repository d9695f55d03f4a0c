import { ndjson, response, sse } from '@routelock/contracts'
import * as z from 'zod'
import { issue, issues } from './groups.ts'
import { FieldErrors, Issue, IssueState, Title } from './schemas.ts'

export const listIssues = issues.route({
  summary: 'List issues, newest first',
  method: 'GET',
  path: '/',
  query: z.object({
    state: IssueState.optional(),
    before: z.int().positive().optional().describe('The `next` of the page before'),
    limit: z.int().min(1).max(100).default(20),
  }),
  responses: { 200: z.object({ items: z.array(Issue), next: z.int().positive().nullable() }) },
})

export const createIssue = issues.route({
  summary: 'Open an issue',
  method: 'POST',
  path: '/',
  body: z.object({ title: Title, due: z.date().nullable().default(null) }),
  responses: {
    201: response({ body: Issue, headers: z.object({ location: z.string() }) }),
    422: FieldErrors,
  },
})

export const getIssue = issue.route({
  summary: 'Read an issue',
  method: 'GET',
  path: '/',
  responses: { 200: Issue },
})

export const updateIssue = issue.route({
  summary: 'Close, reopen or reschedule an issue',
  method: 'PATCH',
  path: '/',
  body: z.object({ state: IssueState, due: z.date().nullable() }).partial(),
  responses: { 200: Issue },
})

export const exportIssues = issues.route({
  summary: 'Stream every issue',
  method: 'GET',
  path: '/export',
  responses: { 200: ndjson(Issue) },
})

export const watchIssues = issues.route({
  summary: 'Follow changes as they happen',
  method: 'GET',
  path: '/feed',
  responses: { 200: sse({ connected: z.null(), created: Issue, updated: Issue }) },
})
