// The marks of a version may go once nobody needs them, oldest first.
import { retiredFormMisread, versionRetired } from '../compare/changes/versions.ts'
import { findingOf } from '../compare/finding.ts'
import type { Operation } from '../read-openapi/api.ts'
import type { DatedFinding } from './dated-finding.ts'
import { type Form, findingAt, formBefore, type IsNeeded, type Lineage } from './lineage.ts'
import { mayPassFor } from './may-pass-for.ts'
import { partsNamed, schemasOfMark } from './places.ts'
import { isInResponse, type RecordedMark, type RecordedVersion } from './recorded.ts'

export const hasCome = (sunset: string | undefined): boolean => !!sunset && Date.parse(sunset) <= Date.now()

/** The sunset that a route has told its callers from before a version of, if that has come. */
export const pastSunset = (versions: RecordedVersion[], marks: RecordedMark[], date: string): string | undefined =>
  versions.find(
    (later) => later.date >= date && hasCome(later.olderSunset) && marks.some(({ version }) => version === later.date),
  )?.olderSunset

export interface Retirement {
  /** The route no longer serves callers from before this date. */
  version: string
  sunset: string | undefined
}

export function retirementOf(
  old: Operation,
  marks: { recorded: RecordedMark[]; lost: RecordedMark[] },
  versions: RecordedVersion[],
  isNeeded: IsNeeded | undefined,
): Retirement | undefined {
  const { recorded, lost } = marks
  const isOldest = (date: string) => recorded.every((mark) => mark.version >= date || lost.includes(mark))
  return [...new Set(lost.map(({ version }) => version))]
    .sort()
    .map((version) => ({ version, sunset: pastSunset(versions, recorded, version) }))
    .findLast(({ version, sunset }) => isOldest(version) && (sunset || isNeeded?.(old, version) === false))
}

function isMisread({ old, current }: Form, mark: RecordedMark): boolean {
  if (!current || mark.kind === 'required' || mark.kind === 'until') return false
  const [was, now] = [schemasOfMark(old, mark), schemasOfMark(current, mark)]
  const isText = partsNamed(old, mark.part).some(({ media }) => !media || /form/.test(media.type))
  return isInResponse(mark) ? mayPassFor(now, was, isText) : mayPassFor(was, now, isText)
}

export function retirementFindings(lineage: Lineage, retirement: Retirement, lost: RecordedMark[]): DatedFinding[] {
  const { version } = retirement
  const { old, current = old } = lineage.forms[0] as Form
  const misread = lost.filter((mark) => mark.version <= version && isMisread(formBefore(lineage, mark), mark))
  return [
    {
      ...findingOf(versionRetired(retirement), current.label),
      location: `callers from before ${version}`,
      serverFirst: true,
      note: { version, words: 'No longer served.' },
    },
    ...misread.map((mark) => findingAt(lineage, mark, retiredFormMisread({ mark: mark.kind, version: mark.version }))),
  ]
}
