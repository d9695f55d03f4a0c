import { withoutNames } from '@routelock/contracts/internal-http'
import { groupBy } from '../polyfills/group-by.ts'
import type { Linked } from '../read-openapi/linked.ts'
import { byWeight, type Change, INSIDE, type RoutePart, type Verdict, worstOf } from '../report/report.ts'
import { digest } from '../text/digest.ts'
import type { BySender, ChangeKind, Judgement } from './changes/change-kind.ts'
import { REJECTED } from './changes/rejection.ts'
import type { Occurrence } from './schemas/difference.ts'
import type { Witness } from './witnesses/witness.ts'

/** One change, as one route meets it. */
export interface Finding {
  route: string
  location: string
  /** The location that reports give, if it is not the one that the id hashes. */
  shownAt?: string | undefined
  /** Findings with one group are one change. By default, that is the location. */
  group?: string | undefined
  /** Groups with one cause are one change too. */
  cause?: () => string | undefined
  /** Where in the route it is, as on the wire. The default is what its location says. */
  place?: () => string
  advice?: string | undefined
  /** Whether the route had promised its clients nothing. */
  unstable?: boolean
  /** What the contract says now, so that an accepted change does not cover a later one. */
  outcome?: string
  /** Whether it is in a response, and not in the request or about the route as a whole. */
  inResponse?: boolean
  /** Set for a field that is new or has another presence: whether it is required now. */
  isRequired?: boolean | undefined
  /** For a change in a schema: the difference, and the schemas of the whole part. */
  inSchema?: { occurrence: Occurrence; part: string; before: Linked; after: Linked }
  kind: ChangeKind
  key: string
  what: string
  verdict: Verdict
  /** Who breaks and how. */
  effect?: string | undefined
  /** If the verdict is to be `breaking`, this has to find the proof. */
  witness?: { at: string; depth: number; find(): Promise<Witness | undefined>; sender: keyof BySender }
}

export const effectFor = ({ effect }: Judgement, sender: keyof BySender): string | undefined =>
  typeof effect === 'object' ? effect[sender] : effect

/** A finding about a route as a whole, or about one of its parts. */
export function findingOf(
  judgement: Judgement,
  route: string,
  part?: string,
  sender: keyof BySender = 'client',
): Finding {
  const { kind, key, what } = judgement
  const location = part ? `${route} ${part}` : route
  return { route, location, kind, verdict: kind.verdict, key, what, outcome: key, effect: effectFor(judgement, sender) }
}

/** Proofs are sought on this many routes of a change before it is left for review. */
const MOST_ATTEMPTS = 4
const MOST_SENTENCES = 3

const distinct = (texts: (string | undefined)[]) => [...new Set(texts.filter((text) => text !== undefined))]

/** Where a finding is on the wire. It does not depend on the names of params or components. */
export const placeOf = ({ route, location, place, inResponse = false }: Finding): RoutePart => ({
  route: withoutNames(route),
  part: place?.() ?? location.slice(route.length + 1),
  inResponse,
})

const shownLocation = ({ shownAt, location }: Finding) => shownAt ?? location

const isOfValues = ({ kind }: Finding) => kind.name.startsWith('values-')

type Proof = Witness & { finding: Finding }

/** Each claim gets its turn, since a shared schema may break in only one direction. */
async function proofOf(findings: Finding[]): Promise<Proof | undefined> {
  const attempts = findings
    .filter(({ witness }) => witness)
    .sort((a, b) => (a.witness?.depth ?? 0) - (b.witness?.depth ?? 0))
  for (const claims of groupBy(attempts, ({ key, witness }) => `${key} ${witness?.sender}`).values())
    for (const finding of claims.slice(0, MOST_ATTEMPTS)) {
      const found = await finding.witness?.find()
      if (found) return { ...found, finding }
    }
}

function idOf(findings: Finding[]): string {
  const unsafe = findings.filter(({ verdict }) => verdict !== 'safe')
  const locations = distinct((unsafe.length ? unsafe : findings).map(({ location }) => location)).sort()
  return digest(JSON.stringify([locations, distinct(findings.map(({ outcome }) => outcome)).sort()]), 10)
}

const harmsStable = (findings: Finding[]) => findings.some(({ verdict, unstable }) => verdict !== 'safe' && !unstable)

/** What a change does to an unstable route counts only if it harms no other. */
const counting = (findings: Finding[]) =>
  harmsStable(findings) ? findings.filter(({ unstable }) => !unstable) : findings

function sentencesOf(findings: Finding[]): string[] {
  const all = distinct(findings.map(({ what }) => what))
  const whats = all.filter((what) => !all.some((other) => what.startsWith(`${other}, for callers from before `)))
  const others = whats.length - MOST_SENTENCES
  return others > 1 ? [...whats.slice(0, MOST_SENTENCES), `It has ${others} more differences`] : whats
}

async function toChange(groups: Finding[][], whole: Finding[]): Promise<Change> {
  const all = groups.flat()
  const parts = groups.filter((group) => group.some(({ verdict }) => verdict !== 'safe')).map(idOf)
  const findings = counting(all)
  const proof = await proofOf(findings)
  const verdict = proof ? 'breaking' : worstOf(findings.map((finding) => finding.verdict))
  const telling = findings.filter((finding) =>
    proof ? finding.witness?.sender === proof.finding.witness?.sender : finding.verdict === verdict,
  )
  const reached = verdict === 'safe' ? findings : findings.filter((finding) => finding.verdict !== 'safe')
  const lead = proof?.finding ?? (telling[0] as Finding)
  const locations = distinct(reached.map(shownLocation)).sort()
  const effects = proof && lead.witness ? [REJECTED[lead.witness.sender]] : telling.map(({ effect }) => effect)
  // The change to an enum says it all, where the keys of a record would each say that they came or went.
  const ofValues = groups.length > 1 ? findings.find(isOfValues) : undefined
  const told = ofValues ? [ofValues] : [lead, ...findings]
  const whats = sentencesOf(told)
  const keys = distinct(told.map(({ key }) => key)).slice(0, MOST_SENTENCES)
  const advice = reached.every((finding) => finding.advice) ? [lead.advice] : []
  return {
    [INSIDE]: {
      whats,
      keys,
      parts,
      whole: whole.length > all.length ? idOf(counting(whole)) : undefined,
      kinds: [lead, ...findings].map(({ kind }) => kind),
      places: () => reached.map(placeOf),
    },
    id: idOf(findings),
    kind: lead.kind.name,
    verdict,
    ...(verdict !== 'safe' && !harmsStable(all) && { unstable: true as const }),
    message: [...whats, ...distinct(effects).slice(0, 2), ...distinct(advice)]
      .map((sentence) => `${sentence}.`)
      .join(' '),
    routes: distinct([lead.route, ...reached.map(({ route }) => route)]),
    location: shownLocation(lead),
    ...(locations.length > 1 && { locations }),
    ...(proof && { witness: proof.value, witnessFor: lead.witness?.at as string, witnessPath: proof.keys }),
  }
}

/** The findings of a group that say the same are of one schema, so the first of each stands for the others. */
function causeOfAll(group: Finding[]): string | undefined {
  const causes = [...groupBy(group, ({ key }) => key).values()].map(([first]) => first?.cause?.())
  return causes.every((cause) => cause === causes[0]) ? causes[0] : undefined
}

/** Fields with one name and one schema are not one change if some are now required and others optional. */
function byPresence(groups: Finding[][]): Finding[][][] {
  const findings = groups.flat()
  const presence = new Map(
    findings.flatMap((own) => (own.isRequired === undefined ? [] : [[own.location, own.isRequired]])),
  )
  if (new Set(presence.values()).size < 2 || findings.some(isOfValues)) return [groups]
  return [true, false].map((wanted) =>
    groups
      .map((group) => group.filter(({ location }) => !!presence.get(location) === wanted))
      .filter(({ length }) => length),
  )
}

const gathered = new WeakMap<Change, Finding[]>()

/** The findings that a change was made from. */
export const findingsOf = (change: Change): Finding[] => gathered.get(change) ?? []

/** Gathers findings into one change for each cause, worst first. */
export async function toChanges(findings: Finding[]): Promise<Change[]> {
  const changes: Change[] = []
  const groups = groupBy(findings, (finding) => finding.group ?? finding.location).values()
  for (const caused of groupBy(groups, (group) => causeOfAll(group) ?? group).values())
    for (const own of byPresence(caused)) {
      const change = await toChange(own, caused.flat())
      gathered.set(change, own.flat())
      changes.push(change)
    }
  return changes.sort((a, b) => byWeight(a, b) || (a.location < b.location ? -1 : 1))
}
