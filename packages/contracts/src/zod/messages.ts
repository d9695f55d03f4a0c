import { type $ZodIssue, safeParse } from 'zod/v4/core'
import type { Parsed } from './node.ts'

/** Gives issues their messages, by letting zod finish a parse that has already run. */
export const finalizeIssues = (parsed: Parsed): $ZodIssue[] =>
  safeParse({ _zod: { run: () => parsed } } as never, 0).error?.issues ?? []
