import type { Judgement } from '../compare/changes/change-kind.ts'
import type { RouteOutcome } from '../compare/compare-routes.ts'
import { findingOf } from '../compare/finding.ts'
import type { Operation } from '../read-openapi/api.ts'
import type { DatedFinding } from './dated-finding.ts'
import { locationOfMark, placeOfMark } from './places.ts'
import { isInResponse, lastStepOf, type RecordedMark } from './recorded.ts'

export interface Form extends RouteOutcome {
  date: string
  /** The next date, unless this is the form that the newest clients have. */
  olderThan: string | undefined
}

/** An old route and the one that answers its callers now, over all the dates at which they are these two. */
export interface Lineage {
  /** Newest first. */
  forms: Form[]
  /** Whether the old route's marks are known. Those of an export or of a client are not. */
  isRecorded: boolean
}

/** Whether any client of a route is from before a version. It is known only with `--consumers`. */
export type IsNeeded = (route: Operation, version: string) => boolean

/** The form in which a mark's path has its names. */
export const formBefore = ({ forms }: Lineage, { version }: RecordedMark): Form =>
  forms.find(({ date }) => date < version) ?? (forms.at(-1) as Form)

/** One mark is one change, however many routes, parts and derived schemas have it. */
export function groupOf(mark: RecordedMark, place: string): string {
  const { version, kind, newName, schemas } = mark
  return JSON.stringify([
    version,
    kind,
    kind === 'until' ? place : lastStepOf(mark),
    newName,
    kind === 'changed' && schemas,
  ])
}

export function findingAt(lineage: Lineage, mark: RecordedMark, judgement: Judgement): DatedFinding {
  const { old, current = old } = formBefore(lineage, mark)
  const place = placeOfMark(current, mark)
  const own = findingOf(judgement, current.label, place)
  return {
    ...own,
    location: locationOfMark(current, mark),
    group: groupOf(mark, own.location),
    outcome: JSON.stringify([judgement.key, mark.code, mark.schemas]),
    place: () => place,
    inResponse: isInResponse(mark),
    unstable: old.unstable,
    olderThan: mark.version,
    isOfMark: true,
    isOfFill: mark.kind === 'removed',
  }
}
