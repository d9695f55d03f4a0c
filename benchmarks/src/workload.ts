import { binary, defineRoute, ndjson } from '@routelock/contracts'
import * as z from 'zod'

export const Params = z.object({ project: z.string() })
export const Draft = z.object({
  title: z.string().min(1).max(200),
  body: z.string(),
  priority: z.int().min(0).max(4),
  labels: z.array(z.string()),
})
export const Issue = Draft.extend({ id: z.int(), state: z.enum(['open', 'closed']), createdAt: z.string() })
export const Issues = z.array(Issue)
const DatedIssues = z.array(Issue.extend({ createdAt: z.date() }))

/** Peers cannot put a `Date` on the wire by themselves, so they get what their users would write. */
export const DatedByTransform = z.array(Issue.extend({ createdAt: z.date().transform((date) => date.toISOString()) }))
export const DatedByCodec = z.array(
  Issue.extend({
    createdAt: z.codec(z.string(), z.date(), {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString(),
    }),
  }),
)

export const draft: z.infer<typeof Draft> = {
  title: 'The export stalls on large projects',
  body: 'It stops after about ten thousand rows.',
  priority: 2,
  labels: ['bug', 'export'],
}

const created = (given: typeof draft, id = 1): z.infer<typeof Issue> => ({
  title: given.title,
  body: given.body,
  priority: given.priority,
  labels: given.labels,
  id,
  state: 'open',
  createdAt: new Date(1_790_000_000_000 + id * 3_600_007).toISOString(),
})

const first = created(draft)
export const create = (given: typeof draft): z.infer<typeof Issue> => ({ ...first, ...given })

// Through JSON, so that the strings are flat and distinct, as a database driver's are.
export const rowsOf = (count: number): z.infer<typeof Issues> =>
  JSON.parse(
    JSON.stringify(
      Array.from({ length: count }, (_, id) =>
        created({ ...draft, title: `${draft.title} ${id}`, body: `${draft.body} ${id}` }, id),
      ),
    ),
  )

export const rows: z.infer<typeof Issues> = rowsOf(100)
export const datedRows: z.infer<typeof DatedIssues> = rows.map((row) => ({
  ...row,
  createdAt: new Date(row.createdAt),
}))

export const routes = {
  write: defineRoute({
    method: 'POST',
    params: Params,
    path: ({ project }) => `/projects/${project}/issues`,
    body: Draft,
    responses: { 201: Issue },
  }),
  list: defineRoute({
    method: 'GET',
    params: Params,
    path: ({ project }) => `/projects/${project}/issues`,
    responses: { 200: Issues },
  }),
  dated: defineRoute({
    method: 'GET',
    params: Params,
    path: ({ project }) => `/projects/${project}/dated`,
    responses: { 200: DatedIssues },
  }),
}

export const GIGABYTE = 1e9
export const MILLION = 1e6

export const bulkRoutes = {
  save: defineRoute({ method: 'POST', path: '/rows', body: Issues, responses: { 200: Issues } }),
  download: defineRoute({ method: 'GET', path: '/download', responses: { 200: binary() } }),
  export: defineRoute({
    method: 'GET',
    path: '/export',
    responses: { 200: ndjson(Issue.extend({ createdAt: z.date() })) },
  }),
}
