import { toNodeHandler } from '@modelcontextprotocol/node'
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import { toTools } from '@routelock/tools'
import { registerTools } from '@routelock/tools/mcp'
import { createIssue, getIssue, listIssues } from '@tracker/contracts'
import type { FastifyInstance } from 'fastify'
import wretch from 'wretch'
import type { Sessions } from './sessions.ts'

/** Serves three routes as tools at `/mcp`, to a user who has signed in. */
export function serveTools(app: FastifyInstance, sessions: Sessions): void {
  // MCP forbids passing its own token on, so the calls have another.
  const tools = toTools(() => wretch(`${app.listeningOrigin}/api`).auth(`Bearer ${sessions.tokenForTools()}`), {
    listIssues,
    getIssue,
    createIssue,
  })
  const handle = toNodeHandler(
    createMcpHandler(() => {
      const server = new McpServer({ name: 'tracker', version: '1.0.0' })
      registerTools(server, tools)
      return server
    }),
  )
  app.all('/mcp', async (request, reply) => {
    if (!sessions.userOf(request.headers.authorization?.replace(/^Bearer /i, '') ?? ''))
      return reply.code(401).header('www-authenticate', 'Bearer').send({ message: 'Sign in first' })
    await handle(request.raw, reply.hijack().raw, request.body)
  })
}
