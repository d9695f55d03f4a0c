import { type Change, INSIDE } from '../report/report.ts'

/** A change that somebody has decided to ship. */
export interface Acceptance {
  id: string
  location: string
  change: string
  reason: string
  /** Set while the snapshot does not record the change yet, because others are still to be accepted. */
  pending?: true
  /** The route with which it stands in the file, such as `GET /issues`. */
  route?: string | undefined
}

/** An acceptance that the base already records was for an earlier change, even if that had the same id. */
export function acceptedSince(base: { accepted: Acceptance[] } | undefined, accepted: Acceptance[]): Acceptance[] {
  const fresh = [...accepted]
  for (const spent of base?.accepted.filter(({ pending }) => !pending) ?? []) {
    const same = fresh.findIndex(({ id, reason }) => id === spent.id && reason === spent.reason)
    const index = same < 0 ? fresh.findIndex(({ id }) => id === spent.id) : same
    if (index >= 0) fresh.splice(index, 1)
  }
  return fresh
}

/** Marks a change that has a reason, for itself or for each of its parts. */
export function withReason(change: Change, accepted: Acceptance[]): Change {
  const reasonFor = (wanted: string | undefined) => accepted.findLast(({ id }) => id === wanted)?.reason
  const parts = change[INSIDE]?.parts.map(reasonFor) ?? []
  const halves = change[INSIDE]?.halves?.map((half) => withReason(half, accepted).accepted)
  const ofAll = halves ?? parts
  const reason =
    reasonFor(change.id) ?? reasonFor(change[INSIDE]?.whole) ?? (ofAll.includes(undefined) ? undefined : ofAll[0])
  return reason === undefined || change.verdict === 'safe' ? change : { ...change, accepted: reason }
}
