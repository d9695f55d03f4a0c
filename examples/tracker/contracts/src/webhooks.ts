import { defineWebhook } from '@routelock/contracts'
import * as z from 'zod'
import { Issue } from './schemas.ts'

export const issueOpened = defineWebhook({
  summary: 'An issue was opened',
  extensible: true,
  body: z.object({ type: z.literal('issue.opened'), data: Issue }),
})
