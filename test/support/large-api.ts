// The source of an API of 100 routes, with ten versions of one mark each or with none.
const MARKS = [
  (version, name) => `${version}.renamed('former_${name}', z.string())`,
  (version) =>
    `${version}.changed(z.string(), { was: z.int(), upgrade: (n) => String(n), downgrade: (text) => text.length })`,
  (version) => `${version}.required(z.string(), { fallback: 'none' })`,
]

/** Each of twenty resources has five routes. With `isShared`, all marks are in one schema that every resource holds. */
export function largeApi({ hasVersions = false, isShared = false } = {}) {
  const indexes = (length) => Array.from({ length }, (_, index) => index)
  const field = (name, index, isMarked) =>
    `${name}: ${hasVersions && isMarked && index < 10 ? MARKS[index % 3](`v${index}`, name) : 'z.string()'}`
  const resource = (index) => `
export const R${index} = z.object({ id: z.int(), ${field('title', index, !isShared)}, size${index}: z.int().min(0), state: z.enum(['open', 'done']), audit: Audit })
export const routes${index} = {
  list: defineRoute({ method: 'GET', path: '/r${index}', query: Page, responses: { 200: z.array(R${index}) } }),
  add: defineRoute({ method: 'POST', path: '/r${index}', body: R${index}.omit({ id: true }), responses: { 201: R${index}, 409: Problem } }),
  get: defineRoute({ method: 'GET', params, path: ({ id }) => \`/r${index}/\${id}\`, responses: { 200: R${index}, 404: Problem } }),
  edit: defineRoute({ method: 'PATCH', params, path: ({ id }) => \`/r${index}/\${id}\`, body: R${index}.omit({ id: true }).partial(), responses: { 200: R${index}, 404: Problem } }),
  drop: defineRoute({ method: 'DELETE', params, path: ({ id }) => \`/r${index}/\${id}\`, responses: { 204: null, 404: Problem } }),
}`
  return [
    "import * as z from 'zod'\nimport { defineRoute, defineVersion } from '@routelock/contracts'",
    ...indexes(hasVersions ? 10 : 0).map((index) => `export const v${index} = defineVersion('20${20 + index}-01-01')`),
    `const Audit = z.object({ ${indexes(10).map((index) => field(`note${index}`, index, isShared))} })`,
    'export const Problem = z.object({ message: z.string() })',
    'const [params, Page] = [z.object({ id: z.int() }), z.object({ limit: z.int().max(100).default(20) })]',
    ...indexes(20).map(resource),
  ].join('\n')
}
