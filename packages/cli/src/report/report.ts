import type { Json } from '@routelock/openapi/internal-json-schema'
import type { SourceLine } from '../load-contracts/locate.ts'
import { groupBy } from '../polyfills/group-by.ts'

/** Worst first. */
export const VERDICTS = ['breaking', 'review', 'safe'] as const
export type Verdict = (typeof VERDICTS)[number]

export interface RoutePart {
  route: string
  part: string
  inResponse: boolean
}

/** The key of what a change holds for the commands' own use. JSON leaves it out. */
export const INSIDE: unique symbol = Symbol('inside')

/** This is the JSON that users read, so its fields are public. */
export interface Change {
  id: string
  /** The name of its kind. What `verify` finds has none. */
  kind?: string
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
  /** The line of source that would let it ship. */
  fix?: string
  /** The reason with which it was accepted. */
  accepted?: string
  /** Set if it harms only routes that were unstable, and so does not block. */
  unstable?: true
  /** With `--consumers`: the clients that it reaches. */
  consumers?: string[]
  /** For a safe change: whether a client of the new version fails against a server of the old one. */
  serverFirst?: boolean
  [INSIDE]?: {
    whats: string[]
    /** The keys of the findings that its message tells of. */
    keys: string[]
    /** The ids that earlier releases gave its places, which were changes of their own. */
    parts: string[]
    /** The id that earlier releases gave it, if they took it and another change for one. */
    whole?: string | undefined
    kinds: { name: string; isAddition?: true }[]
    places(): RoutePart[]
    /** Set if it reaches only the callers from before this date. */
    olderThan?: string
    /** Set if only the marks show it, so that the snapshot of a client does not. */
    isOfMark?: true
    /** For a rename: the removal and the addition, which may each have been accepted. */
    halves?: Change[]
    /** For a mark or a version: its date, what release notes say, and whether its users' code has to change. */
    note?: { version: string; words: string; isIncompatible?: boolean }
  }
  /** From `verify`: the request that shows it. */
  curl?: string
  /** From `verify`: an overlay's action that would settle it. */
  overlay?: object
}

export const NOT_CALLED = 'not called: its method is not in --methods'

/** What a new version of a contracts package means for the code of its users, beyond what it means on the wire. */
export interface Release {
  /** Sentences about what no longer compiles. */
  incompatible: [location: string, what: string][]
  deprecated: [location: string, what: string][]
}

export interface Report {
  changes: Change[]
  /** What to say if there are none. */
  whenEmpty?: string
  stale?: boolean
  /** What else the reader should know or do. */
  notes?: string[]
  /** How to get past what blocks. */
  remedy?: string | undefined
  /** Whether to list safe changes however many there are. */
  listsAll?: boolean | undefined
  /** The file to annotate. */
  file?: string | undefined
  /** Where each route is defined. A change to one is shown there, and not in `file`. */
  sources?: Map<string, SourceLine | undefined> | undefined
  /** With `--consumers`: the routes that no client uses. */
  unused?: string[] | undefined
  /** For a changelog. */
  release?: Release
  /** From `verify`: the routes that were never seen to succeed, with why. */
  unverified?: { route: string; reason: string }[]
}

export const worstOf = (verdicts: Verdict[]): Verdict =>
  VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? 'safe'

export const isBlocking = (change: Change): boolean => labelOf(change) === 'breaking' || labelOf(change) === 'review'

export const verdictOf = ({ changes }: Report): Verdict =>
  worstOf(changes.filter(isBlocking).map(({ verdict }) => verdict))

export const exitCodeOf = (report: Report): 0 | 1 => (report.stale || verdictOf(report) !== 'safe' ? 1 : 0)

/** What blocks comes first. */
const LABELS = ['breaking', 'review', 'accepted', 'unstable', 'unused', 'safe'] as const

export function labelOf({ verdict, accepted, unstable, consumers }: Change): (typeof LABELS)[number] {
  if (accepted !== undefined) return 'accepted'
  if (unstable) return 'unstable'
  return verdict !== 'safe' && consumers?.length === 0 ? 'unused' : verdict
}

export const byWeight = (a: Change, b: Change): number => LABELS.indexOf(labelOf(a)) - LABELS.indexOf(labelOf(b))

const MOST_SAFE_LISTED = 10

/** The changes to show one by one, and a line that stands for the others. */
export function shownOf({ changes, listsAll }: Report): { shown: Change[]; folded: string[] } {
  const unsafe = changes.filter(({ verdict }) => verdict !== 'safe')
  const count = changes.length - unsafe.length
  if (listsAll || count <= MOST_SAFE_LISTED) return { shown: changes, folded: [] }
  return { shown: unsafe, folded: [`${count} safe changes are not listed. Add --all to see them.`] }
}

const WORDS: Record<string, string> = {
  review: 'to review',
  unstable: 'on unstable routes',
  unused: 'reaching no client',
}

export function summaryOf({ changes, whenEmpty = 'No changes.' }: Report): string {
  const counts = groupBy(changes, labelOf)
  const parts = LABELS.flatMap((label) =>
    counts.has(label) ? `${counts.get(label)?.length} ${WORDS[label] ?? label}` : [],
  )
  return parts.length ? `${parts.join(', ')}.` : whenEmpty
}
