import {
  binary,
  defineGroup,
  defineRoute,
  defineVersion,
  defineWebhook,
  form,
  media,
  multipart,
  ndjson,
  optionalBody,
  response,
  sse,
  text,
  tolerant,
} from '@routelock/contracts'
import { defineGuard, guarded } from '@routelock/server-adapter'
import { toTools } from '@routelock/tools'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { listen, record, serve } from '../../../test/support/servers.ts'

const route = (fields?) => defineRoute({ method: 'POST', path: '/', responses: { 204: null }, ...fields })
const toolOf = (fields, http = wretch(), options?) => toTools(http, { tool: route(fields) }, options).tool

/** A tool whose server records what its handler gets. */
async function recorded(fields, instance = (http) => http, options?) {
  const own = route(fields)
  const { url, last, seen } = await record('node', own)
  return { ...toTools(instance(wretch(url)), { own }, options).own, last, seen }
}

/** An instance for a server that keeps to no contract. */
const answering = async (status, body, type = 'application/json') =>
  wretch(await listen((request, response) => response.writeHead(status, { 'content-type': type }).end(body(request))))

describe('toTools', () => {
  test('names each route by its keys, and passes over all else', () => {
    const march = defineVersion('2027-03-01')
    const module = { a: { b: route() }, old: route({ until: march }), march, hook: defineWebhook({ body: z.int() }) }
    expect(Object.keys(toTools(wretch(), module))).toEqual(['a_b'])
  })

  test.each([
    [{ 'a b': route() }, 'cannot be a tool named "a b"'],
    [{ ['a'.repeat(65)]: route() }, '1 to 64'],
    [{ a_b: route(), a: { b: route() } }, 'Routes a_b and a.b would both be the tool a_b'],
    [route(), 'takes routes by name'],
    [
      { feed: route({ responses: { 200: sse({ a: z.int() }) } }) },
      'feed cannot be a tool: its 200 response is a stream',
    ],
    [{ rows: route({ responses: { 200: media({ a: z.int(), b: ndjson(z.int()) }) } }) }, 'rows cannot be a tool'],
    [{ file: route({ responses: { 200: binary() } }) }, 'file cannot be a tool: its 200 response has a file'],
    [
      { up: route({ body: multipart(z.object({ a: z.array(z.file()) })) }) },
      'up cannot be a tool: its body has a file',
    ],
    [{ lean: { ...route(), '~wire'() {} } }, 'it is compiled, and has no schemas. Import the original contracts'],
  ])('refuses %#', (routes, words) => {
    expect(() => toTools(wretch(), routes)).toThrow(words)
  })

  test('takes from a method only the hints that follow from it', () => {
    const hints = ['GET', 'PUT', 'DELETE', 'POST', 'PATCH'].map((method) => toolOf({ method }).annotations)
    expect(hints).toEqual([{ readOnlyHint: true }, { idempotentHint: true }, { idempotentHint: true }, {}, {}])
  })
})

describe('the input', () => {
  test('has the descriptions, no keyword of its own, and a reference only where it recurses', () => {
    const Id = z.bigint().meta({ id: 'ToolId' })
    const Tree = z.object({ id: Id, kids: z.lazy(() => z.array(Tree)) })
    const { description, inputSchema } = toolOf({
      summary: 'Plant',
      description: 'A tree.',
      query: z.object({ at: z.date().optional().describe('When'), id: Id.optional() }),
      headers: z.object({ 'x-n': z.number() }),
      body: Tree,
    })
    const id = { type: 'string', pattern: expect.any(String) }
    const tree = { $ref: '#/$defs/Recursive' }
    expect(description).toBe('Plant\n\nA tree.')
    expect(inputSchema).toEqual({
      type: 'object',
      properties: {
        query: { type: 'object', properties: { at: { type: 'string', format: 'date-time', description: 'When' }, id } },
        headers: { type: 'object', properties: { 'x-n': { type: 'number' } }, required: ['x-n'] },
        body: tree,
      },
      required: ['headers', 'body'],
      additionalProperties: false,
      $defs: {
        Recursive: {
          type: 'object',
          properties: { id, kids: { type: 'array', items: tree } },
          required: ['id', 'kids'],
        },
      },
    })
  })

  test('requires a field with a catch, as a typed call does', () => {
    const body = z.object({ a: z.int().catch(7), b: z.int().optional().catch(7) })
    expect(toolOf({ body }).inputSchema.properties.body.required).toEqual(['a'])
  })

  test('spells a tuple as draft 7 does, for an SDK that asks for that', () => {
    const { jsonSchema } = toolOf({ body: z.tuple([z.string()]) }).inputSchema['~standard']
    expect(jsonSchema.input({ target: 'draft-07' }).properties.body).toMatchObject({
      items: [{}],
      additionalItems: false,
    })
  })

  const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 })
  const fields = z.object({ n: z.int(), at: seconds })
  test.each([
    ['JSON', fields, { n: 1, at: 2 }, { n: 1, at: new Date(2000) }],
    ['a form', form(fields), { n: 1, at: 2 }, { n: 1, at: new Date(2000) }],
    ['a multipart form', multipart(fields), { n: 1, at: 2 }, { n: 1, at: new Date(2000) }],
    ['text', text(), 'é', 'é'],
    ['nothing', optionalBody(text()), undefined, undefined],
    ['the JSON of several types', media({ text: text(), json: z.bigint() }), '7', { type: 'json', data: 7n }],
    ['a transform, which runs once', z.int().transform((n) => n + 1), 1, 2],
  ])('arrives as %s', async (_, body, json, expected) => {
    const { execute, last } = await recorded({ body })
    expect([await execute({ body: json }), last().body]).toEqual([{ ok: true, status: 204 }, expected])
  })

  test("has today's names, and a group's parts", async () => {
    const march = defineVersion('2027-03-01')
    const org = defineGroup({ params: z.object({ org: z.int() }), path: ({ org }) => `/${org}` })
    const body = z.object({ note: march.renamed('memo', z.string()), gone: march.removed(z.int()) })
    const own = org.route({ method: 'PUT', path: '/a', body, responses: { 200: body.pick({ note: true }) } })
    const { url } = await serve(
      'node',
      { own },
      { own: ({ params, body }) => ({ status: 200, body: { note: body.note + params.org } }) },
    )
    const tool = toTools(wretch(url), { own }).own
    expect(Object.keys(tool.inputSchema.properties.body.properties)).toEqual(['note'])
    expect(await tool.execute({ params: { org: 1 }, body: { note: 'a' } })).toEqual({
      ok: true,
      status: 200,
      body: { note: 'a1' },
    })
  })

  test.each([
    [{ query: { n: 'one' }, body: { a: 'x' } }, ['query.n', 'body.a']],
    [{ query: { n: 1 }, body: { a: 3 } }, ['body.a: Even']],
    [{ query: { n: 1, big: 12 }, body: { a: 2 } }, ['query.big: Invalid input: expected a whole number as text']],
    [{ n: 1 }, ['valid. This tool has no input named "n". Its input is an object with: query, body']],
    [{ params: { a: 1 } }, ['takes no params']],
    ['{}', ['takes no such value']],
  ])('%j gives issues, and no call', async (json, words) => {
    const body = z.object({ a: z.int().refine((n) => n % 2 === 0, 'Even') })
    const { execute, seen } = await recorded({ query: z.object({ n: z.int(), big: z.bigint().optional() }), body })
    const result = await execute(json)
    expect([result.status, result.issues.length > 0, seen]).toEqual(['invalid-request', true, []])
    for (const own of words) expect(result.message).toContain(own)
  })
})

describe('the result', () => {
  const Row = z.object({
    state: z.enum(['a', 'b']),
    tags: z.codec(z.array(z.string()), z.set(z.string()), {
      decode: (list) => new Set(list),
      encode: (set) => [...set],
    }),
    at: z.date(),
  })
  const row = { state: 'a', tags: ['x'], at: '2027-01-01T00:00:00.000Z' }
  const resultOf = async (status, body, more?) =>
    toolOf(
      { responses: { 200: Row, 404: z.object({ why: z.string() }) }, ...more },
      await answering(status, () => JSON.stringify(body)),
    ).execute({})

  test('is the validated JSON, without what the contract does not name', async () => {
    expect(await resultOf(200, { ...row, hash: 'x' })).toEqual({ ok: true, status: 200, body: row })
    expect(await resultOf(404, { why: 'gone', stack: 'x' })).toMatchObject({
      ok: false,
      status: 404,
      body: { why: 'gone' },
    })
    const grown = { ...row, state: 'c' }
    expect((await resultOf(200, { ...grown, hash: 'x' }, { extensible: true })).body).toEqual(grown)
    expect(await resultOf(200, grown)).toMatchObject({ ok: false, status: 'invalid-response' })
    expect(await resultOf(500, 'a stack')).toEqual({
      ok: false,
      status: 'undeclared',
      message: 'The server answered with status 500, which the route does not declare.',
      issues: [],
    })
  })

  test.each([
    [z.preprocess((own) => own, z.object({ id: z.bigint() })), { id: '1', hash: 'x' }, { id: '1' }],
    [
      z.object({ a: z.int().catch(0), b: z.date().default(new Date(0)) }),
      { a: 's' },
      { a: 0, b: new Date(0).toJSON() },
    ],
    [z.object({ a: z.int().transform(String), b: z.int().default(1) }), { a: 1, hash: 'x' }, { a: 1 }],
  ])('has what a client would fill in, unless a transform hides that (%#)', async (schema, sent, expected) => {
    expect((await resultOf(200, sent, { responses: { 200: schema } })).body).toEqual(expected)
  })

  test('has the declared headers that are no credentials', async () => {
    const headers = { location: '/1', 'set-cookie': 'a=1', 'x-auth-token': 'b' }
    const declared = z.object({ location: z.string(), 'set-cookie': z.array(z.string()), 'x-auth-token': z.string() })
    const http = wretch(await listen((_, answer) => answer.writeHead(201, { ...headers, other: 'c' }).end()))
    const { execute } = toolOf({ responses: { 201: response({ headers: declared }) } }, http)
    expect(await execute({})).toEqual({ ok: true, status: 201, headers: { location: '/1' } })
  })

  test('of a tolerant body has its unlisted keys, which a model can write back', async () => {
    const url = await listen((request, answer) => request.pipe(answer))
    const body = tolerant(z.object({ at: z.date() }))
    const record = { at: new Date(0).toJSON(), unlisted: 1 }
    expect((await toolOf({ body, responses: { 200: body } }, wretch(url)).execute({ body: record })).body).toEqual(
      record,
    )
    const bare = toolOf({ responses: { 200: tolerant(z.string()) } }, await answering(200, () => 'pong'))
    expect((await bare.execute({})).body).toBe('pong')
  })

  test('may be text or a form', async () => {
    const read = async (kind, content, type) =>
      (await toolOf({ responses: { 200: kind } }, await answering(200, () => content, type)).execute()).body
    expect(await read(media({ json: Row, csv: text({ contentType: 'text/csv' }) }), 'a,b', 'text/csv')).toBe('a,b')
    expect(
      await read(form(z.object({ n: z.int(), b: z.bigint() })), 'n=1&b=2', 'application/x-www-form-urlencoded'),
    ).toEqual({ n: 1, b: '2' })
  })

  test('is a failure past 1 MiB', async () => {
    const result = await resultOf(200, { ...row, tags: ['x'.repeat(2 ** 20)] })
    expect(result).toMatchObject({ ok: false, message: expect.stringContaining('more than 1 MiB') })
  })

  test("is a guard's refusal, or says that the call was cancelled", async () => {
    const own = route({ responses: { 204: null, 403: null } })
    const { url } = await serve(
      'node',
      { own },
      { own: guarded(own, [defineGuard(() => ({ status: 403 }))], () => ({ status: 204 })) },
    )
    const { execute } = toTools(wretch(url), { own }).own
    expect(await execute({})).toMatchObject({ ok: false, status: 403 })
    expect(await execute({}, { abortSignal: AbortSignal.abort() })).toMatchObject({ ok: false, status: 'aborted' })
  })
})

describe('a credential', () => {
  const KEY = 'k3y-of/the-instance'
  const scheme = (place, name) => ({ security: [{ key: { type: 'apiKey', in: place, name } }] })
  const secured = (name) => z.object({ [name]: z.string(), n: z.int().optional() })
  const inHeader = (name) => (http) => http.headers({ [name]: KEY })
  const byMiddleware = (name) => (http) =>
    http.middlewares([(next) => (url, init) => next(url, { ...init, headers: { ...init.headers, [name]: KEY } })])
  const inQuery = (name) => (http) => http.url(`?${name}=${encodeURIComponent(KEY)}`)

  test.each([
    ['authorization', 'headers', { headers: secured('authorization') }, byMiddleware],
    ['x-api-key', 'headers', { headers: secured('x-api-key').refine((own) => own['x-api-key']) }, byMiddleware],
    [
      'x-k',
      'headers',
      { headers: z.intersection(secured('x-k'), z.object({})), ...scheme('header', 'X-K') },
      byMiddleware,
    ],
    ['x-set', 'headers', { headers: z.object({ 'x-set': z.string().default('mine') }) }, inHeader],
    ['x-told', 'headers', { headers: secured('x-told') }, byMiddleware, { instanceHeaders: ['X-Told'] }],
    ['authorization', 'headers', { headers: z.record(z.string(), z.string()) }, inHeader],
    ['sig', 'query', { query: secured('sig').transform((own) => own), ...scheme('query', 'sig') }, inQuery],
    [
      'sig',
      'query',
      {
        query: secured('sig')
          .default({ sig: 'mine' })
          .meta({ examples: [{ sig: 'a' }] }),
      },
      inQuery,
    ],
    ['sig', 'query', { query: z.union([secured('sig'), z.object({ z: z.int() })]) }, inQuery],
  ])(
    'in %s is not in the schema, and stays that of the instance (%#)',
    async (name, part, fields, instance, options) => {
      const { inputSchema, execute, last } = await recorded(fields, instance(name), options)
      expect(JSON.stringify(inputSchema)).not.toContain(name)
      expect(await execute({ [part]: { [name]: 'stolen', [name.toUpperCase()]: 'stolen' } })).toEqual({
        ok: true,
        status: 204,
      })
      expect(last()[part][name]).toBe(KEY)
    },
  )

  test('in a cookie, or in a field that only the instance of a user sets, stays too', async () => {
    const { inputSchema, execute, last } = await recorded(
      { cookies: z.object({ sid: z.string() }), headers: z.object({ 'x-org': z.string() }) },
      (http) => (user) => http.headers({ cookie: `sid=${user}`, 'x-org': user }),
    )
    expect(Object.keys(inputSchema.properties)).toEqual(['headers'])
    await execute({ cookies: { sid: 'b' }, headers: { 'x-org': 'b', cookie: 'sid=b' } }, { context: 'a' })
    expect(last()).toMatchObject({ cookies: { sid: 'a' }, headers: { 'x-org': 'a' } })
  })

  test('or any other field that the instance adds late wins, and only that field', async () => {
    const { execute, last } = await recorded(
      {
        headers: z.object({ 'x-org': z.string(), 'x-n': z.int() }),
        query: z.object({ org: z.string(), filter: z.object({ org: z.string(), state: z.string() }) }),
      },
      (http) =>
        http
          .url('?filter[org]=mine')
          .defer((own, url) => own.headers({ 'X-Org': 'mine' }).url(`${url}&org=mine`, true)),
    )
    await execute({ headers: { 'x-org': 'b', 'x-n': 1 }, query: { org: 'b', filter: { org: 'b', state: 'open' } } })
    expect(last()).toMatchObject({
      headers: { 'x-org': 'mine', 'x-n': 1 },
      query: { org: 'mine', filter: { org: 'mine', state: 'open' } },
    })
  })

  test('is hidden in its decoded forms too, and ordinary data is not', async () => {
    const secrets = ['in-basic-auth', 's:signed/cookie', 'in-a-header', 'in-the-query']
    const data = ['standard', 'the-tenant', 'next-page']
    const http = (await answering(200, () => JSON.stringify([...secrets, ...data])))
      .url('?tok=in-the-query')
      .auth(`Basic ${btoa('in-basic-auth:')}`)
      .headers({
        cookie: 'sid="s%3Asigned%2Fcookie"; theme=standard',
        'x-secret': 'in-a-header',
        'x-org': 'the-tenant',
      })
    const { execute } = toolOf({ query: z.object({ page_token: z.string() }), responses: { 200: z.json() } }, http)
    expect((await execute({ query: { page_token: 'next-page' } })).body).toEqual([
      ...secrets.map(() => '[hidden]'),
      ...data,
    ])
  })

  test.each([200, 401, 500])('that a %d repeats is hidden', async (status) => {
    const http = await answering(status, ({ url, headers }) =>
      JSON.stringify([url, headers.authorization.slice(7), headers.cookie]),
    )
    const instance = inQuery('api_key')(
      http.auth('Bearer the-bearer-token').headers({ cookie: 'a=1; sid=the-session-id' }),
    )
    const result = await toolOf({ responses: { 200: z.json(), 401: z.json() } }, instance).execute({})
    expect(result.body).toEqual(status < 500 ? ['/?api_key=[hidden]', '[hidden]', 'a=1; sid=[hidden]'] : undefined)
  })

  test('is in no issue and no error, while onError gets each whole', async () => {
    const logged = []
    const options = { onError: (failure) => logged.push(failure) }
    const { execute } = await recorded({ headers: z.object({ authorization: z.literal(KEY) }) }, undefined, options)
    const failing = wretch().fetchPolyfill(() => Promise.reject(new Error(KEY)))
    const results = [await execute({}), await toolOf({}, failing, options).execute({})]
    expect(results.map(({ status }) => status)).toEqual(['invalid-request', 'network'])
    expect(JSON.stringify(results)).not.toMatch(/k3y|authorization/)
    await expect(toolOf({}, () => Promise.reject(new Error(KEY)), options).execute({})).rejects.toThrow(
      'has no connection',
    )
    expect([logged[0].issues[0].values, logged[1].cause.message, logged[2].message]).toEqual([[KEY], KEY, KEY])
  })
})
