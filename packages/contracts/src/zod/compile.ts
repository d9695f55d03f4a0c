import { compile, config } from 'zod/v4/core'
import type { Node, Run } from './node.ts'
import { runOn } from './run.ts'

/** Where `eval` is forbidden, or the schema is beyond it, zod hands the schema back as it is. */
const compiled = (node: Node): Node =>
  // zod's types know only its own view of a schema.
  config().jitless ? node : (compile(node as never) as Node)

/**
 * Stands in for a schema, and can only be run. It generates code when it is run a second time: that takes as long as
 * hundreds of parses, and a process that has been started for one request would never win it back.
 */
export function compileNode(node: Node): Node {
  const runner: Pick<Node['_zod'], 'run'> = {
    run(first, firstRun) {
      runner.run = (payload, run) => {
        runner.run = compiled(node)._zod.run
        return runner.run(payload, run)
      }
      return runOn(node, first, { ...firstRun, jitless: true } as Run)
    },
  }
  return { _zod: runner } as Node
}
