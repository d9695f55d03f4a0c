import type { Json } from '@routelock/openapi/internal-json-schema'
import { type Finding, findingsOf } from '../compare/finding.ts'
import { type Change, INSIDE } from '../report/report.ts'
import type { RecordedMark } from './recorded.ts'

/** A value that shows a finding, and where in it to look. */
export interface Example {
  value: Json
  keys: (string | number)[]
  /** Whether it is the whole part, and not only the value at the finding's place. */
  isWhole: boolean
}

/** A finding about a version, or one that holds only for older callers. */
export interface DatedFinding extends Finding {
  /** Set if it reaches only the callers from before this date. */
  olderThan?: string
  /** Set if only the marks show it, so that the snapshot of a client does not. */
  isOfMark?: true
  isOfFill?: boolean
  /** The marks of the new version on its field, which have not made it safe. */
  newMarks?: RecordedMark[]
  serverFirst?: boolean
  fix?: string
  example?: { value: Json; keys: (string | number)[]; of: string }
  /** What release notes say of it. */
  note?: { version: string; words: string; isIncompatible?: boolean }
}

export function withVersionDetails(change: Change): Change {
  const all: DatedFinding[] = findingsOf(change)
  const telling = all.filter(({ verdict }) => verdict === change.verdict)
  const reached = change.verdict === 'safe' ? all : all.filter(({ verdict }) => verdict !== 'safe')
  const example = !('witness' in change) && telling.find((finding) => finding.example)?.example
  const fix = telling.find((finding) => finding.fix)?.fix
  const note = (all.find((own) => own.note?.isIncompatible) ?? all.find((own) => own.note))?.note
  const named = telling.find(({ isOfMark, location, route }) => isOfMark && !location.startsWith(route))
  const dates = reached.map(({ olderThan }) => olderThan)
  Object.assign(
    change[INSIDE] ?? {},
    note && { note },
    reached.some(({ isOfMark }) => isOfMark) && { isOfMark: true },
    dates.every(Boolean) && { olderThan: dates.sort().at(-1) },
  )
  return Object.assign(
    change,
    example && { witness: example.value, witnessFor: example.of, witnessPath: example.keys },
    fix && { fix },
    named && !('witness' in change) && { location: named.location },
    change.verdict === 'safe' && telling.some(({ serverFirst }) => serverFirst) && { serverFirst: true },
  )
}
