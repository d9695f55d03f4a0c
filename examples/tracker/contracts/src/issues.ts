import { defineRoute, ndjson, response, sse } from '@routelock/contracts'
import * as z from 'zod'
import { bearer, FieldErrors, Issue, IssueState, Problem, Title } from './schemas.ts'

const params = z.object({ id: z.int().positive() })

export const listIssues = defineRoute({
  summary: 'List issues, newest first',
  method: 'GET',
  path: '/issues',
  security: bearer,
  query: z.object({
    state: IssueState.optional(),
    before: z.int().positive().optional().describe('The `next` of the page before'),
    limit: z.int().min(1).max(100).default(20),
  }),
  responses: { 200: z.object({ items: z.array(Issue), next: z.int().positive().nullable() }), 401: Problem },
})

export const createIssue = defineRoute({
  summary: 'Open an issue',
  method: 'POST',
  path: '/issues',
  security: bearer,
  body: z.object({ title: Title, due: z.date().nullable().default(null) }),
  responses: {
    201: response({ body: Issue, headers: z.object({ location: z.string() }) }),
    401: Problem,
    422: FieldErrors,
  },
})

export const getIssue = defineRoute({
  summary: 'Read an issue',
  method: 'GET',
  params,
  path: ({ id }) => `/issues/${id}`,
  security: bearer,
  responses: { 200: Issue, 401: Problem, 404: Problem },
})

export const updateIssue = defineRoute({
  summary: 'Close, reopen or reschedule an issue',
  method: 'PATCH',
  params,
  path: ({ id }) => `/issues/${id}`,
  security: bearer,
  body: z.object({ state: IssueState, due: z.date().nullable() }).partial(),
  responses: { 200: Issue, 401: Problem, 404: Problem },
})

export const exportIssues = defineRoute({
  summary: 'Stream every issue',
  method: 'GET',
  path: '/issues/export',
  security: bearer,
  responses: { 200: ndjson(Issue), 401: Problem },
})

export const watchIssues = defineRoute({
  summary: 'Follow changes as they happen',
  method: 'GET',
  path: '/issues/feed',
  security: bearer,
  responses: { 200: sse({ connected: z.null(), created: Issue, updated: Issue }), 401: Problem },
})
