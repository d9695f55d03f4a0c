import { setStage } from '../io/progress.ts'
import { groupBy } from '../polyfills/group-by.ts'
import type { Api } from '../read-openapi/api.ts'
import { type Change, INSIDE } from '../report/report.ts'
import { type Callers, findingsAtEachDate } from '../versions/compare-dates.ts'
import { withVersionDetails } from '../versions/dated-finding.ts'
import { asLastKnown, withoutDateParameters } from '../versions/dates.ts'
import { withFixes } from '../versions/fixes.ts'
import { findingsBetween } from './compare-routes.ts'
import { type Finding, placeOf, toChanges } from './finding.ts'
import type { Age } from './routes/compare-addresses.ts'
import { isAboutFlag } from './routes/compare-flags.ts'

/** Marks each safe change with whether its client needs its server. That is the same comparison the other way round. */
async function addDeployOrder(changes: Change[], before: Api, after: Api): Promise<void> {
  const safe = changes.filter(({ verdict }) => verdict === 'safe')
  // Two documents of other tools are mostly a long history, which nobody deploys in one step.
  if (!safe.length || (safe.length < changes.length && !before.exact && !after.exact)) return
  const timeless = (api: Api) => ({
    ...api,
    operations: api.operations.map((route) => ({ ...route, deprecation: undefined })),
  })
  const faults = (await findingsBetween(timeless(after), timeless(before))).filter(
    ({ verdict, kind }) => verdict !== 'safe' && !isAboutFlag(kind),
  )
  const byRoute = groupBy(faults.map(placeOf), ({ route }) => route)
  const placesOf = (change: Change) => change[INSIDE]?.places() ?? []
  const changed = new Set(changes.flatMap(placesOf).map(({ route, part }) => `${route} ${part}`))
  // A reverse break that is at no change's place may come from any change to its route.
  for (const change of safe)
    change.serverFirst ??= placesOf(change).some(({ route, part }) =>
      byRoute.get(route)?.some((fault) => fault.part === part || !changed.has(`${route} ${fault.part}`)),
    )
}

async function changesBetween(before: Api, after: Api, callers?: Callers): Promise<Change[]> {
  setStage('Comparing')
  const findings = await findingsAtEachDate(...withoutDateParameters(before, after), callers)
  // A client is told only of breaks, but a safe field may be the other half of a rename.
  const counts = ({ verdict, kind }: Finding) => verdict !== 'safe' || /^field-(added|unlisted)$/.test(kind.name)
  const relevant = callers?.ageOf ? findings.filter(counts) : findings
  return (await toChanges(relevant)).map(withVersionDetails)
}

/** Every change between two versions of an API, judged by whether a client of the old one still works. */
export async function compareApis(before: Api, after: Api, isNeeded?: Callers['isNeeded']): Promise<Change[]> {
  const changes = await changesBetween(before, after, { isNeeded })
  await addDeployOrder(changes, ...withoutDateParameters(before, asLastKnown(after, before)))
  return withFixes(changes, before, after)
}

/** The changes that `compareApis` gives, without the advice on deploying and on fixing. */
export const differencesBetween = (before: Api, after: Api): Promise<Change[]> => changesBetween(before, after)

/** The changes that may break a client which has some of an API's routes, in the form of its own day. */
export async function changesFor({ history: _, ...client }: Api, api: Api, ageOf: Age): Promise<Change[]> {
  return withFixes(await changesBetween(client, api, { ageOf }), client, api).filter(
    ({ verdict }) => verdict !== 'safe',
  )
}
