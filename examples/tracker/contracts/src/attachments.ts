import { binary, defineRoute, multipart } from '@routelock/contracts'
import * as z from 'zod'
import { Attachment, bearer, Problem } from './schemas.ts'

const params = z.object({ id: z.int().positive() })

export const addAttachment = defineRoute({
  summary: 'Attach a file to an issue',
  method: 'POST',
  params,
  path: ({ id }) => `/issues/${id}/attachments`,
  security: bearer,
  body: multipart(z.object({ file: z.file().max(20_000_000, 'A file may be 20 MB at most') })),
  responses: { 201: Attachment, 401: Problem, 404: Problem },
})

export const getAttachment = defineRoute({
  summary: 'Download an attachment',
  method: 'GET',
  params,
  path: ({ id }) => `/attachments/${id}`,
  security: bearer,
  responses: { 200: binary(), 401: Problem, 404: Problem },
})
