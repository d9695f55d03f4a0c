import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'

const Issue = z.object({ title: z.string(), due: z.date() })

export const getIssue = defineRoute({ method: 'GET', path: '/issue', responses: { 200: Issue } })

export const renameIssue = defineRoute({
  method: 'PUT',
  path: '/issue',
  body: z.object({ title: z.string().min(3) }),
  responses: { 200: Issue, 422: z.object({ field: z.literal('title'), reason: z.literal('taken') }) },
})
