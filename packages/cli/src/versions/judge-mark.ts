// The verdict on one mark: by proof where its kind allows one, and else by running its code.
import type { Judgement } from '../compare/changes/change-kind.ts'
import * as change from '../compare/changes/versions.ts'
import { isPartial } from '../compare/routes/writes.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import { listOf } from '../text/prose.ts'
import type { DatedFinding } from './dated-finding.ts'
import { findingAt, formBefore, type Lineage } from './lineage.ts'
import type { LivePlace } from './live-mark.ts'
import { releaseWords } from './mark-words.ts'
import { isWithin, operationAt, placeOfMark } from './places.ts'
import { isInResponse, itemsBeyond, lastStepOf, type RecordedMark } from './recorded.ts'
import type { Failure, Trial } from './trials.ts'

export interface Judging {
  lineage: Lineage
  after: Api
  /** The places in the route that block already. */
  blocked: string[]
}

/** They need zod, which a comparison of two files does without. */
const trials = () => import('./trials.ts')
const surroundings = () => import('./surroundings.ts')

function codeOf(mark: RecordedMark): { code: string; version: string } {
  const ofChanged = isInResponse(mark) ? 'downgrade' : 'upgrade'
  const code = mark.kind === 'changed' ? ofChanged : mark.kind === 'required' ? 'fallback' : 'fill'
  return { code, version: mark.version }
}

/** Its place in the contracts, if those are at hand. */
function livePlaceOf(mark: RecordedMark, { lineage, after }: Judging): LivePlace | undefined {
  const { date, current } = formBefore(lineage, mark)
  const declared = current && after.history?.at(date).code?.routes.get(current.label)?.declared
  const marks = (declared && after.code?.marks.get(declared)) ?? []
  const recorded = (current && after.history?.marksOf(current)) ?? []
  // The snapshot lists a route's marks by their part, and otherwise in the order in which they were found.
  const index = recorded.filter(({ part }) => part === mark.part).indexOf(mark)
  return marks.filter((own) => own.recorded.part === mark.part)[index]?.place
}

function withFailure(finding: DatedFinding, { part }: RecordedMark, { example, words }: Failure): DatedFinding {
  const of = example.isWhole ? `${finding.route} ${part}` : finding.location
  return { ...finding, effect: words, example: { value: example.value, keys: example.keys, of } }
}

/** What running a mark's code shows. `trial` is absent if there is no code, or it is not at hand. */
async function runCode(
  mark: RecordedMark,
  judging: Judging,
  place = livePlaceOf(mark, judging),
): Promise<{ findings: DatedFinding[]; trial?: Trial }> {
  if (!mark.code) return { findings: [] }
  const at = (judgement: Judgement) => findingAt(judging.lineage, mark, judgement)
  const untried = (why: string) => [at(change.conversionUntried({ ...codeOf(mark), why }))]
  if (!place) return { findings: untried('a snapshot does not hold the code') }
  const trial = await (await trials()).tryMark(place)
  if (trial.failure) return { findings: [withFailure(at(change.conversionFails(codeOf(mark))), mark, trial.failure)] }
  if (!trial.count) return { findings: untried('no value was found for it') }
  return { trial, findings: trial.loss ? [withFailure(at(change.conversionLoses(mark)), mark, trial.loss)] : [] }
}

/** `was` is absent if the mark has shipped only in other places. */
export async function judgeShippedMark(
  mark: RecordedMark,
  was: RecordedMark | undefined,
  judging: Judging,
): Promise<DatedFinding[]> {
  const at = (judgement: Judgement) => findingAt(judging.lineage, mark, judgement)
  const isEdited = !!was && was.code !== mark.code
  const later = was && !isEdited && mark.changedAgain !== was.changedAgain && mark.changedAgain
  // A value or a function that is unchanged between unchanged schemas has been judged before.
  const mustRun = (isEdited || was?.schemas !== mark.schemas) && (!!judging.after.code || (!!was && !isEdited))
  const failures = mustRun ? (await runCode(mark, judging)).findings : []
  const unseen = was && !isEdited && !later && !failures.length ? itemsBeyond(mark.inputs, was.inputs) : []
  return [
    ...failures,
    ...(unseen.length ? [at(change.conversionOutgrown({ ...codeOf(mark), members: listOf(unseen, 'and') }))] : []),
    ...(isEdited ? [at(change.conversionEdited(codeOf(mark)))] : []),
    ...(later ? [at(change.conversionOutdated({ ...codeOf(mark), later }))] : []),
  ]
}

/** The items of a list are replaced whole, so nothing that is stored is reset there. */
const resetsStored = ({ code, part, path }: RecordedMark, old: Operation) =>
  !!code && part === 'request body' && !/\[\d*\]/.test(path) && isPartial(old)

function whatItDoes(mark: RecordedMark, old: Operation, isReplaced: boolean): Judgement {
  const { kind, version, newName = '' } = mark
  if (kind === 'renamed') return change.fieldRenamed({ version, name: newName })
  if (kind === 'changed') return change.valueConverted({ version })
  if (kind === 'required')
    return (resetsStored(mark, old) ? change.fallbackInUpdate : change.fieldAddedInVersion)({ version })
  if (kind === 'removed')
    return (isInResponse(mark) ? change.fieldKeptForOlder : change.fieldDroppedForOlder)({ version })
  return change.routeEnded({ version, isReplaced })
}

/** Whether any response has the same field, so that a client can read what it then writes. */
function isAlsoRead(mark: RecordedMark, { history, operations }: Api): boolean {
  return operations.some((operation) =>
    history
      ?.marksOf(operation)
      .some(
        (own) =>
          isInResponse(own) &&
          own.kind === mark.kind &&
          own.version === mark.version &&
          lastStepOf(own) === lastStepOf(mark),
      ),
  )
}

function remarksOn(mark: RecordedMark, trial: Trial | undefined, { after }: Judging): string | undefined {
  const { code } = codeOf(mark)
  const rewritten = 'An older client that reads a record and writes it back'
  if (code === 'fallback')
    return mark.code && isAlsoRead(mark, after) ? `${rewritten} resets it to the fallback` : undefined
  if (!trial?.isOfFunction) return
  const basis = trial.isComplete
    ? `Its ${code} was proved, by running it on ${trial.count === 1 ? 'its one input' : `all ${trial.count} inputs`}`
    : `Its ${code} was tried on ${trial.count} values, and not proved`
  return trial.rounding ? `${basis}. ${rewritten} changes ${trial.rounding}` : basis
}

export async function judgeNewMark(mark: RecordedMark, judging: Judging): Promise<DatedFinding[]> {
  const { lineage, blocked, after } = judging
  const { old } = formBefore(lineage, mark)
  const isReplaced =
    mark.kind === 'until' && !!after.history && !!operationAt(after.history.at(mark.version), old.label)
  const [judgement, words] = [whatItDoes(mark, old, isReplaced), releaseWords(mark, isReplaced)]
  const place = livePlaceOf(mark, judging)
  const { findings, trial } = await runCode(mark, judging, place)
  const own = findingAt(lineage, mark, judgement)
  const forms = place && mark.kind === 'changed' && (await trials()).formsInWords(place)
  const isIncompatible = mark.kind !== 'required' || !isInResponse(mark)
  const note = {
    isIncompatible,
    version: mark.version,
    words: forms ? `Was ${forms[0]}, and is now ${forms[1]}.` : words,
  }
  const told = { ...own, effect: own.effect ?? remarksOn(mark, trial, judging), serverFirst: true, note }
  if (findings.length)
    return [...findings.map((finding) => ({ ...finding, note })), ...(own.verdict === 'safe' ? [] : [told])]

  const doubt = (around: string) =>
    findingAt(lineage, mark, change.markUnderCode({ mark: mark.kind, version: mark.version, around }))
  if (mark.kind === 'until') return [told]
  if (blocked.some((outer) => outer && isWithin(placeOfMark(old, mark), outer))) return [told]
  if (!place)
    return mark.inside ? [told, { ...doubt('other rules'), effect: 'A snapshot does not hold their code' }] : [told]
  const found = await (await surroundings()).doubtAbout(place)
  if (!found) return [told]
  const { around, failure, words: effect } = found
  return [told, failure ? withFailure(doubt(around), mark, failure) : { ...doubt(around), effect }]
}
