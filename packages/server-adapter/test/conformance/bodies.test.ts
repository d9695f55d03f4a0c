import { createReadStream } from 'node:fs'
import { progress } from '@routelock/client/progress'
import { binary, form, multipart, text } from '@routelock/contracts'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, fetchAt, record, serve } from '../../../../test/support/servers.ts'

const Fields = z.object({
  title: z.string(),
  count: z.int().optional(),
  email: z.email().optional(),
  urgent: z.boolean(),
  tags: z.array(z.string()),
  where: z.object({ at: z.date() }).optional(),
})
const fields = {
  title: 'a "b"\nc\r\n&=é😀',
  count: 2,
  email: undefined,
  urgent: true,
  tags: ['x'],
  where: { at: new Date(5) },
}

describe.each(adapterNames)('bodies on %s', (adapter) => {
  const echo = async (kind) =>
    (
      await serve(
        adapter,
        { echo: post({ body: kind, responses: { 200: kind } }) },
        { echo: ({ body }) => ({ status: 200, body }) },
      )
    ).api.echo

  test('text goes there and back', async () => {
    const call = await echo(text({ contentType: 'text/csv', schema: z.string().max(9) }))
    for (const body of ['a,é\r\n', '', '\ufeffa']) expect(await call({ body }).orThrow()).toBe(body)
    expect((await call({ body: 'x'.repeat(10) })).status).toBe('invalid-request')
  })

  test.each([form, multipart])('%o fields go there and back', async (kind) => {
    const call = await echo(kind(Fields))
    expect(await call({ body: fields }).orThrow()).toEqual(fields)
  })

  test('files keep their names, types and bytes', async () => {
    const { call, last } = await record(adapter, post({ body: multipart(z.object({ files: z.array(z.file()) })) }))
    const names = ['ré"su\\mé;\n\u2028 100%.png', 'b.txt']
    await call({
      body: { files: [new File([new Uint8Array([0, 255])], names[0], { type: 'image/png' }), new File([], names[1])] },
    }).orThrow()
    const { files } = last().body
    expect(files.map(({ name, type, size }) => [name, type, size])).toEqual([
      [names[0], 'image/png', 2],
      [names[1], 'application/octet-stream', 0],
    ])
    expect(await files[0].bytes()).toEqual(new Uint8Array([0, 255]))
  })

  test("a file's size and type limits hold on the server", async () => {
    const { url } = await record(
      adapter,
      post({ body: multipart(z.object({ file: z.file().max(3).mime('image/png') })) }),
    )
    for (const file of [
      new File(['1234'], 'a', { type: 'image/png' }),
      new File(['1'], 'a', { type: 'text/html' }),
      'text',
    ]) {
      const body = new FormData()
      body.set('file', file)
      expect((await (await fetchAt(url, { method: 'POST', body })).json()).issues[0]).toMatchObject({
        in: 'body',
        path: ['file'],
      })
    }
  })

  test("a browser's own form post is understood", async () => {
    const urlEncoded = await record(adapter, post({ body: form(Fields) }))
    await fetchAt(urlEncoded.url, { method: 'POST', body: new URLSearchParams('title=&count=&email=&urgent=on') })
    expect(urlEncoded.last().body).toEqual({ title: '', urgent: true, tags: [] })

    const parts = await record(adapter, post({ body: multipart(Fields.extend({ file: z.file().optional() })) }))
    const part = (head, value) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${value}\r\n`
    const body = `${part('name="title"', 'a')}${part('name="email"', '')}${part('name="file"; filename=""\r\nContent-Type: application/octet-stream', '')}--b--\r\n`
    const headers = { 'content-type': 'multipart/form-data; boundary=b' }
    await parts.raw('/', { method: 'POST', headers, body })
    expect(parts.last().body).toEqual({ title: 'a', urgent: false, tags: [] })
    expect(
      (await parts.raw('/', { method: 'POST', headers, body: body.slice(0, -9) })).json.issues[0].message,
    ).toContain('not valid multipart')
  })

  test('a boundary may have 70 characters, and no more', async () => {
    const { raw } = await record(adapter, post({ body: multipart(z.object({})) }))
    const answerTo = (boundary) =>
      raw('/', {
        method: 'POST',
        headers: { 'content-type': `multipart/form-data; boundary=${boundary}` },
        body: `--${boundary}--`,
      })
    expect((await answerTo('b'.repeat(70))).status).toBe(204)
    expect((await answerTo('b'.repeat(71))).json.issues[0].message).toBe('The boundary is longer than 70 characters')
  })

  test('a form in a declared charset is understood', async () => {
    const { raw, last } = await record(adapter, post({ body: form(z.object({ name: z.string() })) }))
    const { status } = await raw('/', {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded; charset=ISO-8859-1' },
      body: 'name=Zo%EB',
    })
    // The parser of Express 4 takes UTF-8 alone, and its refusal stands.
    const expected = adapter === 'express 4 with parsers' ? [415, undefined] : [204, { name: 'Zoë' }]
    expect([status, last()?.body]).toEqual(expected)
  })

  test('binary goes there and back with its name and type, from any source', async () => {
    const call = await echo(binary())
    const data = new Uint8Array(300_000).map((_, index) => index)
    const name = 'ré"sumé\r\n😀\u2028.pdf'
    const named = await call({ body: new File([data], name, { type: 'application/pdf' }) }).orThrow()
    expect(named).toMatchObject({ name, type: 'application/pdf', size: data.length })
    expect(Buffer.compare(await named.bytes(), data)).toBe(0)
    await expect(named.bytes()).rejects.toThrow('only once')
    const generated = async function* () {
      yield data
    }
    for (const body of [data, data.buffer, new Blob([data]).stream(), generated(), { data }])
      expect(Buffer.compare(await (await call({ body }).orThrow()).bytes(), data)).toBe(0)
  })

  test('a download that cannot start is a 500, and one that falls short is no clean end', async () => {
    const bodies = [() => createReadStream('/no/such/file'), () => ({ data: new Blob(['abc']).stream(), size: 10 })]
    const { api, errors } = await serve(
      adapter,
      { file: get({ responses: { 200: binary() } }) },
      { file: () => ({ status: 200, body: bodies.shift()() }) },
    )
    expect((await api.file()).response.status).toBe(500)
    await expect(
      api
        .file()
        .orThrow()
        .then((body) => body.bytes()),
    ).rejects.toMatchObject({ status: 'network' })
    await vi.waitFor(() =>
      expect(errors.map(({ message }) => message)).toEqual([
        expect.stringContaining('ENOENT'),
        expect.stringContaining('stated size'),
      ]),
    )
  })

  test('progress is reported both ways', async () => {
    const call = await echo(binary())
    const steps = { upload: [], download: [] }
    const options = progress({
      upload: (step) => steps.upload.push(step),
      download: (step) => steps.download.push(step),
    })
    await (await call({ body: new Uint8Array(300_000) }, options).orThrow()).blob()
    for (const reported of Object.values(steps)) {
      expect(reported[0].loaded).toBeLessThan(300_000)
      expect(reported.at(-1)).toEqual({ loaded: 300_000, total: 300_000 })
    }
  })
})
