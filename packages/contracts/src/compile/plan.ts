import type { Mode } from '../wire/rule.ts'
import type { NodeOf } from '../zod/kinds.ts'
import { defOf, type Node } from '../zod/node.ts'
import { type Code, copy, literal } from './source.ts'

/** What the planner offers a rule. */
export interface Planning extends Mode {
  code: Code
  /** The first place in which the schema was met. */
  path: string[]
  /** Set inside a union with no tag, where a check may be what picks the member. */
  picks?: boolean
  /** The source for a schema inside this one. `key` is the way to it, if it is a member. */
  of(child: Node, key?: string, changes?: Partial<Planning>): string
}

/** Gives the source of a reader or writer, without the schema's checks. It throws `NotCompiled`. */
export type PlanRule<Kind = unknown> = (node: NodeOf<Kind>, plan: Planning) => string

export const isSending = ({ direction }: Mode): boolean => direction === 'sending'

export const modeOf = ({ place, direction, exact, httpDate }: Mode): string =>
  literal({ place, direction, ...(exact && { exact }), ...(httpDate && { httpDate }) })

/** zod turns a message into a function that takes nothing. */
export function messageFrom(error: unknown, { code }: Planning): string | undefined {
  if (typeof error !== 'function') return
  const isWrapped = /^\(\) => [\w$]+(\.[\w$]+)?$/.test(`${error}`) && typeof error() === 'string'
  return isWrapped ? literal(error()) : copy(error, 'message', code)
}

export const messageOf = (node: Node, plan: Planning): string | undefined => messageFrom(defOf(node).error, plan)
