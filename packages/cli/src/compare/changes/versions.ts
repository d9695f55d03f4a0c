// Versions as they come and go, and what their marks do for older callers.
import { changeKind, type Describe } from './change-kind.ts'

type OfVersion = { version: string }
/** `mark` is such as `changed`, and `code` such as `upgrade`. */
type OfMark = OfVersion & { mark: string }
type OfCode = OfVersion & { code: string }

const markInWords = ({ mark, version }: OfMark) =>
  mark === 'until' ? `\`until\` of ${version}` : `${mark}() of ${version}`

export const versionAdded: Describe = changeKind({
  name: 'version-added',
  verdict: 'safe',
  isAddition: true,
  what: 'A new version',
})

export const versionRemoved: Describe<{ newest: string | undefined }> = changeKind({
  name: 'version-removed',
  verdict: 'breaking',
  what: 'The newest version is gone',
  effect: ({ newest }) =>
    `${newest ? `The server refuses every date after ${newest}` : 'The server no longer knows the date that its callers send'}. Keep it exported, even with no marks`,
})

export const versionRetired: Describe<OfVersion & { sunset: string | undefined }> = changeKind({
  name: 'version-retired',
  verdict: 'safe',
  what: ({ version, sunset }) =>
    `Callers from before ${version} are no longer served, ${sunset ? `after their sunset on ${sunset}` : 'and no client is one'}`,
})

export const retiredFormMisread: Describe<OfMark> = changeKind({
  name: 'retired-form-misread',
  verdict: 'review',
  what: (facts) => `Its ${markInWords(facts)} is gone, and an older value still passes`,
  effect: 'A caller that is left gets no error, though the value may now mean something else',
})

export const fieldRenamed: Describe<OfVersion & { name: string }> = changeKind({
  name: 'field-renamed',
  verdict: 'safe',
  what: ({ version, name }) => `Renamed to ${name} in ${version}. Older callers keep this name`,
})

export const fieldAddedInVersion: Describe<OfVersion> = changeKind({
  name: 'field-added-in-version',
  verdict: 'safe',
  isAddition: true,
  what: ({ version }) => `Added in ${version}. Older callers do not have it`,
})

export const fieldKeptForOlder: Describe<OfVersion> = changeKind({
  name: 'field-kept-for-older',
  verdict: 'safe',
  what: ({ version }) => `Removed in ${version}. Older callers still have it`,
})

export const fieldDroppedForOlder: Describe<OfVersion> = changeKind({
  name: 'field-dropped-for-older',
  verdict: 'review',
  what: ({ version }) => `Removed in ${version}. Older callers still have it`,
  effect: 'The server drops what they send',
})

export const valueConverted: Describe<OfVersion> = changeKind({
  name: 'value-converted',
  verdict: 'safe',
  what: ({ version }) => `Changed in ${version}, and converted for older callers`,
})

export const routeEnded: Describe<OfVersion & { isReplaced: boolean }> = changeKind({
  name: 'route-ended',
  verdict: 'safe',
  what: ({ version, isReplaced }) =>
    `${isReplaced ? 'Replaced by another route' : 'Gone'} as of ${version}. Older callers still have it`,
})

export const conversionFails: Describe<OfCode> = changeKind({
  name: 'conversion-fails',
  verdict: 'breaking',
  what: ({ code, version }) => `Its ${code} of ${version} fails`,
})

export const conversionLoses: Describe<OfVersion> = changeKind({
  name: 'conversion-loses',
  verdict: 'review',
  what: ({ version }) => `Its downgrade of ${version} does not undo its upgrade`,
})

export const conversionEdited: Describe<OfCode> = changeKind({
  name: 'conversion-edited',
  verdict: 'review',
  what: ({ code, version }) => `Its ${code} of ${version} was edited after it had shipped`,
  effect: 'Older callers may get other values than they did',
})

export const conversionOutdated: Describe<OfCode & { later: string }> = changeKind({
  name: 'conversion-outdated',
  verdict: 'review',
  what: ({ code, version, later }) => `Its ${code} of ${version} is unchanged, but ${later} has changed its schema`,
  effect:
    'It has to fit the schema of today. Put the older mark into the `was` of a later changed() to keep it as it is',
})

export const conversionOutgrown: Describe<OfCode & { members: string }> = changeKind({
  name: 'conversion-outgrown',
  verdict: 'review',
  what: ({ code, version, members }) => `Its ${code} of ${version} is unchanged, but now also gets ${members}`,
  effect: 'Older callers read what it makes of that, and not an unknown value',
})

export const fallbackInUpdate: Describe<OfVersion> = changeKind({
  name: 'fallback-in-update',
  verdict: 'review',
  isAddition: true,
  what: ({ version }) => `Added to an update in ${version}, with a fallback`,
  effect: 'Older callers never send it, so each of their updates resets it. Put optional() around the mark',
})

export const conversionUntried: Describe<OfCode & { why: string }> = changeKind({
  name: 'conversion-untried',
  verdict: 'review',
  what: ({ code, version, why }) => `Its ${code} of ${version} could not be tried, because ${why}`,
})

export const markUnderCode: Describe<OfMark & { around: string }> = changeKind({
  name: 'mark-under-code',
  verdict: 'review',
  what: (facts) => `Its ${markInWords(facts)} is inside ${facts.around}`,
})

export const markRemoved: Describe<OfMark> = changeKind({
  name: 'mark-removed',
  verdict: 'review',
  what: (facts) => `Its ${markInWords(facts)} is gone`,
  effect: 'What older callers send or get still passes, but may now mean something else',
})

export const marksHidden: Describe<OfVersion & { since: string }> = changeKind({
  name: 'marks-hidden',
  verdict: 'review',
  what: ({ version, since }) => `Its \`since\` of ${since} keeps its marks of ${version} from every caller`,
  effect:
    'Older callers are served as of `since`, with nothing converted. Delete it, or for a route add another with `until`',
})

export const markBackdated: Describe<OfMark & { newest: string }> = changeKind({
  name: 'mark-backdated',
  verdict: 'breaking',
  what: (facts) => `Its ${markInWords(facts)} is new, but ${facts.newest} is recorded without it`,
  effect:
    'Clients and servers of that version would take the one form for the other. If it is not deployed yet, run `snapshot --against` with the ref that is',
})

export const putBack = (facts: OfMark): string => `Put its ${markInWords(facts)} back`

export const REQUIRED_IS_FOR_NEW_FIELDS = 'required() is for a field that older callers do not have'
