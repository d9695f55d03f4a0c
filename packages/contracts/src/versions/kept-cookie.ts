// A browser keeps a cookie across deploys, so the date of the request that brings it back does not say which form it has.
import { nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { marksOnField } from './marks.ts'
import { versionsInside } from './marks-inside.ts'

/** The names under which older callers send a cookie, and whether they send another form of its value. */
export function olderFormsOf(cookie: Schema): { names: string[]; isConverted: boolean } {
  const names = marksOnField(nodeOf(cookie)).flatMap((mark) => (mark.kind === 'renamed' ? mark.oldName : []))
  return { names, isConverted: versionsInside(nodeOf(cookie)).length > 0 }
}
