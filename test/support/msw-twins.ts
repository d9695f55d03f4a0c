// Each case is written twice: as a plain msw handler, and as a mock. It runs in Node and in a browser.
import { defineRoute } from '@routelock/contracts'
import { mockHandlers, overrideHandlers } from '@routelock/mock'
import { defineGuard, guarded, setCookies } from '@routelock/server-adapter'
import { bypass, HttpResponse, http, passthrough } from 'msw'
import * as z from 'zod'

const Jar = z.object({ session: z.string() })
const routes = {
  echo: defineRoute({ method: 'POST', path: '/echo', body: z.string(), responses: { 200: z.string() } }),
  signIn: defineRoute({ method: 'GET', path: '/in', responses: { 204: null } }),
  me: defineRoute({ method: 'GET', path: '/me', cookies: Jar, responses: { 200: z.string() } }),
}

/** The real server says that it has been reached, and with what. */
export async function realServer(request, response) {
  response.writeHead(200, { 'content-type': 'application/json' })
  response.end(JSON.stringify(`real ${Buffer.concat(await request.toArray())}`))
}

const reject = (value) => () => Promise.reject(value)
const teapot = () => new HttpResponse('"tea"', { status: 418 })
const patched = async (request) => `${await (await fetch(bypass(request))).json()}, patched`

function casesAt(origin) {
  const base = `${origin}/api`
  const post = (path = '/api/echo') =>
    fetch(origin + path, { method: 'POST', body: '"hi"', headers: { 'content-type': 'application/json' } })
  const get = (path) => fetch(base + path)
  const echo = (resolver, override, calls = [post], { baseUrl = base, ...options } = {}) => ({
    plain: [http.post(`${baseUrl}/echo`, resolver, options)],
    mock: overrideHandlers(routes, { echo: override }, { baseUrl, onError() {}, ...options }),
    calls,
  })
  const mocked = [() => HttpResponse.json('mocked'), () => ({ status: 200, body: 'mocked' })]
  const under = (baseUrl, ...paths) =>
    echo(
      ...mocked,
      paths.map((path) => () => post(path)),
      { baseUrl },
    )
  const session = (value, httpOnly) => ({
    plain: [
      http.get(`${base}/in`, () => {
        const cookie = `session=${encodeURIComponent(value)}; Path=/${httpOnly ? '; HttpOnly' : ''}`
        return new HttpResponse(null, { status: 204, headers: { 'set-cookie': cookie } })
      }),
      http.get(`${base}/me`, ({ cookies }) => HttpResponse.json(decodeURIComponent(cookies.session))),
    ],
    mock: mockHandlers(
      routes,
      {
        signIn: () => ({ status: 204, cookies: setCookies(Jar, { session: value }, { httpOnly, secure: false }) }),
        me: ({ cookies }) => ({ status: 200, body: cookies.session }),
      },
      { baseUrl: base },
    ),
    calls: [() => get('/in'), () => get('/me'), async () => Response.json(globalThis.document?.cookie ?? '')],
    /** So that the second twin cannot live on the cookie of the first. */
    reset: http.get(`${base}/in`, () => new HttpResponse(null, { headers: { 'set-cookie': 'session=old; Path=/' } })),
  })
  const signIn = async () => Response.json((await get('/in')).headers.getSetCookie()[0].split(';')[0])
  const sendCookie = () => fetch(`${base}/me`, { headers: { cookie: 'other=1; session=a%20b%3B%C3%A9' } })
  const thrower = defineGuard(() => Promise.reject(teapot()))
  return {
    bypass: echo(
      async ({ request }) => HttpResponse.json(await patched(request)),
      async ({ context }) => ({ status: 200, body: await patched(context.request) }),
    ),
    'reading the request': echo(
      async ({ request }) => HttpResponse.json(await request.json()),
      async ({ context }) => ({ status: 200, body: await context.request.json() }),
    ),
    passthrough: echo(passthrough, passthrough),
    'no answer': echo(
      () => {},
      () => {},
    ),
    'a thrown response': echo(reject(teapot()), reject(teapot())),
    'a response that a guard throws': echo(reject(teapot()), guarded(routes.echo, [thrower], mocked[1])),
    'a response behind a guard': echo(teapot, guarded(routes.echo, [defineGuard(() => {})], teapot)),
    'a network error': echo(
      () => HttpResponse.error(),
      () => HttpResponse.error(),
    ),
    once: echo(...mocked, [post, post], { once: true }),
    'a wildcard for the origin': under('*/api', '/api/echo', '/v1/api/echo', '/api/api/echo', '/apis/echo'),
    'a wildcard alone': under('*', '/echo', '/a/b/echo', '/other'),
    'a wildcard for the port': under('http://127.0.0.1:*', '/echo', '/other'),
    'a param': under(`${origin}/:tenant/api`, '/acme/api/echo', '/api/echo'),
    // Only in a browser does msw keep cookies.
    ...(globalThis.document
      ? { 'a cookie': session('a b;é', false), 'an HttpOnly cookie': session('c=d e', true) }
      : { 'a cookie': { ...session('a b;é', false), calls: [signIn, sendCookie] } }),
  }
}

const outcomeOf = (call) =>
  call().then(
    async (response) => `${response.status} ${response.statusText} ${await response.text()}`,
    () => 'network error',
  )

/** What each twin of each case answers. `msw` is a server or a worker that has been started. */
export async function runTwins(msw, origin) {
  const outcomes = { plain: {}, mock: {} }
  for (const [name, twins] of Object.entries(casesAt(origin)))
    for (const twin of ['plain', 'mock']) {
      if (twins.reset) {
        msw.resetHandlers(twins.reset)
        await twins.calls[0]()
      }
      msw.resetHandlers(...twins[twin])
      outcomes[twin][name] = []
      for (const call of twins.calls) outcomes[twin][name].push(await outcomeOf(call))
    }
  return outcomes
}
