// What has become of one route's marks. Its forms show most of that, but not whether a value still means the same.

import { typeChanged } from '../compare/changes/values.ts'
import * as change from '../compare/changes/versions.ts'
import { type Finding, findingOf, placeOf } from '../compare/finding.ts'
import { stepTo } from '../compare/schemas/difference.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import { defaultHolder } from '../read-openapi/linked.ts'
import type { DatedFinding } from './dated-finding.ts'
import { dateAfter, newestOf } from './dates.ts'
import { judgeNewMark, judgeShippedMark } from './judge-mark.ts'
import { type Form, findingAt, formBefore, type IsNeeded, type Lineage } from './lineage.ts'
import { isWithin, parentOf, placeOfMark, schemasOfMark, withoutMediaType } from './places.ts'
import { isInResponse, itemsBeyond, type RecordedMark } from './recorded.ts'
import { retirementFindings, retirementOf } from './retiring.ts'

const identityOf = ({ version, kind, part, path, newName }: RecordedMark) =>
  JSON.stringify([version, kind, part, path, newName])

/** A member may gain or lose tags and fields, and still be the same one. */
const isInSameMember = (a: RecordedMark, b: RecordedMark) =>
  !itemsBeyond(a.member, b.member).length || !itemsBeyond(b.member, a.member).length

/** Pairs each mark with the recorded one that it is. The members of a union may have several at one path. */
function pairMarks(recorded: RecordedMark[], present: RecordedMark[]) {
  const lost = new Set(recorded)
  const kept = new Map<RecordedMark, RecordedMark>()
  for (const same of [['member', 'code'], ['member'], ['code'], []] as const)
    for (const mark of present.filter((own) => !kept.has(own))) {
      const old = [...lost].find(
        (own) =>
          identityOf(own) === identityOf(mark) &&
          isInSameMember(own, mark) &&
          same.every((key) => own[key] === mark[key]),
      )
      if (old && lost.delete(old)) kept.set(mark, old)
    }
  return { kept, lost: [...lost], gained: present.filter((mark) => !kept.has(mark)) }
}

const partOf = (finding: Finding) => withoutMediaType(placeOf(finding).part)

/** Whether a finding is at the field of a mark, under either of its names. */
function isAtField(finding: Finding, operation: Operation, mark: RecordedMark): boolean {
  const place = placeOfMark(operation, mark)
  const places = mark.newName === undefined ? [place] : [place, parentOf(place) + stepTo({ key: mark.newName })]
  return places.some((own) => isWithin(partOf(finding), own))
}

/** A marked schema that is used in a new place brings its marks along. */
function isInNewPlace({ old, findings }: Form, mark: RecordedMark): boolean {
  if (mark.kind === 'until') return false
  const path = mark.kind === 'required' ? parentOf(mark.path) : mark.path
  const place = placeOfMark(old, mark)
  const isAddition = (finding: Finding) =>
    finding.kind.isAddition || (finding.kind === typeChanged.kind && partOf(finding) !== place)
  return (
    !schemasOfMark(old, { ...mark, path }).length ||
    findings.some((finding) => isAddition(finding) && isWithin(place, partOf(finding)))
  )
}

/** Whether callers would notice that a mark is gone, even if their form is as it was. */
function isMissed({ current }: Form, mark: RecordedMark): boolean {
  if (!current || mark.kind === 'until') return !!current
  const hasObject = schemasOfMark(current, { ...mark, path: parentOf(mark.path) }).length > 0
  if (mark.kind === 'required')
    return hasObject && (!!mark.code || (!isInResponse(mark) && schemasOfMark(current, mark).some(defaultHolder)))
  // Without its field, a member of a union may pass for another.
  return schemasOfMark(current, mark).length > 0 || (hasObject && !!mark.inside?.includes('union'))
}

/** The findings of the forms, where those of an older form say so. `lost` are the marks whose absence may explain one. */
function ofForms(forms: Form[], lost: RecordedMark[]): DatedFinding[] {
  return forms.flatMap(({ old, date, olderThan, findings }) =>
    findings.map((finding): DatedFinding => {
      if (!olderThan) return finding
      const cause = lost.find((mark) => mark.version > date && isAtField(finding, old, mark))
      const advice = cause && finding.verdict !== 'safe' && change.putBack({ mark: cause.kind, version: cause.version })
      const what = `${finding.what}, for callers from before ${olderThan}`
      return { ...finding, what, olderThan, advice: advice || finding.advice }
    }),
  )
}

/** A new mark may give older callers another form than the one they have. Its fix then has to replace that mark. */
function withNewMarks(finding: DatedFinding, old: Operation, marks: RecordedMark[]): DatedFinding {
  const newMarks = marks.filter((mark) => mark.kind !== 'until' && partOf(finding) === placeOfMark(old, mark))
  if (finding.verdict === 'safe' || !newMarks.length) return finding
  const isMisused = newMarks.some(({ kind }) => kind === 'required')
  return { ...finding, newMarks, advice: isMisused ? change.REQUIRED_IS_FOR_NEW_FIELDS : finding.advice }
}

/** A `fill` is run with its whole object, so it fails along with any conversion inside that. */
function withoutEchoes(findings: DatedFinding[]): DatedFinding[] {
  const failures = findings.filter(({ kind }) => kind === change.conversionFails.kind)
  const isEcho = (own: DatedFinding) =>
    own.isOfFill &&
    failures.some(
      (other) => !other.isOfFill && other.effect === own.effect && isWithin(partOf(other), parentOf(partOf(own))),
    )
  return findings.filter((finding) => !(failures.includes(finding) && isEcho(finding)))
}

/** A caller from before a `since` is served as of that `since`, so no earlier mark converts for it. */
function hiddenMarks({ forms }: Lineage, before: Api, after: Api): DatedFinding[] {
  const sinceOf = ({ history }: Api, operation: Operation | undefined) =>
    operation && history?.marksOf(operation).find(({ kind }) => kind === 'since')
  const { old, current, date } = forms.at(-1) as Form
  const since = sinceOf(after, current)
  const first = [date, sinceOf(before, old)?.version ?? date].sort()[1] as string
  if (!current || !since?.hides || since.hides <= first) return []
  return [findingOf(change.marksHidden({ version: since.hides, since: since.version }), current.label)]
}

function backdatedFinding(
  lineage: Lineage,
  at: RecordedMark,
  newest: string,
  backdated: { mark: RecordedMark['kind']; version: string } = { mark: at.kind, version: at.version },
): DatedFinding {
  const { olderThan: _, ...finding } = findingAt(lineage, at, change.markBackdated({ ...backdated, newest }))
  return { ...finding, fix: `export const version = defineVersion('${dateAfter(newest)}')` }
}

/** All findings of one route. A client's own comparison does not judge marks, since that of the deployed version has. */
export async function judgeLineage(
  lineage: Lineage,
  before: Api,
  after: Api,
  isNeeded: IsNeeded | undefined,
  judgesMarks: boolean,
): Promise<DatedFinding[]> {
  const { old, current, date: first } = lineage.forms.at(-1) as Form
  if (!judgesMarks) return ofForms(lineage.forms, [])
  const marksOf = ({ history }: Api, operation: Operation | undefined) =>
    (operation ? (history?.marksOf(operation) ?? []) : []).filter(
      ({ kind, version }) => kind !== 'since' && version > first,
    )
  const recorded = lineage.isRecorded ? marksOf(before, old) : []
  const newest = lineage.isRecorded ? newestOf(before) : first
  const { kept, lost, gained } = pairMarks(recorded, marksOf(after, current))

  const end = lost.find(({ kind }) => kind === 'until')
  // Where a route with `until` is gone, another one's marks are no changes to its own.
  const gone = end ? recorded.filter(({ version }) => version <= end.version) : lost
  const retirement =
    (current || end) && retirementOf(old, { recorded, lost: gone }, before.history?.versions ?? [], isNeeded)
  const isServed = (date: string) => !retirement || date >= retirement.version
  const missing = (end ? [end] : lost).filter(({ version }) => !retirement || version > retirement.version)
  const backdated = gained.filter(
    (mark) =>
      (!end || mark.kind === 'until') && mark.version <= newest && !isInNewPlace(formBefore(lineage, mark), mark),
  )

  const fresh = gained.filter(({ version }) => version > newest)
  const forms = ofForms(
    lineage.forms.filter(({ date }) => isServed(date)),
    missing,
  ).map((finding) => withNewMarks(finding, old, fresh))
  const unsafe = forms.filter(({ verdict }) => verdict !== 'safe')
  const isTold = (mark: RecordedMark) =>
    unsafe.some((finding) => isAtField(finding, old, mark) && (finding.olderThan ?? mark.version) <= mark.version)
  const findings: DatedFinding[] = [
    ...(isServed(first) ? hiddenMarks(lineage, before, after) : []),
    ...forms.filter((finding) => !backdated.some((mark) => mark.kind !== 'until' && isAtField(finding, old, mark))),
    ...(retirement ? retirementFindings(lineage, retirement, end ? [] : lost) : []),
    ...missing
      .filter((mark) => !isTold(mark) && isMissed(formBefore(lineage, mark), mark))
      .map((mark) => findingAt(lineage, mark, change.markRemoved({ mark: mark.kind, version: mark.version }))),
    ...backdated.map((mark) => backdatedFinding(lineage, mark, newest)),
    // A `changed` that is no later than its field leaves no trace in any form.
    ...[...kept].flatMap(([mark, was]) =>
      mark.hides && mark.hides > (was.hides ?? '')
        ? backdatedFinding(lineage, mark, newest, { mark: 'changed', version: mark.hides })
        : [],
    ),
  ]
  if (retirement && end) return findings
  const judging = { lineage, after, blocked: unsafe.map(partOf) }
  for (const [mark, was] of kept) findings.push(...(await judgeShippedMark(mark, was, judging)))
  for (const mark of gained) {
    if (mark.kind === 'required' && unsafe.some(({ newMarks }) => newMarks?.includes(mark))) continue
    if (fresh.includes(mark)) findings.push(...(await judgeNewMark(mark, judging)))
    else if (!backdated.includes(mark)) findings.push(...(await judgeShippedMark(mark, undefined, judging)))
  }
  return withoutEchoes(findings)
}
