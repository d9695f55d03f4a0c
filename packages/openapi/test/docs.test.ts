import { readFileSync } from 'node:fs'
import { toOpenApi } from '@routelock/openapi'
import { docsService } from '@routelock/openapi/docs'
import { expect, test } from 'vitest'
import { adapterNames, adapters, listenFor, raw } from '../../../test/support/servers.ts'
import * as routes from './contracts.ts'

const open = async (adapter, service) => `${await listenFor(adapter)(await adapters[adapter](service))}/api`

test.each(adapterNames)('%s serves the page, the document and the files of the installed viewer', async (adapter) => {
  const document = await toOpenApi(routes)
  const url = await open(adapter, docsService(document))
  const style = readFileSync(new URL('../node_modules/swagger-ui-dist/swagger-ui.css', import.meta.url), 'utf8')
  expect((await raw(url, '/docs')).headers['content-type']).toBe('text/html; charset=utf-8')
  expect((await raw(url, '/docs/openapi.json')).json).toEqual(document)
  expect((await raw(url, '/docs/swagger-ui.css')).text).toBe(style)
  for (const path of ['package.json', '..%2Fpackage.json']) expect((await raw(url, `/docs/${path}`)).status).toBe(404)
})

test("the page may connect to the document's servers alone", async () => {
  const servers = ['/api', 'https://user@api.example.com:8443/v1', "https://a; script-src 'unsafe-inline'"]
  const url = await open('node', docsService(await toOpenApi(routes, { servers }), { path: '/' }))
  expect((await raw(url, '/')).headers['content-security-policy']).toContain(
    "connect-src 'self' https://api.example.com:8443; base-uri",
  )
})

test('a promise of a document is refused', () => {
  expect(() => docsService(toOpenApi(routes))).toThrow('await toOpenApi')
})
