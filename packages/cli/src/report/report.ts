import type { Json } from '@routelock/sample'
import { groupBy } from '../group-by.ts'
import type { Source } from '../load-contracts/locate.ts'

/** Worst first. */
export const VERDICTS = ['breaking', 'review', 'safe'] as const
export type Verdict = (typeof VERDICTS)[number]

/** This is the JSON that users read, so its fields are public. */
export interface Change {
  id: string
  verdict: Verdict
  message: string
  routes: string[]
  location: string
  /** Every place with this same change, if there are several. */
  locations?: string[]
  witness?: Json
  /** The route and part of which the witness is a value. */
  witnessFor?: string
  /** The keys that lead to the place of the change within the witness. */
  witnessPath?: (string | number)[]
  /** The reason with which it was accepted. */
  accepted?: string
  /** From `verify`: the request that shows it. */
  curl?: string
}

export interface Report {
  changes: Change[]
  /** What to say if there are none. */
  whenEmpty?: string
  stale?: boolean
  /** What else the reader should know or do. */
  notes?: string[]
  /** The file to annotate. */
  file?: string | undefined
  /** Where each route is defined. A change to one is shown there, and not in `file`. */
  sources?: Map<string, Source | undefined> | undefined
  /** From `verify`: the routes that were never seen to succeed, with why. */
  unverified?: { route: string; reason: string }[]
}

export const worstOf = (verdicts: Verdict[]): Verdict =>
  VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? 'safe'

export const isBlocking = ({ verdict, accepted }: Change): boolean => verdict !== 'safe' && accepted === undefined

export const verdictOf = ({ changes }: Report): Verdict =>
  worstOf(changes.filter(isBlocking).map(({ verdict }) => verdict))

export const exitCodeOf = (report: Report): 0 | 1 => (report.stale || verdictOf(report) !== 'safe' ? 1 : 0)

export const labelOf = ({ verdict, accepted }: Change): Verdict | 'accepted' =>
  accepted === undefined ? verdict : 'accepted'

export function summaryOf({ changes, whenEmpty = 'No changes.' }: Report): string {
  const counts = groupBy(changes, labelOf)
  const parts = (['breaking', 'review', 'accepted', 'safe'] as const).flatMap((label) =>
    counts.has(label) ? `${counts.get(label)?.length} ${label === 'review' ? 'to review' : label}` : [],
  )
  return parts.length ? `${parts.join(', ')}.` : whenEmpty
}
