// Uses every part of the snapshot format.
import {
  binary,
  commaSeparated,
  defineRoute,
  form,
  multipart,
  ndjson,
  response,
  sse,
  text,
  uniqueItems,
} from '@routelock/contracts'
import { z } from 'zod'
import { isFree, LONGEST } from './rules.ts'

const Name = z
  .string()
  .trim()
  .refine((name: string) => name.length < LONGEST && isFree(name))
const Seconds = z.codec(z.int(), z.date(), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => date.getTime() / 1000,
})

export const Folder = z
  .object({
    name: Name,
    size: z.bigint().min(0n),
    changed: z.date().min(new Date(0)),
    get children() {
      return z.array(Folder)
    },
  })
  .describe('A folder and all below it')

export const folders = {
  save: defineRoute({
    summary: 'Save a folder',
    tags: ['folders'],
    method: 'PUT',
    params: z.object({ path: z.array(z.string()) }),
    path: ({ path }) => `/folders/${path.join('/')}`,
    query: z
      .object({
        ids: commaSeparated(z.array(z.int())).optional(),
        filter: z.object({ at: Seconds }).optional(),
        owner: z.email().nullable(),
      })
      .superRefine(({ ids, owner }, context) => {
        if (ids && owner) context.addIssue('Give one of them')
      }),
    headers: z.object({ 'If-Match': z.string().regex(/^w\//i) }),
    body: z.object({
      folder: Folder,
      key: z.uuid().default(() => crypto.randomUUID()),
      link: z.url({ protocol: /^https$/ }).optional(),
      tags: z.array(z.string()).check(uniqueItems()).default([]),
      rank: z.coerce.number().catch(0),
    }),
    security: [{ bearer: { type: 'http', scheme: 'bearer' } }],
    responses: {
      200: response({ body: Folder.optional(), headers: z.object({ etag: z.string() }) }),
      400: text(),
      '5xx': null,
    },
  }),
  upload: defineRoute({
    method: 'POST',
    path: '/files',
    body: multipart(z.object({ file: z.file().max(100).mime('image/png') })),
    responses: { 200: binary(), 201: form(z.object({ id: z.int() })), default: z.string() },
  }),
  watch: defineRoute({
    method: 'GET',
    path: '/folders',
    query: z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]),
    responses: { 200: sse({ saved: Folder }), 206: ndjson(Name.transform((name) => name.length)) },
  }),
}
