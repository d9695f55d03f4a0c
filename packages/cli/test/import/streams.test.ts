// Streams, as the documents of other tools describe them.
import { send } from '@routelock/client'
import { expect, test } from 'vitest'
import { jsonReport } from '../../../../test/support/cli.ts'
import { json, load, object, ref } from '../../../../test/support/import.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'
import { scripted } from '../../../../test/support/scripted.ts'

sampleInQuickRun()

const text = { type: 'string' }
const Chunk = object({ n: { type: 'integer' } }, { required: ['n'] })
const encoded = { ...text, contentMediaType: 'application/json', contentSchema: ref('Chunk') }
const EVENTS = 'text/event-stream'
const documentOf = (content, more = {}) => ({
  openapi: '3.2.0',
  paths: { '/': { post: { operationId: 'watch', responses: { 200: { content } }, ...more } } },
  components: { schemas: { Chunk } },
})

async function itemsOf(route, type, sent) {
  const body = await send((await scripted([200, sent, { 'content-type': type }])).http, route).orThrow()
  return Array.fromAsync(body.data ?? body)
}

const message = (data) => ({ event: 'message', data })
const [ONE, DONE] = ['data: {"n":1}\n\n', 'data: [DONE]\n\n']

test.each([
  ['the data of any event', { schema: ref('Chunk') }, `event: a\n${ONE}`, [{ event: 'a', data: { n: 1 } }]],
  ['a list', { schema: { type: 'array', items: ref('Chunk') } }, ONE, [message({ n: 1 })]],
  ['text', { schema: text }, `data: a b\n\n${ONE}`, [message('a b'), message('{"n":1}')]],
  ['a closing member', { schema: { oneOf: [ref('Chunk'), { enum: ['[DONE]'] }] } }, ONE + DONE, [message({ n: 1 })]],
  ['a closing in words', { schema: { ...Chunk, description: 'Ends in [DONE]' } }, ONE + DONE, [message({ n: 1 })]],
  [
    'a sentinel',
    { schema: object({ data: ref('Chunk') }), 'x-speakeasy-sse-sentinel': 'END' },
    `${ONE}data: END\n\n`,
    [message({ n: 1 })],
  ],
  ['JSON in text', { itemSchema: object({ event: text, data: encoded, id: text }) }, ONE, [message({ n: 1 })]],
  [
    'JSON or text',
    { itemSchema: object({ data: { anyOf: [encoded, { const: '[DONE]' }, { enum: ['ping'] }] } }) },
    `${ONE}data: ping\n\n${DONE}`,
    [message({ n: 1 }), message('ping')],
  ],
  [
    'named events',
    {
      itemSchema: object(
        { event: text, data: text },
        {
          oneOf: [
            { properties: { event: { const: 'log' } } },
            { properties: { event: { const: 'count' }, data: { format: 'int64' } } },
            { properties: { event: { enum: ['item', 'b'] }, data: { ...encoded, type: undefined } } },
            { properties: { data: { const: '[DONE]' } } },
          ],
        },
      ),
    },
    `event: log\ndata:\n\nevent: count\ndata: 7\n\nevent: new\ndata: x\n\nevent: item\n${ONE}${DONE}`,
    [
      { event: 'log', data: '' },
      { event: 'count', data: '7' },
      { event: 'item', data: { n: 1 } },
    ],
  ],
])('events: %s', async (_, media, sent, items) => {
  const { routes, lost, source, index } = await load(documentOf({ [EVENTS]: media }))
  expect([lost, await itemsOf(routes.watch, EVENTS, sent)]).toEqual([[], items])
  expect((await jsonReport('diff', source, index)).changes).toEqual([])
  if (media.schema !== text)
    await expect(itemsOf(routes.watch, EVENTS, 'event: item\ndata: {"n":"one"}\n\n')).rejects.toMatchObject({
      status: 'invalid-response',
    })
})

test.each([
  ['application/x-ndjson', { schema: ref('Chunk') }],
  ['application/jsonl', { itemSchema: ref('Chunk') }],
  ['application/stream+json', { schema: { type: 'array', items: ref('Chunk') } }],
  ['application/json', { schema: { ...Chunk, title: 'Stream result of Chunk' } }],
])('lines of %s', async (type, media) => {
  const { routes, lost } = await load(documentOf({ [type]: media }))
  expect([lost, await itemsOf(routes.watch, type, '{"n":1}\n{"n":2}\n')]).toEqual([[], [{ n: 1 }, { n: 2 }]])
})

test("grpc-gateway's stream definitions", async () => {
  const response = { description: '', schema: { $ref: '#/x-stream-definitions/Chunk' } }
  const { routes, lost } = await load({
    swagger: '2.0',
    paths: { '/': { post: { operationId: 'watch', responses: { 200: response } } } },
    definitions: { Chunk },
    'x-stream-definitions': { Chunk: object({ result: { $ref: '#/definitions/Chunk' } }) },
  })
  const items = await itemsOf(routes.watch, 'application/json', '{"result":{"n":1}}\n{"result":{"n":2}}\n')
  expect([lost, items]).toEqual([[], [{ result: { n: 1 } }, { result: { n: 2 } }]])
})

test('beside JSON, a tolerant stream takes what its document has not said', async () => {
  const { routes, lost } = await load(documentOf({ ...json(Chunk), [EVENTS]: { schema: Chunk } }), '--tolerant')
  const items = await itemsOf(routes.watch, EVENTS, `data:\n\ndata: {"n":1,"usage":2}\n\n${DONE}`)
  expect([lost, items]).toEqual([[], [message({ n: 1, usage: 2 })]])
})

test('a stream with no schema stays bytes', async () => {
  const { routes } = await load(documentOf({ [EVENTS]: {} }))
  expect(routes.watch.responses[200].kind).toBe('binary')
})
