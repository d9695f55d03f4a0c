// What becomes of a response's changes where the client reads it as an extensible route's.
import { needsReview, type Occurrence } from './difference.ts'

const isInside = (inner: string, outer: string) => inner.startsWith(outer) && !/^[\w$-]/.test(inner.slice(outer.length))

const areOnOnePath = (a: Occurrence, b: Occurrence) => isInside(a.way(), b.way()) || isInside(b.way(), a.way())

/**
 * `declared` are the differences between two schemas as they are written, which say best what has changed. `opened` are
 * those from the old one as its client reads it, which say what still fails.
 */
export function afterOpening(declared: Occurrence[], opened: Occurrence[]): Occurrence[] {
  const failing = opened.filter(({ rejected }) => rejected)
  const rejected = declared.filter((own) => own.rejected)
  const isReported = (other: Occurrence) => rejected.some((own) => own.way() === other.way())
  const unreported = failing.filter((other) => !isReported(other))

  const judged = declared.map((own): Occurrence => {
    if (!own.rejected) return own
    const same = failing.find((other) => other.way() === own.way())
    if (same) return { ...own, rejected: same.rejected as never, edges: same.edges }
    if (unreported.some((other) => areOnOnePath(own, other))) return own
    const { rejected: _, ...passing } = own
    return { ...passing, ...own.ifAllowed }
  })
  const isNew = (other: Occurrence) => !declared.some(({ kind, way }) => kind === other.kind && way() === other.way())
  const isNear = (other: Occurrence) => rejected.some((own) => areOnOnePath(own, other))
  const misread = opened.filter((other) => !other.rejected && needsReview(other) && isNew(other) && isNear(other))
  return [
    ...judged,
    ...unreported.filter((other) => !isNear(other)),
    ...misread.map((other) => placedLike(other, judged)),
  ]
}

/** An opened schema is no component, so a change is placed where the declared schemas have it. */
function placedLike(other: Occurrence, declared: Occurrence[]): Occurrence {
  const same = declared.find(({ way }) => way() === other.way())
  if (!same) return other
  const { component, path, identity, outcome, use } = same
  return { ...other, component, path, identity, outcome, use }
}
