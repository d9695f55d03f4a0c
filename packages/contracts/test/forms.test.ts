// What browsers and form libraries send, and what a form cannot hold.
import { send } from '@routelock/client'
import { asJson, binary, form, media, multipart } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { post } from '../../../test/support/routes.ts'
import { record } from '../../../test/support/servers.ts'

const image = z.file().mime('image/png')
const untouched = new File([], '', { type: 'application/octet-stream' })
const picked = new File(['x'], 'a.png', { type: 'image/png' })

/** The first input is untouched. Node's `FormData` would leave out the empty file name that a browser sends. */
function browsersPost(names) {
  const files = names.map((name, index) =>
    index
      ? `"${name}"; filename="a.png"\r\nContent-Type: image/png\r\n\r\nx`
      : `"${name}"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n`,
  )
  const parts = ['"n"\r\n\r\n1', ...files].map((part) => `--b\r\nContent-Disposition: form-data; name=${part}\r\n`)
  return {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
    body: `${parts.join('')}--b--\r\n`,
  }
}

const named = (body) => JSON.stringify(body, (_, value) => (value instanceof File ? value.name : value))

test.each([
  [image.optional(), untouched, ['a'], '{"n":"1"}'],
  [image.nullable(), untouched, ['a'], '{"n":"1","a":null}'],
  [image, untouched, ['a'], undefined],
  [z.array(image), [untouched], ['a'], '{"n":"1","a":[]}'],
  [z.array(image), [untouched, picked], ['a', 'a'], '{"n":"1","a":["a.png"]}'],
  [z.array(image).min(1).optional(), [untouched], ['a'], '{"n":"1"}'],
  [z.object({ b: image }).optional(), { b: untouched }, ['a[b]'], '{"n":"1"}'],
  [z.record(z.string(), image), { b: untouched }, ['a[b]'], '{"n":"1","a":{}}'],
])(
  'the file of an untouched input is absent to the client, as it is to the server (%#)',
  async (a, value, names, got) => {
    const { call, raw, seen } = await record('node', post({ body: multipart(z.object({ n: z.string(), a })) }))
    const byBrowser = await raw('/', browsersPost(names))
    const byClient = await call({ body: { n: '1', a: value } })
    expect([byBrowser.status, byClient.status]).toEqual(got ? [204, 204] : [400, 'invalid-request'])
    expect(seen.map((input) => named(input.body))).toEqual(got ? [got, got] : [])
  },
)

const Share = z.object({
  share: z.array(z.object({ id: z.int(), tags: z.array(z.string()).optional() })).optional(),
  owner: z.object({ name: z.string() }).optional(),
  'owner.id': z.int().optional(),
  labels: z.record(z.string(), z.int()).optional(),
  go: z.string().optional(),
})

test.each([
  ['share[0][id]=1&share[1][id]=2', { share: [{ id: 1 }, { id: 2 }] }],
  ['share[0].id=1', 400],
  ['share[0][id]=1&share[0].tags[0]=a', 400],
  ['share.0.id=1', 400],
  ['owner.name=Ann', 400],
  ['owner.id=1', { 'owner.id': 1 }],
  ['labels[a.b]=1', { labels: { 'a.b': 1 } }],
  ['go=a&go.x=1&other[0].id=1&other[=1', { go: 'a' }],
  ['share[0]id=1', 400],
  ['share[0=1', 400],
  ['owner.=1', 400],
])('%s is read or refused, in a query and in a form', async (text, expected) => {
  const { raw, last } = await record('node', post({ query: Share, body: form(Share) }))
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const inQuery = await raw(`/?${text}`, { method: 'POST', headers, body: 'go=b' })
  expect(last()?.query ?? inQuery.status).toEqual(expected)
  const inForm = await raw('/', { method: 'POST', headers, body: text })
  expect(inForm.status === 204 ? last().body : inForm.status).toEqual(expected)
})

test('a loose object keeps a key with a dot as the client wrote it', async () => {
  const { call, last } = await record('node', post({ query: Share.loose() }))
  await call({ query: { 'owner.age': '3' } })
  expect(last().query).toEqual({ 'owner.age': '3' })
})

test('a field of a form that is optional and nullable gets a warning, unless it travels as JSON', () => {
  const note = z.string().nullish()
  const Patch = z.object({ note, inner: z.object({ note }), json: asJson(note), whole: asJson(z.object({ note })) })
  const Sound = z.object({ a: z.string().nullable(), b: z.string().optional() })
  const placesIn = (body) => {
    const warnings = []
    implement({ route: post({ body }) }, { route() {} }, { onWarning: (warning) => warnings.push(warning) })
    return warnings.map((warning) => /: (body.*) optional and nullable/.exec(warning)[1])
  }
  for (const kind of [form, multipart]) expect(placesIn(kind(Patch))).toEqual(['body.note and body.inner.note are'])
  const Many = z.object(Object.fromEntries([...'abcdefg'].map((key) => [key, note])))
  expect(placesIn(media({ form: form(Many), parts: multipart(Many) }))).toEqual([
    'body.a, body.b, body.c and 4 more fields are',
  ])
  expect([placesIn(Patch), placesIn(form(Sound))]).toEqual([[], []])
})

test('half of a surrogate pair is refused in a file name and in a path, as it is in a field', async () => {
  const { call, seen } = await record('node', post({ body: binary() }))
  expect(await call({ body: { data: new Blob(['x']), name: 'a\ud800' } })).toMatchObject({
    status: 'invalid-request',
    issues: [{ path: ['name'] }],
  })
  expect(seen).toEqual([])
  for (const parts of [{ path: '/\ud800' }, { pathSuffix: '?a=\udc00' }])
    await expect(async () => send(wretch(''), post(parts))).rejects.toThrow('path must be well-formed text')
})

test('a multipart field whose name would arrive as another is refused', async () => {
  const { call } = await record('node', post({ body: multipart(z.record(z.string(), z.string())) }))
  expect((await call({ body: { 'a"%20': 'b' } })).status).toBe(204)
  expect(await call({ body: { 'p%22': 'b' } })).toMatchObject({
    status: 'invalid-request',
    issues: [{ code: 'unwritable' }],
  })
})
