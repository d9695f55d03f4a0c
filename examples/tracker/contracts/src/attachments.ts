import { binary, multipart } from '@routelock/contracts'
import * as z from 'zod'
import { issue, params, signedIn } from './groups.ts'
import { Attachment, Problem } from './schemas.ts'

export const addAttachment = issue.route({
  summary: 'Attach a file to an issue',
  method: 'POST',
  path: '/attachments',
  body: multipart(z.object({ file: z.file().max(20_000_000, 'A file may be 20 MB at most') })),
  responses: { 201: Attachment },
})

export const getAttachment = signedIn.route({
  summary: 'Download an attachment',
  method: 'GET',
  params,
  path: ({ id }) => `/attachments/${id}`,
  responses: { 200: binary(), 404: Problem },
})
