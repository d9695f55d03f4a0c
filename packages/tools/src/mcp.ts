import type { McpServer, ServerContext } from '@modelcontextprotocol/server'
import type { Tool } from './to-tools.ts'

/**
 * Adds tools to a server of MCP's SDK. A failure is a result with `isError`, which the model gets to read.
 * @example registerTools(new McpServer({ name: 'billing', version: '1.0.0' }), toTools(http, { listInvoices }))
 */
export function registerTools(
  server: Pick<McpServer, 'registerTool'>,
  tools: Readonly<Record<string, Omit<Tool<ServerContext>, 'contextSchema'>>>,
): void {
  // With an `outputSchema`, MCP's client would throw on a new enum value, after the call had run.
  for (const [name, { description, inputSchema, annotations, execute }] of Object.entries(tools))
    server.registerTool(name, { description, inputSchema, annotations }, async (input, context) => {
      const result = await execute(input, { abortSignal: context.mcpReq.signal, context })
      return { content: [{ type: 'text', text: JSON.stringify(result) }], ...(!result.ok && { isError: true }) }
    })
}
