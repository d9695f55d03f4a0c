// Compares two APIs for the callers of each date that the older one has had.
import { withoutNames } from '@routelock/contracts/internal-http'
import type { Judgement } from '../compare/changes/change-kind.ts'
import { deprecationChanged, routeAdded, sunsetInThePast, sunsetMovedUp } from '../compare/changes/routes.ts'
import { versionAdded, versionRemoved } from '../compare/changes/versions.ts'
import { type Compared, compareRoutes, findingsBetween } from '../compare/compare-routes.ts'
import { type Finding, findingOf, placeOf } from '../compare/finding.ts'
import type { Age } from '../compare/routes/compare-addresses.ts'
import type { Api, History, Operation } from '../read-openapi/api.ts'
import { judgeLineage } from './compare-marks.ts'
import type { DatedFinding } from './dated-finding.ts'
import { datesOf, newestOf } from './dates.ts'
import type { IsNeeded, Lineage } from './lineage.ts'
import { NO_DATE, type RecordedVersion } from './recorded.ts'
import { hasCome } from './retiring.ts'

export interface Callers {
  /** Set if the older API is that of one client, which has only some of the routes. */
  ageOf?: Age | undefined
  isNeeded?: IsNeeded | undefined
}

const NEW_VERSION = 'Deploy the server before any client of this version. Older clients go on working.'

const addressOf = ({ label }: Operation) => withoutNames(label)

/** A route of an export, or one that is narrowed, is known only in the form of the date that its client sends. */
const onlyDateOf = ({ history }: Api, { version, marks }: Operation): string | undefined =>
  history && (marks.length || !version) ? undefined : (version ?? NO_DATE)

function callersOf(api: Api, date: string): Api {
  const then = api.history?.at(date) ?? api
  return { ...then, operations: then.operations.filter((operation) => (onlyDateOf(api, operation) ?? date) === date) }
}

function judgeSunset(was: RecordedVersion | undefined, now: RecordedVersion): Judgement | undefined {
  const [old, sunset] = [was?.olderSunset, now.olderSunset]
  const notice = sunset ? { since: now.date, sunset, link: now.link } : undefined
  if (old === sunset) return
  if (old && sunset && Date.parse(sunset) < Date.parse(old)) return sunsetMovedUp([old, sunset])
  return !old && hasCome(sunset) ? sunsetInThePast(notice) : deprecationChanged(notice)
}

/** A finding about a version is one change, with the routes that it reaches. */
function ofVersions(before: Api, after: Api, history: History): DatedFinding[] {
  function about(judgement: Judgement, location: string, routes: Operation[], more: Partial<DatedFinding> = {}) {
    const reached = routes.length ? routes : before.operations
    return reached.map(({ label }) => ({ ...findingOf(judgement, label), location, place: () => 'date', ...more }))
  }
  const marked = (date: string) =>
    [...after.operations, ...history.at(NO_DATE).operations].filter((operation) =>
      history.marksOf(operation).some(({ version }) => version === date),
    )
  const [was, now] = [newestOf(before), newestOf(after)]
  const senders = before.operations.filter(({ version = NO_DATE }) => version > now)
  const removed = was > now ? about(versionRemoved({ newest: now || undefined }), `version ${was}`, senders) : []
  const recorded = before.history?.versions
  if (!recorded) return removed
  return history.versions
    .flatMap((version): DatedFinding[] => {
      const { date } = version
      const old = recorded.find((other) => other.date === date)
      const sunset = judgeSunset(old, version)
      const note = { version: date, words: `Served until ${version.olderSunset}.` }
      return [
        ...(!old && date > was
          ? about(versionAdded(), `version ${date}`, marked(date), {
              serverFirst: true,
              note: { version: date, words: NEW_VERSION },
            })
          : []),
        ...(sunset
          ? about(sunset, `callers from before ${date}`, marked(date), version.olderSunset ? { note } : {})
          : []),
      ]
    })
    .concat(removed)
}

/** What is found at several dates is told once, as the latest has it. */
function once(findings: DatedFinding[], dateOf: (finding: Finding) => string | undefined): DatedFinding[] {
  const seen = new Map<string, string | undefined>()
  return findings.filter((finding) => {
    const key = JSON.stringify([placeOf(finding), finding.key, finding.verdict])
    if (!seen.has(key)) seen.set(key, dateOf(finding))
    return seen.get(key) === dateOf(finding)
  })
}

export async function findingsAtEachDate(before: Api, after: Api, callers: Callers = {}): Promise<DatedFinding[]> {
  const { history } = after
  const { ageOf = () => 'new' } = callers
  if (!history || !(datesOf(before).length || history.versions.length)) return findingsBetween(before, after, ageOf)

  const dates = [NO_DATE, ...datesOf(before)].reverse()
  const known = new Set(before.operations.map(addressOf))
  const served = new Set(after.operations.map(addressOf))
  const compared: Compared = new Map()
  const lineages = new Map<string, Lineage>()
  const others: Finding[] = []
  const dateOf = new Map<Finding, string>()
  for (const [index, date] of dates.entries()) {
    const [then, now] = [callersOf(before, date), history.at(date)]
    const isKnown = (route: Operation) => known.has(addressOf(route))
    const outcome = await compareRoutes(then, now, (route) => (isKnown(route) ? 'old' : ageOf(route)), compared)
    for (const { old, current, findings } of outcome.routes) {
      const key = JSON.stringify([addressOf(old), old.marks, current?.marks])
      const lineage = lineages.get(key) ?? { isRecorded: onlyDateOf(before, old) === undefined, forms: [] }
      lineages.set(key, lineage)
      const olderThan = lineage.isRecorded ? dates[index - 1] : undefined
      lineage.forms.push({ date, olderThan, old, current, findings })
    }
    for (const finding of outcome.others) dateOf.set(finding, date)
    // A route for older callers only is no news to today's.
    others.push(...outcome.others.filter(({ verdict, route }) => verdict !== 'safe' || served.has(withoutNames(route))))
  }
  const reachable = new Set([...known, ...history.at(newestOf(before)).operations.map(addressOf)])
  const resumed = after.operations.filter((route) => !reachable.has(addressOf(route)))

  const ofRoutes: DatedFinding[] = []
  for (const lineage of lineages.values())
    ofRoutes.push(...(await judgeLineage(lineage, before, after, callers.isNeeded, !callers.ageOf)))
  return [
    ...once(ofRoutes, (finding) => (finding as DatedFinding).olderThan),
    ...once(others, (finding) => dateOf.get(finding)),
    ...resumed.map((route) => ({ ...findingOf(routeAdded(route), route.label), serverFirst: true })),
    ...ofVersions(before, after, history),
  ]
}
