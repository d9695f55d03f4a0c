import { defineVersion, multipart } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, record, serve } from '../../../../test/support/servers.ts'

const march = defineVersion('2027-03-01')
const headers = { 'content-type': 'multipart/form-data; boundary=edge' }
const head = (name, filename = 'a.bin') =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"${filename && `; filename="${filename}"`}\r\n\r\n`
const part = (name, size, filename) => `${head(name, filename)}${'a'.repeat(size)}\r\n`
const END = '--edge--\r\n'
const uploading = (shape) => post({ body: multipart(z.object(shape)) })
const done = () => ({ status: 204 })

/** The body never ends, so only a server that stops reading can answer. */
const unfinished = (text) => ({ method: 'POST', headers, body: (outgoing) => outgoing.write(text) })
const finished = (text) => ({ method: 'POST', headers, body: text + END })

describe.each(adapterNames)('on %s', (adapter) => {
  const small = z.file().max(1000, 'Too heavy')

  test.each([
    ['a file', { a: small }, part('a', 100_000), ['a']],
    ['an optional, nested file', { a: z.object({ b: small.optional() }) }, part('a[b]', 100_000), ['a', 'b']],
    ['a file in a list', { a: z.array(small) }, part('a[]', 10) + part('a[]', 100_000), ['a', 1]],
  ])('%s is refused before it has come whole, with the issue that it would get', async (_, shape, text, path) => {
    const { raw } = await record(adapter, uploading(shape))
    const { status, json } = await raw('/', unfinished(text))
    expect([status, json.issues]).toMatchObject([400, [{ in: 'body', path, code: 'too_big', message: 'Too heavy' }]])
    expect((await raw('/', finished(text.replace(/a{2000,}/, 'a'.repeat(1001))))).json).toEqual(json)
  })

  test('so are too many files, and too much text', async () => {
    const shape = { a: z.array(z.file()).max(2), note: z.string() }
    const { raw } = await record(adapter, uploading(shape), { limits: { body: 80_000 } })
    expect((await raw('/', unfinished(part('a', 30_000).repeat(3)))).json.issues).toMatchObject([{ path: ['a'] }])
    expect((await raw('/', unfinished(part('note', 50_000, '').repeat(2)))).status).toBe(413)
  })

  test("an upload is held to the caller's form, in the caller's names", async () => {
    const upgrade = (file) => new File([file.slice(0, 1000)], file.name)
    const file = march.renamed('scan', march.changed(small, { was: z.file().max(200_000), upgrade }))
    const { raw } = await record(adapter, uploading({ file }))
    expect((await raw('/', finished(part('scan', 200_000)))).status).toBe(204)
    expect((await raw('/', unfinished(part('scan', 210_000)))).json.issues).toMatchObject([{ path: ['scan'] }])
    const today = await raw('/?api-version=2027-03-01', unfinished(part('file', 100_000)))
    expect(today.json.issues).toMatchObject([{ path: ['file'] }])
  })

  test('limits may differ from route to route', async () => {
    const routes = { tight: post({ path: '/tight', body: z.string() }), usual: post({ body: z.string() }) }
    const limits = (route) => (route === routes.tight ? { body: 10 } : undefined)
    const { raw } = await serve(adapter, routes, { tight: done, usual: done }, { limits })
    const sent = jsonPost('"more than ten"')
    expect([(await raw('/tight', sent)).status, (await raw('/', sent)).status]).toEqual([413, 204])
  })
})

async function statusOf(shape, text, cuts = [70_000]) {
  const handle = toFetchHandler(implement({ route: uploading(shape) }, { route: done }))
  const edges = [0, ...cuts.toSorted((a, b) => a - b), text.length]
  const chunks = edges.slice(1).map((end, at) => Buffer.from(text.slice(edges[at], end)))
  const body = ReadableStream.from(chunks.filter(({ length }) => length))
  return (await handle(new Request('http://local/', { method: 'POST', headers, body, duplex: 'half' }))).status
}

test.each([
  ['is not declared', { b: z.file().max(1).optional() }],
  ['has a catch', { a: z.file().max(1).catch(new File([], 'none')) }],
  ['fits another member of a union', { a: z.union([z.file().max(1), z.file().max(100_000)]) }],
  ['is made smaller first', { a: z.preprocess((file) => new File([], file.name), z.file().max(1)) }],
])('a large file that %s is still taken', async (_, shape) => {
  expect(await statusOf(shape, part('a', 100_000) + END)).toBe(204)
})

test('a file of exactly the largest size passes, however the body is cut', async () => {
  const shape = { pad: z.file(), a: z.array(z.file().max(40)).max(2) }
  const tricky = `${head('a')}${'\r\n--edg'.repeat(5).padEnd(40, '\r')}\r\n`
  const text = `${part('pad', 66_000)}${tricky}${part('a', 40)}${END}${part('a', 100)}`
  const cuts = fc.array(fc.integer({ min: 66_000, max: text.length }), { maxLength: 60, size: 'max' })
  await fc.assert(
    fc.asyncProperty(cuts, async (at) => (await statusOf(shape, text, at)) === 204),
    { seed: 1, numRuns: 100 },
  )
})
