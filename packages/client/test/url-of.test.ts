import { isRouteError, urlOf } from '@routelock/client'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { get } from '../../../test/support/routes.ts'
import { record } from '../../../test/support/servers.ts'

const route = get({
  params: z.object({ project: z.string(), id: z.int() }),
  path: ({ project, id }) => `/projects/${project}/issues/${id}`,
  query: z.object({ q: z.string().optional(), at: z.date().optional() }),
})
const params = { project: 'a/b', id: 7 }

test('urlOf gives a URL at which a plain fetch reaches the route with the same values', async () => {
  expect(urlOf(route, { params })).toBe('/projects/a%2Fb/issues/7')
  const { url, last } = await record('node', route)
  const query = { q: 'a&b #"<', at: new Date(0) }
  await fetch(url + urlOf(route, { params, query }))
  expect(last()).toMatchObject({ params, query })
})

test('urlOf throws a failure of its route for wrong input, and cannot wait', () => {
  expect(() => urlOf(route, { params: { ...params, project: '..' } })).toThrow(
    expect.toSatisfy((error) => isRouteError(error, route) && error.status === 'invalid-request'),
  )
  const waiting = get({ query: z.object({ a: z.string().refine(async () => true) }) })
  expect(() => urlOf(waiting, { query: { a: 'a' } })).toThrow('asynchronous')
})
