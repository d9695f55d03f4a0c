// What `'enforce'` makes of a value. A reply is parsed once, and each of its members gets its share of the outcome.
import type { Issue, Node } from '../../zod/node.ts'
import { parseWith } from '../../zod/run.ts'
import { derivedPassingOn } from '../extensible/passing-on.ts'
import { derived } from '../parse.ts'
import type { Place } from '../rule.ts'
import { isStructure } from './json-view.ts'

/** The wire form of a valid value, or the issues of a wrong one. */
export interface Outcome {
  wire?: unknown
  issues: Issue[]
}

export const isValid = (outcome: Outcome | undefined): outcome is Outcome => outcome?.issues.length === 0

export type Attempt = (schema: Node, value: unknown) => Promise<Outcome>

export async function attempt(
  schema: Node,
  value: unknown,
  place: Place = 'json',
  sending = true,
  isOpen = false,
): Promise<Outcome> {
  const { node, async } = (isOpen ? derivedPassingOn : derived)(schema, place, sending)
  try {
    const { value: wire, issues } = await parseWith(node, value, { async, issueLimit: Infinity })
    return issues.length ? { issues } : { wire: sending ? wire : value, issues }
  } catch {
    // The schema's own code has thrown.
    return { issues: [{ code: 'custom' }] }
  }
}

/** The outcome of each member. Nothing is known of a right member of a wrong value, since zod gives no wire form for it. */
export function byMember(outcome: Outcome | undefined): Map<string, Outcome> {
  const members = new Map<string, Outcome>()
  if (isStructure(outcome?.wire))
    for (const [key, wire] of Object.entries(outcome.wire)) members.set(key, { wire, issues: [] })
  for (const issue of outcome?.issues ?? []) {
    if (!issue.path?.length) continue
    const key = String(issue.path[0])
    if (!members.has(key)) members.set(key, { issues: [] })
    members.get(key)?.issues.push({ ...issue, path: issue.path.slice(1) })
  }
  return members
}
