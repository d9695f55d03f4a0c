import { withoutNames } from '@routelock/contracts/internal-http'
import { groupBy } from '../polyfills/group-by.ts'
import { byWeight, type Change, INSIDE, type RoutePart, type Verdict, worstOf } from '../report/report.ts'
import { digest } from '../text/digest.ts'
import type { BySender, ChangeKind, Judgement } from './changes/change-kind.ts'
import { REJECTED } from './changes/rejection.ts'
import type { Witness } from './witnesses/witness.ts'

/** One change, as one route meets it. */
export interface Finding {
  route: string
  location: string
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

async function toChange(groups: Finding[][]): Promise<Change> {
  const all = groups.flat()
  const parts = groups.filter((group) => group.some(({ verdict }) => verdict !== 'safe')).map(idOf)
  // What a change does to an unstable route counts only if it harms no other.
  const harmsStable = all.some(({ verdict, unstable }) => verdict !== 'safe' && !unstable)
  const findings = harmsStable ? all.filter(({ unstable }) => !unstable) : all
  const proof = await proofOf(findings)
  const verdict = proof ? 'breaking' : worstOf(findings.map((finding) => finding.verdict))
  const telling = findings.filter((finding) =>
    proof ? finding.witness?.sender === proof.finding.witness?.sender : finding.verdict === verdict,
  )
  const reached = verdict === 'safe' ? findings : findings.filter((finding) => finding.verdict !== 'safe')
  const lead = proof?.finding ?? (telling[0] as Finding)
  const locations = distinct(reached.map(({ location }) => location)).sort()
  const effects = proof && lead.witness ? [REJECTED[lead.witness.sender]] : telling.map(({ effect }) => effect)
  // The change to an enum says it all, where the keys of a record would each say that they came or went.
  const ofValues = groups.length > 1 ? findings.find(({ kind }) => kind.name.startsWith('values-')) : undefined
  const told = ofValues ? [ofValues] : [lead, ...findings]
  const whats = distinct(told.map(({ what }) => what)).slice(0, MOST_SENTENCES)
  const keys = distinct(told.map(({ key }) => key)).slice(0, MOST_SENTENCES)
  const advice = reached.every((finding) => finding.advice) ? [lead.advice] : []
  return {
    [INSIDE]: {
      whats,
      keys,
      parts,
      kinds: [lead, ...findings].map(({ kind }) => kind),
      places: () => reached.map(placeOf),
    },
    id: idOf(findings),
    kind: lead.kind.name,
    verdict,
    ...(verdict !== 'safe' && !harmsStable && { unstable: true as const }),
    message: [...whats, ...distinct(effects).slice(0, 2), ...distinct(advice)]
      .map((sentence) => `${sentence}.`)
      .join(' '),
    routes: distinct([lead.route, ...reached.map(({ route }) => route)]),
    location: lead.location,
    ...(locations.length > 1 && { locations }),
    ...(proof && { witness: proof.value, witnessFor: lead.witness?.at as string, witnessPath: proof.keys }),
  }
}

/** The findings of a group that say the same are of one schema, so the first of each stands for the others. */
function causeOfAll(group: Finding[]): string | undefined {
  const causes = [...groupBy(group, ({ key }) => key).values()].map(([first]) => first?.cause?.())
  return causes.every((cause) => cause === causes[0]) ? causes[0] : undefined
}

/** Gathers findings into one change for each cause, worst first. */
export async function toChanges(findings: Finding[]): Promise<Change[]> {
  const changes: Change[] = []
  const groups = groupBy(findings, (finding) => finding.group ?? finding.location).values()
  for (const caused of groupBy(groups, (group) => causeOfAll(group) ?? group).values())
    changes.push(await toChange(caused))
  return changes.sort((a, b) => byWeight(a, b) || (a.location < b.location ? -1 : 1))
}
