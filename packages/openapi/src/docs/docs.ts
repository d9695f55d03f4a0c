import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { binary, defineRoute } from '@routelock/contracts'
import { implement, type Service } from '@routelock/server-adapter'
import { pageFor, policyFor } from './page.ts'

export interface DocsOptions {
  /** Where the page is. The document is `openapi.json` below it. The default is `/docs`. */
  path?: string | undefined
}

interface Served {
  type: string
  read(): Uint8Array | Promise<Uint8Array>
  headers: Record<string, string>
}

const HTML = 'text/html; charset=utf-8'
const SCRIPT = 'text/javascript; charset=utf-8'

const VIEWER_FILES = {
  'swagger-ui.css': 'text/css; charset=utf-8',
  'swagger-ui-bundle.js': SCRIPT,
  'oauth2-redirect.html': HTML,
  'oauth2-redirect.js': SCRIPT,
}

function viewerFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'))
  } catch (cause) {
    const advice = 'Run `npm install swagger-ui-dist`, and keep @routelock/openapi out of any bundle.'
    throw new Error(`docsService cannot find the files of its viewer. ${advice}`, { cause })
  }
}

function fromText(type: string, text: string, headers = {}): Served {
  const bytes = new TextEncoder().encode(text)
  return { type, read: () => bytes, headers: { 'cache-control': 'no-cache', ...headers } }
}

/** All that is served, by its path. */
function filesFor(document: object, path: string): Record<string, Served> {
  const folder = viewerFolder()
  const below = (name: string) => `${path.replace(/\/$/, '')}/${name}`
  const viewer = Object.entries(VIEWER_FILES).map(([name, type]): [string, Served] => [
    below(name),
    { type, read: () => readFile(join(folder, name)), headers: { 'cache-control': 'max-age=3600' } },
  ])
  const title = `${Object(document).info?.title ?? 'API'}`
  return {
    [path]: fromText(HTML, pageFor(title), { 'content-security-policy': policyFor(document) }),
    [below('openapi.json')]: fromText('application/json', JSON.stringify(document)),
    ...Object.fromEntries(viewer),
  }
}

/**
 * A service with an OpenAPI document, and a page to read and try it. It needs the `swagger-ui-dist` package.
 * @example app.use(toExpressMiddleware(docsService(await toOpenApi(routes), { path: '/docs' })))
 */
export function docsService(document: object, { path = '/docs' }: DocsOptions = {}): Service {
  if (typeof Object(document).openapi !== 'string')
    throw new TypeError('docsService needs an OpenAPI document, such as the one that `await toOpenApi(routes)` gives')
  const files = Object.entries(filesFor(document, path))
  const routeFor = (path: string) => defineRoute({ method: 'GET', path, responses: { 200: binary() } })
  const handlerFor =
    ({ type, read, headers }: Served) =>
    async () => ({
      status: 200 as const,
      body: await read(),
      headers: { 'content-type': type, 'x-content-type-options': 'nosniff', ...headers },
    })
  return implement(
    Object.fromEntries(files.map(([path]) => [path, routeFor(path)])),
    Object.fromEntries(files.map(([path, file]) => [path, handlerFor(file)])),
  )
}
