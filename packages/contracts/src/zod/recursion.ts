// Where a schema refers to itself, the input alone decides how much work there is.
import { andThen, type MaybePromise } from '../maybe-promise.ts'
import { capIssues, counted, isCrowded, tallyOf } from './bounds.ts'
import { standIn } from './build.ts'
import { contains } from './children.ts'
import type { Node, Parsed, Run } from './node.ts'
import { adopt, parseWith, refuse } from './run.ts'
import { halvesOf } from './structure.ts'

/** Smaller results are worked out again, which costs less than the memory to keep them all. */
const WORTH_REMEMBERING = 8

/** zod adds to an issue's path on the way out, so each user of a result needs issues of its own. */
const copyOf = ({ value, issues }: Parsed): Parsed => ({
  value,
  issues: issues.map((issue) => ({ ...issue, path: [...(issue.path ?? [])] })),
})

/** Whether the parse has come round to a schema without going into the value, as text that may be a list of one can. */
function isCircling(node: Node, value: unknown, { entered }: Run): boolean {
  for (let entry = entered; entry && Object.is(entry.value, value); entry = entry.outer)
    if (entry.node === node) return true
  return false
}

/** Caches by value, or each member of a union would parse the same subtree and double the work at every level. */
function parseOnce(node: Node, value: unknown, run: Run): MaybePromise<Parsed> {
  const tally = tallyOf(run)
  const entries = tally.entries++
  const known = tally.remembered.get(node)?.get(value)
  if (known) return copyOf(known)
  const { async = false, issueLimit, warn, entered } = run
  const inner = { async, issueLimit, warn, tally, entered: { node, value, outer: entered } }
  return andThen(parseWith(node, value, inner), (parsed) => {
    capIssues(parsed, run)
    if (tally.entries - entries > WORTH_REMEMBERING && typeof value === 'object')
      tally.remembered.set(node, (tally.remembered.get(node) ?? new Map()).set(value, copyOf(parsed)))
    return parsed
  })
}

/** Stands for a schema inside itself. zod does not see the cycle, so its own bookkeeping for cycles stays off. */
export function recursion(target: () => Node): Node {
  return standIn(target, (payload, run) => {
    const { value } = payload
    if (isCircling(target(), value, run)) return refuse(payload, 'Invalid input', { code: 'invalid_type' })
    const start = () => parseOnce(target(), value, run)
    let parsing = run.sibling && isCrowded(run) ? run.sibling.then(start) : start()
    if (parsing instanceof Promise) run.sibling = parsing = counted(parsing, run)
    return andThen(parsing, (parsed) => adopt(payload, parsed))
  })
}

/** A pipe or codec may hand on a new object each time, so one that leads back to itself remembers results by its input. */
export const rememberingInput = (pipe: Node, derived: Node): Node =>
  contains(halvesOf(pipe).to, (inner) => inner === pipe) ? recursion(() => derived) : derived

/** The same run, for a parse that has to work everything out again. */
export const afresh = (run: Run): Run => ({ ...run, tally: { ...tallyOf(run), remembered: new Map() } })
