import { type $ZodIssue, safeParse } from 'zod/v4/core'
import type { Parsed } from './node.ts'

/** Gives issues their messages, by letting zod finish a parse that has already run. */
export const finalizeIssues = (parsed: Parsed): $ZodIssue[] =>
  safeParse({ _zod: { run: () => parsed } } as never, 0).error?.issues ?? []

/** What `z.config` says of an issue, unless that is zod's own English. */
export function configuredMessage(issue: object): string | undefined {
  const [{ message }] = finalizeIssues({ value: 0, issues: [issue as never] }) as [$ZodIssue]
  return /^Invalid input(: expected|$)/.test(message) ? undefined : message
}
