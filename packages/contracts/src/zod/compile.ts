import { compile, config } from 'zod/v4/core'
import type { Node } from './node.ts'

/** False if the app has told zod not to generate code. */
const mayGenerateCode = (): boolean => !config().jitless

/** Where `eval` is forbidden, or the schema is beyond it, zod hands the schema back as it is. */
export const compileNode = (node: Node): Node =>
  // zod's types know only its own view of a schema.
  mayGenerateCode() ? (compile(node as never) as Node) : node
