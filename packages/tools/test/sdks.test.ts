// The tools as their real callers see them: MCP's own client, and the AI SDK with a mock model.
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { toNodeHandler } from '@modelcontextprotocol/node'
import { createMcpHandler, InMemoryTransport, McpServer } from '@modelcontextprotocol/server'
import { defineRoute } from '@routelock/contracts'
import { toTools } from '@routelock/tools'
import { registerTools } from '@routelock/tools/mcp'
import { generateText } from 'ai'
import { MockLanguageModelV4 } from 'ai/test'
import { expect, onTestFinished, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { listen, serve } from '../../../test/support/servers.ts'

const routes = {
  invoices: {
    get: defineRoute({
      summary: 'Read an invoice',
      method: 'GET',
      params: z.object({ id: z.int() }),
      path: ({ id }) => `/${id}`,
      headers: z.object({ authorization: z.string() }),
      responses: { 200: z.object({ owner: z.string(), due: z.date() }), 404: null },
    }),
  },
}

const get = ({ params, headers }) =>
  params.id === 1 ? { status: 200, body: { owner: headers.authorization.at(-1), due: new Date(0) } } : { status: 404 }

const api = async () => wretch((await serve('node', routes, { invoices: { get } })).url)
const found = (owner) => ({ ok: true, status: 200, body: { owner, due: '1970-01-01T00:00:00.000Z' } })

function serverWith(tools) {
  const server = new McpServer({ name: 'billing', version: '1.0.0' })
  registerTools(server, tools)
  return server
}

async function connect(transport) {
  const client = new Client({ name: 'test', version: '1.0.0' })
  await client.connect(transport)
  onTestFinished(() => client.close())
  const call = async (input) => {
    const { isError, content } = await client.callTool({ name: 'invoices_get', arguments: input })
    return [isError, JSON.parse(content[0].text)]
  }
  return { client, call }
}

test("MCP's client lists and calls them in memory", async () => {
  const tools = toTools((await api()).auth('Bearer token-of-a'), routes)
  const [near, far] = InMemoryTransport.createLinkedPair()
  await serverWith(tools).connect(far)
  const { client, call } = await connect(near)
  const { tools: listed } = await client.listTools()
  const { inputSchema } = tools.invoices_get
  expect(listed).toMatchObject([{ description: 'Read an invoice', inputSchema, annotations: { readOnlyHint: true } }])
  expect(listed[0].outputSchema).toBeUndefined()
  expect(await call({ params: { id: 1 } })).toEqual([undefined, found('a')])
  expect(await call({ params: { id: 2 } })).toMatchObject([true, { status: 404 }])
  expect(await call({ params: { id: '1' } })).toMatchObject([true, { issues: [{ in: 'params', path: ['id'] }] }])
})

test('over HTTP, each user calls with a credential of their own', async () => {
  const http = await api()
  const tools = toTools(async (context) => http.auth(`Bearer token-of-${context.http.authInfo.extra.user}`), routes)
  const handle = toNodeHandler(createMcpHandler(() => serverWith(tools)))
  const url = await listen((request, response) => {
    const auth = { token: 'for-mcp', clientId: 'test', scopes: [], extra: { user: request.url.slice(1) } }
    return handle(Object.assign(request, { auth }), response)
  })
  for (const user of ['a', 'b']) {
    const { call } = await connect(new StreamableHTTPClientTransport(new URL(`${url}/${user}`)))
    expect(await call({ params: { id: 1 } })).toEqual([undefined, found(user)])
  }
})

test('the AI SDK shows them to a model, and runs its calls', async () => {
  const calls = [{ params: { id: 1 } }, { params: {} }].map((input, index) => ({
    type: 'tool-call',
    toolCallId: `${index}`,
    toolName: 'invoices_get',
    input: JSON.stringify(input),
  }))
  const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } }
  const model = new MockLanguageModelV4({
    doGenerate: { content: calls, finishReason: { unified: 'tool-calls' }, usage, warnings: [] },
  })
  const tools = toTools((await api()).auth('Bearer token-of-a'), routes)
  const { toolResults } = await generateText({ model, tools, prompt: 'When is it due?' })
  expect(model.doGenerateCalls[0].tools).toMatchObject([
    { name: 'invoices_get', inputSchema: tools.invoices_get.inputSchema },
  ])
  expect(toolResults.map(({ output }) => output)).toMatchObject([found('a'), { ok: false, issues: [{ path: ['id'] }] }])
})
