import { defineGroup, defineRoute, defineVersion } from '@routelock/contracts'
import { defineGuard, defineMiddleware, guarded, implement } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, serve } from '../../../../test/support/servers.ts'

const march = defineVersion('2027-03-01')
const org = defineGroup({
  params: z.object({ org: z.int() }),
  path: ({ org }) => `/orgs/${org}`,
  responses: { 200: z.array(z.string()), 403: null },
})
const at = (path, more = {}) => org.route({ method: 'GET', path, responses: {}, ...more })
const routes = {
  login: defineRoute({ method: 'GET', path: '/login', responses: { 200: z.array(z.string()) } }),
  org: {
    before: at('/staff', { until: march }),
    staff: at('/staff', { since: march }),
    admin: { audit: at('/audit') },
  },
}

const passing = (name) => defineGuard(({ context }) => ({ context: { seen: [...(context.seen ?? []), name] } }))
const member = defineGuard(async ({ read }) => ((await read('params')).org === 7 ? undefined : { status: 403 }))
const seen = ({ context }) => ({ status: 200, body: context.seen })
const done = () => ({ status: 204 })

describe.each(adapterNames)('on %s', (adapter) => {
  test('the guards of a tree run for every route below, at every date, from the outside in', async () => {
    class Org {
      name = 'method'
      admin = guarded(routes.org.admin, [passing('admin')], {
        audit: guarded(routes.org.admin.audit, [passing('route')], seen),
      })
      before() {
        return { status: 200, body: [this.name] }
      }
      staff = seen
    }
    const tree = guarded(routes.org, [passing('org'), member], new Org())
    const warnings = []
    const options = { guards: [passing('service')], onWarning: (warning) => warnings.push(warning) }
    const { raw } = await serve(adapter, routes, { login: seen, org: tree }, options)
    expect((await raw('/login')).json).toEqual(['service'])
    expect((await raw('/orgs/7/audit')).json).toEqual(['service', 'org', 'admin', 'route'])
    expect((await raw('/orgs/7/staff?api-version=2027-03-01')).json).toEqual(['service', 'org'])
    expect((await raw('/orgs/7/staff')).json).toEqual(['method'])
    for (const path of ['audit', 'staff', 'staff?api-version=2027-03-01'])
      expect((await raw(`/orgs/8/${path}`)).status).toBe(403)
    expect((await raw('/orgs/07/audit')).json.issues).toMatchObject([{ in: 'params', path: ['org'] }])
    expect(warnings).toEqual([])
  })

  test("read gives each part once, as the handler gets it, and an older caller's upgraded", async () => {
    const runs = []
    const counted = (part) => z.string().transform((text) => `${text}${runs.push(part) && '!'}`)
    const upgrade = (cents) => runs.push('upgrade') && `${cents / 100}`
    const route = post({
      params: z.object({ id: z.int() }),
      path: ({ id }) => `/${id}`,
      query: z.object({ q: march.renamed('search', counted('query')) }),
      headers: z.object({ tenant: counted('headers') }),
      cookies: z.object({ session: counted('cookies') }),
      body: z.object({ total: march.changed(counted('body'), { was: z.int(), upgrade }) }),
    })
    const parts = ['params', 'query', 'headers', 'cookies', 'body']
    const values = []
    const reading = defineGuard(async ({ read }) => void values.push(await Promise.all([...parts, 'body'].map(read))))
    const handler = (input) => values.push([...parts, 'body'].map((part) => input[part])) && done()
    const { raw } = await serve(adapter, { route }, { route: handler }, { guards: [reading, reading] })
    const { status } = await raw('/1?search=a', jsonPost('{"total":250}', { tenant: 'b', cookie: 'session=c' }))
    const body = { total: '2.5!' }
    expect(status).toBe(204)
    expect(values).toEqual(Array(3).fill([{ id: 1 }, { q: 'a!' }, { tenant: 'b!' }, { session: 'c!' }, body, body]))
    expect(values[2][4]).toBe(values[0][4])
    expect(runs.sort()).toEqual(['body', 'cookies', 'headers', 'query', 'upgrade'])
  })

  test('an invalid part is the usual refusal, whether the guard waits for it, catches it or drops it', async () => {
    const route = post({ body: z.object({ n: z.int() }) })
    const limits = { body: 100 }
    const plain = await serve(adapter, { route }, { route: done }, { limits })
    const checks = [
      async ({ read }) => void (await read('body')),
      async ({ read }) => void (await read('body').catch(() => {})),
      ({ read }) => void read('body'),
    ]
    for (const check of checks) {
      const statuses = []
      const watching = defineMiddleware(async (_, next) => void statuses.push((await next()).status))
      const options = { limits, guards: [watching, defineGuard(check)] }
      const { raw, errors } = await serve(adapter, { route }, { route: done }, options)
      for (const sent of [jsonPost('{"n":"a"}'), jsonPost(`{"n":"${'a'.repeat(200)}"}`)])
        expect((await raw('/', sent)).json).toEqual((await plain.raw('/', sent)).json)
      expect([statuses, errors]).toEqual([[400, 413], []])
    }
  })
})

test('a part that the route lacks is undefined, and a name that is no part is an error', async () => {
  const reading = defineGuard(async ({ read, header }) => ({ headers: { got: `${await read(header('part'))}` } }))
  const { raw, errors } = await serve('node', { route: get() }, { route: done }, { guards: [reading] })
  expect((await raw('/', { headers: { part: 'body' } })).headers.got).toBe('undefined')
  expect((await raw('/', { headers: { part: 'param' } })).status).toBe(500)
  expect(errors[0].message).toContain('read() takes one of')
})

test('a route cannot slip out of a guarded tree in silence', () => {
  const partly = guarded(routes.org, [member], { before: seen, staff: seen })
  expect(() => implement(routes.org, partly)).toThrow('Route admin.audit, GET /orgs/{org}/audit, has no handler')
  const warnings = []
  const tree = { list: get() }
  const replaced = { ...guarded(tree, [member], { list: done }), list: done }
  implement(tree, replaced, { onWarning: (warning) => warnings.push(warning) })
  expect(warnings).toEqual([expect.stringContaining('guarded() was called for it')])
  expect(() => guarded(org, [member], {})).toThrow('has found no route')
})
