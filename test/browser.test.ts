import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { form, multipart, response, sse } from '@routelock/contracts'
import { toOpenApi } from '@routelock/openapi'
import { docsService } from '@routelock/openapi/docs'
import { implement, setCookies } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import * as contracts from '@tracker/contracts'
import { buildSync } from 'esbuild'
import { build, preview } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { startTracker } from '../examples/tracker/api/src/server.ts'
import { executablePath, launch } from './support/chromium.ts'
import { ROOT, scratch } from './support/cli.ts'
import { realServer } from './support/msw-twins.ts'
import { get, post } from './support/routes.ts'
import { listen } from './support/servers.ts'

const CSP = "default-src 'self'; img-src 'self' data:"
const TITLES = [
  'Plan the roadmap',
  'Audit the sign-in page',
  'Upgrade the database',
  'Translate the help pages',
  'Speed up the export',
  'Write the release notes',
  'Fix the date picker',
  'Tidy the settings page',
]

describe.skipIf(!executablePath)('in Chromium', () => {
  let browser
  beforeAll(async () => {
    browser = await launch()
  })
  afterAll(() => browser?.close())

  async function open(url) {
    const context = await browser.newContext({ viewport: { width: 1040, height: 720 } })
    onTestFinished(() => context.close())
    const page = await context.newPage()
    const errors = []
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.exposeFunction('reportViolation', (directive) => errors.push(directive))
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => reportViolation(event.violatedDirective)),
    )
    await page.goto(url)
    const see = async (text, shot = undefined) => {
      await page.getByText(text).first().waitFor({ timeout: 15_000 })
      if (shot && process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${shot}.png`) })
    }
    return { page, context, errors, see, click: (name) => page.getByRole('button', { name }).click() }
  }

  test("the tracker's reference sends a request, and contacts no other host", async () => {
    const tracker = await startTracker()
    onTestFinished(() => tracker.close())
    const { page, errors, see, click } = await open(`${tracker.url}/docs`)
    await see('Sign in', 'reference')
    await see('An issue was opened')
    await page.getByText('Sign in').click()
    await click('Try it out')
    await page.locator('textarea').fill('{"username": "demo", "password": "demo"}')
    await click('Execute')
    const answer = page.locator('.live-responses-table')
    await answer.getByText('refreshToken').waitFor()
    await answer.scrollIntoViewIfNeeded()
    await see('Server response', 'reference-answer')
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin),
    )
    expect([new Set(fetched), errors]).toEqual([new Set([new URL(tracker.url).origin]), []])
  })

  test('in the reference, titles and descriptions stay text', async () => {
    const text = (place) => `${place} </title></script><img src=x onerror="document.title=1"> **a** ![b](/b.png) &amp;`
    const body = z.object({ field: z.string().describe(text('field')) })
    const route = post({
      summary: text('summary'),
      description: text('operation'),
      body,
      responses: { 204: response({ description: text('response') }) },
    })
    const document = await toOpenApi({ route }, { title: text('title'), description: text('info') })
    const { page, errors, see } = await open(`${await listen(toNodeListener(docsService(document)))}/docs`)
    await page.getByText(text('summary')).click()
    await page.getByRole('tab', { name: 'Schema' }).first().click()
    await page.getByRole('button', { name: 'Expand all' }).first().click()
    for (const place of ['title', 'info', 'operation', 'response', 'field']) await see(text(place))
    expect([await page.title(), await page.locator('img').count(), errors]).toEqual([text('title'), 0, []])
  })

  /** Builds the app and serves it under a Content-Security-Policy that forbids `eval`. */
  async function openApp(mode, proxy = {}) {
    const config = {
      root: join(ROOT, 'examples/tracker/web'),
      mode,
      logLevel: 'error',
      build: { outDir: scratch().path, emptyOutDir: true },
    }
    await build(config)
    const server = await preview({
      ...config,
      preview: { host: '127.0.0.1', port: 0, proxy, headers: { 'content-security-policy': CSP } },
    })
    onTestFinished(() => server.close())
    return open(server.resolvedUrls.local[0])
  }

  async function doTheDaysWork({ page, see, click }, name) {
    const add = (title) =>
      page
        .getByLabel('Title')
        .fill(title)
        .then(() => click('Add issue'))
    await click('Sign in')
    await see('Live')
    await expect.poll(() => page.locator('.issue').count()).toBe(6)
    await click('Show more')
    await expect.poll(() => page.locator('.issue').count()).toBeGreaterThan(6)

    await add('No')
    await see('Use at least 3 characters')
    expect(await page.locator('#title-problem').textContent()).toBe('Use at least 3 characters')
    await page.getByLabel('Due', { exact: true }).fill('2027-03-01')
    await add('Ship the beta')
    await see('Ship the beta was created')
    await see('Due Mar 1, 2027')
    await page
      .locator('.issue input[type=file]')
      .first()
      .setInputFiles({ name: 'plän.txt', mimeType: 'text/plain', buffer: Buffer.alloc(3000) })
    await see('plän.txt 3 kB')
    await page.locator('.issue input[type=checkbox]').nth(2).click()
    await expect.poll(() => page.getByText('was updated').count()).toBe(2)
    await add('Ship the beta')
    await see('An issue with this title exists', name)
  }

  test('an old build lists an issue whose state it does not know', async () => {
    const Later = contracts.Issue.extend({ state: z.enum(['open', 'closed', 'archived']) })
    const listIssues = {
      ...contracts.listIssues,
      security: [],
      responses: { 200: z.object({ items: z.array(Later), next: z.null() }) },
    }
    const issue = {
      id: 1,
      title: 'Retire the fax',
      state: 'archived',
      reporter: 'demo',
      due: null,
      createdAt: new Date(),
      attachments: [],
    }
    const handlers = {
      signIn: () => ({ status: 201, body: { accessToken: 'a', refreshToken: 'b' } }),
      listIssues: () => ({ status: 200, body: { items: [issue], next: null } }),
    }
    const later = implement({ signIn: contracts.signIn, listIssues }, handlers)
    const { page, errors, see, click } = await openApp('production', {
      '/api': await listen(toNodeListener(later, { basePath: '/api' })),
    })
    await click('Sign in')
    await see('Retire the fax', 'unknown-state')
    expect([await page.locator('.issue .badge').textContent(), errors]).toEqual(['archived', []])
  })

  test('the app works against the real API', async () => {
    let skipped = 0
    const tracker = await startTracker({ now: () => Date.now() + skipped })
    onTestFinished(tracker.close)
    for (const title of TITLES) tracker.store.create(title, null, 'demo')
    const app = await openApp('production', { '/api': new URL(tracker.url).origin })
    const { page, context, see, click } = app
    await page.getByLabel('Password').fill('wrong')
    await click('Sign in')
    await see('Wrong username or password', 'sign-in')
    await page.getByLabel('Password').fill('demo')
    await doTheDaysWork(app, 'api')

    // From here on the access token has expired, so each step also needs the refresh to work.
    skipped = 3_600_000
    const [download] = await Promise.all([page.waitForEvent('download'), click('plän.txt')])
    expect(download.suggestedFilename()).toBe('plän.txt')

    const devtools = await context.newCDPSession(page)
    const throttle = (uploadThroughput) =>
      devtools.send('Network.emulateNetworkConditions', {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      })
    await throttle(500_000)
    await page
      .locator('.issue input[type=file]')
      .nth(1)
      .setInputFiles({ name: 'big.bin', mimeType: 'application/octet-stream', buffer: Buffer.alloc(1_500_000) })
    await page.waitForFunction(
      () => document.querySelector('progress')?.value > 0.2 && document.querySelector('progress').value < 1,
    )
    await see('Attach', 'upload')
    await see('big.bin 1500 kB')
    await throttle(-1)

    await context.setOffline(true)
    await see('You are offline', 'offline')
    await context.setOffline(false)
    await page.getByText('You are offline').waitFor({ state: 'hidden' })

    // Whoever uses the refresh token first ends this session.
    await page.route('**/sessions/refresh', async (route) => {
      await route.fetch()
      await route.continue()
    })
    skipped *= 2
    // A request in the background may have been refused first, and then the box is gone.
    await page.evaluate(() => document.querySelector('.issue input[type=checkbox]')?.click())
    await see('Your session has ended', 'expired')
    expect(app.errors).toEqual([])
  }, 120_000)

  test('the app works against the mocks', async () => {
    const app = await openApp('mock')
    await doTheDaysWork(app, 'mock')
    expect(app.errors).toEqual([])
  }, 120_000)

  /** Opens a page that has a module's exports as `bundle`, before a server that says when it is reached. */
  async function openWith(contents) {
    const options = {
      bundle: true,
      write: false,
      logLevel: 'error',
      globalName: 'bundle',
      define: { 'process.env.NODE_ENV': '"test"' },
    }
    const script = buildSync({ ...options, stdin: { contents, resolveDir: ROOT } }).outputFiles[0].text
    const files = {
      '/': ['text/html', '<meta charset=utf-8><script src=/bundle.js></script>'],
      '/bundle.js': ['text/javascript', script],
      '/mockServiceWorker.js': [
        'text/javascript',
        readFileSync(join(ROOT, 'node_modules/msw/lib/mockServiceWorker.js')),
      ],
    }
    return open(
      await listen((request, response) => {
        const [type, content] = files[request.url] ?? []
        return type ? response.setHeader('content-type', type).end(content) : realServer(request, response)
      }),
    )
  }

  test('a mock answers as a plain msw handler does', async () => {
    const { page } = await openWith("export * from 'msw/browser'; export * from './test/support/msw-twins.ts'")
    const { plain, mock } = await page.evaluate(async () => {
      const worker = bundle.setupWorker()
      await worker.start({ quiet: true })
      return bundle.runTwins(worker, location.origin)
    })
    expect(mock).toEqual(plain)
    expect(mock['a cookie'].slice(1)).toEqual(['200 OK "a b;é"', '200  "session=a%20b%3B%C3%A9"'])
  })

  test('a query is retried as often as a plain one, whether it is observed or prefetched', async () => {
    const { page } = await openWith(`export * from '@tanstack/query-core'; export * from '@routelock/client'
      export * from '@routelock/client/query'; export { default as wretch } from 'wretch'; export * from './test/support/routes.ts'`)
    const counts = await page.evaluate(async () => {
      const { QueryClient, QueryObserver, createClient, get, queryOptions, wretch } = bundle
      let calls = 0
      const http = wretch().fetchPolyfill(async () => ++calls && new Response(null, { status: 503 }))
      const api = createClient(http, { me: get() })
      const plain = () => ({ queryKey: ['plain'], queryFn: () => api.me().orThrow() })
      const counts = []
      for (const make of [plain, () => queryOptions(api.me)]) {
        const cache = new QueryClient({ defaultOptions: { queries: { retryDelay: 0 } } })
        const observed = () =>
          new Promise((resolve) => new QueryObserver(cache, make()).subscribe(({ isError }) => isError && resolve()))
        const prefetched = () => cache.prefetchQuery(make())
        for (const use of [prefetched, observed, () => cache.invalidateQueries(), prefetched]) {
          calls = 0
          await use()
          counts.push(calls)
        }
      }
      return counts
    })
    expect(counts).toEqual([1, 4, 4, 1, 1, 4, 4, 1])
  })

  test.each([form, multipart])("a page's own %o post and EventSource work", async (kind) => {
    const fields = z.object({ title: z.string(), count: z.int().optional(), on: z.boolean(), off: z.boolean() })
    const body = kind(kind === form ? fields : fields.extend({ file: z.file().optional() }))
    const posted = Promise.withResolvers()
    const service = implement(
      {
        save: post({ path: '/save', body }),
        feed: get({ path: '/feed', responses: { 200: sse({ tick: z.date() }) } }),
      },
      {
        save: ({ body }) => posted.resolve(body) ?? { status: 204 },
        feed: () => ({ status: 200, body: [{ event: 'tick', id: '1', data: new Date(0) }] }),
      },
    )
    const html = `<meta charset=utf-8><form method=post action=/save enctype=${body.contentType}><input name=title value=é><input name=count type=number>
      <input name=on type=checkbox checked><input name=off type=checkbox><input name=file type=file><button>Save</button></form>`
    const listener = toNodeListener(service)
    const { page, click } = await open(
      await listen((request, response) =>
        request.url === '/' ? response.setHeader('content-type', 'text/html').end(html) : listener(request, response),
      ),
    )
    const event = await page.evaluate(
      () =>
        new Promise((resolve) =>
          new EventSource('/feed').addEventListener('tick', ({ data, lastEventId }) => resolve([data, lastEventId])),
        ),
    )
    expect(event).toEqual(['"1970-01-01T00:00:00.000Z"', '1'])
    await click('Save')
    expect(await posted.promise).toEqual({ title: 'é', on: true, off: false })
  })

  test('a page on another origin can call with cors, with its cookies, and no other page can', async () => {
    const Cookies = z.object({ session: z.string().optional() })
    const save = post({
      method: 'PUT',
      headers: z.object({ 'if-match': z.string() }),
      cookies: Cookies,
      body: z.int(),
      responses: { 200: response({ body: z.string(), headers: z.object({ etag: z.string() }) }) },
    })
    const handler = vi.fn(({ cookies: { session } }) => ({
      status: 200,
      body: session ?? 'nobody',
      headers: { etag: '"1"' },
      cookies: setCookies(Cookies, { session: session ? null : 'ann é' }),
    }))
    const blank = (_, answer) => answer.setHeader('content-type', 'text/html').end()
    const [allowed, other] = [await listen(blank), await listen(blank)]
    const cors = { origin: [allowed], credentials: true }
    const api = await listen(toNodeListener(implement({ save }, { save: handler }), { cors }))
    async function call([url, body]) {
      const headers = { 'if-match': '*', 'content-type': 'application/json' }
      const answer = await fetch(url, { method: 'PUT', headers, body, credentials: 'include' }).catch(() => {})
      return answer?.ok ? [answer.headers.get('etag'), await answer.json()] : answer?.status
    }

    const { page } = await open(allowed)
    for (const user of ['nobody', 'ann é', 'nobody'])
      expect(await page.evaluate(call, [api, '1'])).toEqual(['"1"', user])
    expect(await page.evaluate(call, [api, '"a"'])).toBe(400)
    await page.goto(other)
    expect(await page.evaluate(call, [api, '1'])).toBeUndefined()
    expect(handler).toHaveBeenCalledTimes(3)
  })
})
