import { withoutNames } from '@routelock/contracts/internal-http'
import { setStage } from '../io/progress.ts'
import { groupBy } from '../polyfills/group-by.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import { type Change, INSIDE } from '../report/report.ts'
import type { RunCode } from '../value-sets/term.ts'
import { routeUnreadable } from './changes/routes.ts'
import { type Finding, findingOf, placeOf, toChanges } from './finding.ts'
import { Addresses, type Age } from './routes/compare-addresses.ts'
import { isAboutMark } from './routes/compare-marks.ts'
import { compareOperation } from './routes/compare-operation.ts'
import { ValueFindings } from './routes/value-findings.ts'

/** Only a Routelock document names any code. */
async function codeRunner(apis: Api[]): Promise<RunCode> {
  if (!apis.some(({ exact }) => exact)) return () => undefined
  const { runCode } = await import('../load-contracts/run-code.ts')
  const known = apis.flatMap(({ code }) => code?.fingerprints ?? [])
  return (id, value) => runCode(id, value, known)
}

async function findingsBetween(before: Api, after: Api, ageOf: Age = () => 'new'): Promise<Finding[]> {
  setStage('Comparing')
  const values = new ValueFindings(before, after, await codeRunner([before, after]))
  const addresses = new Addresses(before, after, ageOf)

  function ofParts(old: Operation): Finding[] {
    const { current, params } = addresses.successorOf(old) ?? {}
    if (!current) return []
    const was = { operation: old, code: before.code?.routes.get(old.label), params }
    return compareOperation([was, { operation: current, code: after.code?.routes.get(current.label) }], values)
  }

  const ofOldRoutes = before.operations.flatMap((old) => {
    const findings = [...addresses.ofOldRoute(old), ...ofParts(old)]
    return old.unstable ? findings.map((finding) => ({ ...finding, unstable: true })) : findings
  })
  const unread = [...before.unreadable, ...after.unreadable]
  const isRead = ({ route }: Finding) => !unread.some(({ label }) => withoutNames(label) === withoutNames(route))
  return [
    ...[...ofOldRoutes, ...addresses.ofNewRoutes()].filter(isRead),
    ...unread.map((part) => findingOf(routeUnreadable(part), part.label)),
  ]
}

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
    ({ verdict, kind }) => verdict !== 'safe' && !isAboutMark(kind),
  )
  const byRoute = groupBy(faults.map(placeOf), ({ route }) => route)
  const placesOf = (change: Change) => change[INSIDE]?.places() ?? []
  const changed = new Set(changes.flatMap(placesOf).map(({ route, part }) => `${route} ${part}`))
  // A reverse break that is at no change's place may come from any change to its route.
  for (const change of safe)
    change.serverFirst = placesOf(change).some(({ route, part }) =>
      byRoute.get(route)?.some((fault) => fault.part === part || !changed.has(`${route} ${fault.part}`)),
    )
}

/** Every change between two versions of an API, judged by whether a client of the old one still works. */
export async function compareApis(before: Api, after: Api): Promise<Change[]> {
  const changes = await differencesBetween(before, after)
  await addDeployOrder(changes, before, after)
  return changes
}

/** The changes that `compareApis` gives, without the advice on deploying. */
export const differencesBetween = async (before: Api, after: Api): Promise<Change[]> =>
  toChanges(await findingsBetween(before, after))

/** The changes that may break a client which has some of an API's routes. */
export async function changesFor(client: Api, api: Api, ageOf: Age): Promise<Change[]> {
  return toChanges((await findingsBetween(client, api, ageOf)).filter(({ verdict }) => verdict !== 'safe'))
}
