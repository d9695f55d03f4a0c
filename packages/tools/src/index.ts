export type { InputSchema } from './input-schema.ts'
export type { ToolResult } from './result.ts'
export { type Tool, type ToolContext, type Tools, type ToolsOptions, toTools } from './to-tools.ts'
