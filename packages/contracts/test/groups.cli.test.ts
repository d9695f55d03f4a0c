import { readFileSync } from 'node:fs'
import { urlOf } from '@routelock/client'
import { defineGroup, defineRoute } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { PRELUDE, routelock, scratch } from '../../../test/support/cli.ts'
import { record } from '../../../test/support/servers.ts'

const own = { method: 'GET', path: '/', responses: { 204: null } }

test('a grouped route has the snapshot of the same route written out', async () => {
  const start = `${PRELUDE}const bearer = { type: 'http', scheme: 'bearer' }\n`
  const grouped = `export const api = defineGroup({ responses: { 500: z.string(), 404: z.string() }, tags: ['all'] })
    const project = api.group({
      params: z.object({ project: z.string() }),
      path: ({ project }) => \`/projects/\${project}\`,
      headers: z.object({ 'X-Tenant': z.string(), 'x-a': z.int() }),
      cookies: z.object({ session: z.string() }),
      security: [{ bearer }],
      tags: ['projects'],
    })
    export const getIssue = project.route({
      method: 'GET',
      params: z.object({ id: z.int() }),
      path: ({ id }) => \`/issues/\${id}\`,
      headers: z.object({ 'x-tenant': z.int() }),
      tags: ['all', 'issues'],
      responses: { 200: z.int(), 404: null },
    })`
  const written = `export const getIssue = defineRoute({
      method: 'GET',
      params: z.object({ project: z.string(), id: z.int() }),
      path: ({ project, id }) => \`/projects/\${project}/issues/\${id}\`,
      headers: z.object({ 'x-a': z.int(), 'x-tenant': z.int() }),
      cookies: z.object({ session: z.string() }),
      security: [{ bearer }],
      tags: ['all', 'projects', 'issues'],
      responses: { 200: z.int(), 404: null, 500: z.string() },
    })`
  const folder = scratch()
  const snapshots = []
  for (const source of [grouped, written]) {
    const file = `${folder.path}/${snapshots.length}.json`
    await routelock('snapshot', folder.write(`${snapshots.length}.ts`, start + source), '--file', file)
    snapshots.push(readFileSync(file, 'utf8'))
  }
  expect(snapshots[0]).toBe(snapshots[1])
})

test("a route's own security and meta keys win, but leaving them undefined takes nothing away", () => {
  const security = [{ key: { type: 'mutualTLS' } }]
  const group = defineGroup({ security, meta: { a: 1, b: 1 }, deprecated: true })
  expect(group.route({ ...own, security: [], meta: { b: 2 } })).toMatchObject({ security: [], meta: { a: 1, b: 2 } })
  expect(defineRoute(group, { ...own, security: undefined })).toMatchObject({ security, deprecated: true })
})

test.each([
  ['/a', '/', '/a'],
  ['/a', '', '/a'],
  ['/a/', '/b/', '/a/b/'],
  ['/', '/b', '/b'],
  ['/', '/', '/'],
  [undefined, '/b', '/b'],
  [() => '/a', '/b', '/a/b'],
])('the prefix %s and the path %s make %s', (prefix, path, expected) => {
  expect(urlOf(defineGroup({ path: prefix }).route({ ...own, path }))).toBe(expected)
})

test.each([
  [{ path: '/a' }, { path: 'b' }, 'path must start with "/"'],
  [{ headers: { a: z.string() } }, { headers: z.object({}) }, 'headers must be a zod 4 schema'],
  [{ headers: z.object({}) }, { headers: { a: z.string() } }, 'headers must be a zod 4 schema'],
  [...Array(2).fill({ params: z.object({ id: z.int() }), path: ({ id }) => `/${id}` }), 'see params.id'],
])('a mistake in a group or its route is named (%#)', (shared, parts, message) => {
  const route = defineGroup(shared).route({ ...own, ...parts })
  expect(() => implement({ route }, { route() {} })).toThrow(message)
})

test.each([
  z.object({ a: z.int() }).refine(({ a }) => a > 0),
  mini.object({ a: mini.int().check(mini.positive()) }),
  z.object({ a: z.int().positive() }).transform((headers) => headers),
])("the rules of a group's schema hold beside the route's (%#)", async (headers) => {
  const route = defineGroup({ headers }).route({ ...own, headers: z.object({ b: z.date() }) })
  const { call, raw, last } = await record('node', route)
  await call({ headers: { a: 1, b: new Date(0) } }).orThrow()
  expect(last().headers).toEqual({ a: 1, b: new Date(0) })
  expect((await raw('/', { headers: { a: '0', b: '2027-01-01' } })).status).toBe(400)
})
