import { derive } from '../wire/derive.ts'
import type { Mode } from '../wire/rule.ts'
import { optional } from '../zod/build.ts'
import type { NodeOf } from '../zod/kinds.ts'
import { defOf, type Node } from '../zod/node.ts'
import { type Code, call, copy, literal, NotCompiled } from './source.ts'

export interface PlanMode extends Mode {
  /**
   * Set where a sender's checks decide more than whether the request is refused: in a member that a union may pass over,
   * under a `catch`, and before a codec encodes. None of them can be left to the server.
   */
  decides?: boolean
}

/** What the planner offers a rule. */
export interface Planning extends PlanMode {
  code: Code
  /** The first place in which the schema was met. */
  path: string[]
  /** The source for a schema inside this one. `key` is the way to it, if it is a member. */
  of(child: Node, key?: string, changes?: Partial<PlanMode>): string
  /** For a step that only refuses values. If it cannot be compiled, and the server will take it anyway, there is no source. */
  unlessLeft(step: () => string): string | undefined
}

/** Gives the source of a reader or writer. It applies the schema's checks, or else `thenChecks` does. It throws `NotCompiled`. */
export type PlanRule<Kind = unknown> = (node: NodeOf<Kind>, plan: Planning) => string

export const isSending = ({ direction }: Mode): boolean => direction === 'sending'

export const modeOf = ({ place, direction, exact, httpDate }: Mode, draft?: boolean): string =>
  literal({ place, direction, ...(exact && { exact }), ...(httpDate && { httpDate }), ...(draft && { draft }) })

/** Whether the wire's rules may give another value for a schema than it would itself. */
export function converts(node: Node, mode: Mode): boolean {
  const outer = optional(node)
  let does = false
  derive(outer, mode, (own, walk) => {
    if (own !== outer) return
    does = walk.converts(walk.derive(node))
    return own
  })
  return does
}

/** How zod keeps a message that was given as text. */
export const GIVES_MESSAGE: RegExp = /^\(\) => params(\.error)?$/

/** The parts of zod's issues that compiled ones lack while they are being worded. */
const BEYOND_ISSUE = /[.{,]\s*(inst|schema|errors|issues|received|note|path)\b/

export function messageFrom(error: unknown, { code }: Pick<Planning, 'code'>): string | undefined {
  if (typeof error !== 'function') return
  if (GIVES_MESSAGE.test(`${error}`)) return literal(error())
  const source = copy(error, 'message', code)
  const [, part] = (error.length && BEYOND_ISSUE.exec(source)) || []
  if (part) throw new NotCompiled(`its message reads the ${part} of an issue`)
  return source
}

export const messageOf = (node: Node, plan: Planning): string | undefined => messageFrom(defOf(node).error, plan)

/** A check's own message comes before that of its schema. */
export function checkMessageOf(error: unknown, node: Node, plan: Planning): string | undefined {
  if (!error || error === defOf(node).error) return messageOf(node, plan)
  const mayPass = defOf(node).error && !GIVES_MESSAGE.test(`${error}`)
  return mayPass ? call('firstMessage', messageFrom(error, plan), messageOf(node, plan)) : messageFrom(error, plan)
}

/** A compiled context has the value, and collects new issues. It does not show the earlier ones. */
export function copyWithContext(given: unknown, what: string, { code }: Planning): string {
  const source = copy(given, what, code)
  if (/\.issues\b(?!\.push)|\.aborted\b/.test(source)) throw new NotCompiled(`its ${what} reads the issues so far`)
  return source
}

/** A transform, or one of a codec's functions. */
export function planConversion(given: unknown, what: string, plan: Planning): string {
  const takesContext = (given as () => unknown).length > 1 || /^[^)]*(\.\.\.|,)|\barguments\b/.test(`${given}`)
  return takesContext
    ? call('runningInContext', copyWithContext(given, what, plan))
    : call('running', copy(given, what, plan.code))
}
