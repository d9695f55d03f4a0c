import type { MarkedPlace, Node } from '@routelock/contracts/internal'
import type { RecordedMark } from './recorded.ts'

export interface LivePlace extends MarkedPlace {
  /** The schema of the whole part. */
  root: Node
  /** The date of the route's form before this mark. */
  before: string
  isRequest: boolean
}

/** A mark of contracts that are at hand, so that its functions can be run. */
export interface LiveMark {
  recorded: RecordedMark
  /** Absent for `since` and `until`. */
  place?: LivePlace
}
