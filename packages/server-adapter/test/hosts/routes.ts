// The routes that the host oracle serves, and the trail that a request leaves on its way through an app.
import { form, media } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'

const byId = (path, id = z.string()) => get({ params: z.object({ id }), path })
const Member = z.object({ role: z.string().optional() })

/** Each has its definition, a path that it answers, and its native path: one for all, or by syntax. The most exact come first. */
export const ROUTES = {
  users: [get({ path: '/admin/users' }), '/admin/users', '/admin/users'],
  audit: [byId(({ id }) => `/admin/audit/${id}`), '/admin/audit/7', '/admin/audit/:id'],
  org: [byId(({ id }) => `/orgs/${id}`, z.int()), '/orgs/10', '/orgs/:id'],
  me: [get({ path: '/users/@me' }), '/users/@me', '/users/@me'],
  all: [get({ path: '/users/all' }), '/users/all', '/users/all'],
  export: [get({ path: '/users/$export' }), '/users/$export', { all: '/users/$export', express4: '/users/\\$export' }],
  overview: [
    get({ path: '/users/übersicht' }),
    '/users/%C3%BCbersicht',
    { all: '/users/übersicht', express4: '/users/%C3%BCbersicht', express5: '/users/%C3%BCbersicht' },
  ],
  purge: [
    byId(({ id }) => `/users/${id}:purge`),
    '/users/7:purge',
    { all: '/users/:id\\:purge', fastify: '/users/:id(.+)::purge', hono: '/users/:id{[^/]+:purge}' },
  ],
  json: [
    byId(({ id }) => `/users/${id}.json`),
    '/users/7.json',
    { all: '/users/:id.json', hono: '/users/:id{[^/]+\\.json}' },
  ],
  one: [byId(({ id }) => `/users/${id}`), '/users/7', '/users/:id'],
  files: [
    get({ params: z.object({ path: z.array(z.string()) }), path: ({ path }) => `/files/${path.join('/')}` }),
    '/files/a/b',
    { all: '/files/*', express5: '/files/*path' },
  ],
  hook: [post({ path: '/hook', body: z.json() }), '/hook', '/hook'],
  invite: [post({ path: '/invite', body: media({ json: Member, form: form(Member) }) }), '/invite', '/invite'],
}

export const names = Object.keys(ROUTES)
export const routes = Object.fromEntries(names.map((name) => [name, ROUTES[name][0]]))
export const verbOf = (name) => routes[name].method.toLowerCase()

export function nativePath(name, syntax, prefix = '') {
  const given = ROUTES[name][2]
  return prefix + (given[syntax] ?? given.all ?? given)
}

/** The paths that an app puts checks on. */
export const SCOPES = ['/admin', '/files']

export const emptyTrail = () => ({
  /** The checks that have run. */
  checks: new Set(),
  /** The routes that a hook or guard was told of. */
  shown: new Set(),
  /** What each check has read, under a key such as `app.param: id`. */
  read: {},
  handler: undefined,
  /** What the handler got, under the same names. */
  got: undefined,
})

/** What has happened to the request under way. */
export const trail = emptyTrail()

/** Notes what a check finds in a request. */
export function reads(who, found) {
  for (const [name, value] of Object.entries(found)) trail.read[`${who}: ${name}`] = value
}

export function answer(name, { params, body } = {}) {
  const data = name === 'invite' ? body?.data : body
  Object.assign(trail, { handler: name, got: { id: params && `${params.id}`, role: data?.role, body: data } })
  return { status: 204 }
}

const handlers = Object.fromEntries(names.map((name) => [name, (input) => answer(name, input)]))
export const serviceWith = (guards = []) => implement(routes, handlers, { guards, onWarning() {} })
