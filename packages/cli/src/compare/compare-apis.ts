import { withoutNames } from '@routelock/contracts/internal-http'
import { groupBy } from '../polyfills/group-by.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import { type Change, INSIDE } from '../report/report.ts'
import { listOf } from '../text/prose.ts'
import { Space } from '../value-sets/space.ts'
import { type Finding, type Judgement, placeOf, toChanges } from './finding.ts'
import { compareOperation } from './routes/compare-operation.ts'
import { answers, type Match, matchRoutes } from './routes/match-routes.ts'
import { mayComeFirst, mayFit, segmentsOf } from './routes/paths.ts'
import { isRetired, judgeNotice } from './routes/retirement.ts'
import { ValueFindings } from './routes/value-findings.ts'
import type { RunCode } from './witnesses/document-judge.ts'

const about = ({ label }: { label: string }, judgement: Judgement): Finding => ({
  ...judgement,
  route: label,
  location: label,
  outcome: judgement.what,
})

/** Whether each value of a route's one param is listed, and has become a route of its own. */
function isSpelledOut(old: Operation, added: Operation[], space: Space): boolean {
  const [param, other] = segmentsOf(old).flatMap(({ param }) => param ?? [])
  const branches = param && !other ? space.termOf(param.schema).branches() : []
  const paths = new Set(added.filter((route) => answers(route, old)).map(({ path }) => path))
  const isRoute = (value: unknown) => paths.has(old.path.replace(/\{[^}]*\}/, () => `${value}`))
  return branches.length > 0 && branches.every(({ values }) => values?.every(isRoute))
}

function judgeRemoval(old: Operation, added: Operation[], space: Space): Judgement {
  const sunset = old.deprecation?.sunset
  if (isRetired(old)) return { verdict: 'safe', what: `The route was removed after its sunset on ${sunset}` }
  if (old.outgoing)
    return { verdict: 'review', what: 'No longer sent', effect: 'Deployed clients that wait for it never get it' }
  if (isSpelledOut(old, added, space))
    return {
      verdict: 'review',
      what: 'Each value of its param is now a route of its own',
      effect: 'Deployed clients reach those, which have not been compared with it',
    }
  return {
    verdict: 'breaking',
    what: sunset ? `The route was removed before its sunset on ${sunset}` : 'The route was removed',
    effect: 'Deployed clients that call it no longer reach it',
  }
}

function judgeAddress(
  old: Operation,
  { current, params, moved }: Match,
  added: Operation[],
  rival: Operation | undefined,
): Judgement | undefined {
  if (moved) {
    const what = `Was served under ${listOf(old.servers.map((url) => url || '/'))}, now under ${listOf(current.servers.map((url) => url || '/'))}`
    // Which host a client calls is part of how it is deployed, and not of the API.
    if (moved === 'host') return { verdict: 'safe', what, group: what }
    return { verdict: 'review', what, effect: 'Deployed clients still call the old address', group: what }
  }
  if (!params) return
  const what = `Now answered by ${current.label}`
  if (rival)
    return { verdict: 'review', what, effect: `${rival.label} comes before that, and takes some of its requests` }
  const isOwnGet = old.method !== current.method && params.length === old.params.list.length
  if (added.includes(current) || isOwnGet) return { verdict: 'safe', what }
  return {
    verdict: 'review',
    what: `The route was removed. ${what}`,
    effect: 'Deployed clients that call it reach a handler that was written for other requests',
  }
}

/** A server finds its handlers by the routes' names. So where a name has moved to another address, its handler has too. */
function judgeName(old: Operation, { current }: Match, named: Map<unknown, Operation>): Judgement | undefined {
  const heir = named.get(old.operationId)
  if (!heir || heir === current) return
  return {
    verdict: 'review',
    what: `Was the route ${old.operationId}, which is now ${heir.label}. Its requests now go to ${current.operationId}`,
    effect: 'Deployed clients that call it may reach a handler that was written for other requests',
  }
}

/** Only a Routelock document names any code. */
async function codeRunner(apis: Api[]): Promise<RunCode> {
  if (!apis.some(({ exact }) => exact)) return () => undefined
  const { runCode } = await import('../load-contracts/run-code.ts')
  const known = apis.flatMap(({ code }) => code?.fingerprints ?? [])
  return (id, value) => runCode(id, value, known)
}

/** For an older version that has only some of the routes that there were: what is known of each one that it lacks. */
export type Age = (route: Operation) => 'new' | 'old' | 'unknown'

async function findingsBetween(before: Api, after: Api, ageOf: Age = () => 'new'): Promise<Finding[]> {
  const values = new ValueFindings(before, after, await codeRunner([before, after]))
  const space = new Space('request', before.exact)
  const { matches, added: unmatched } = matchRoutes(before.operations, after.operations)
  const added = unmatched.filter((route) => ageOf(route) === 'new')
  const named = new Map(before.exact && after.exact ? after.operations.map((route) => [route.operationId, route]) : [])
  const takesFrom = (route: Operation, [old, { current }]: [Operation, Match]) =>
    current !== route &&
    !old.outgoing &&
    answers(route, old) &&
    mayFit(route, old, space) &&
    mayComeFirst(route, current)

  const ofOldRoutes = before.operations.flatMap((old) => {
    const match = matches.get(old)
    // A route that happens to fit the requests of a retired one is not its successor.
    if (!match || (match.params && isRetired(old))) return about(old, judgeRemoval(old, added, space))
    const { current, params } = match
    // A wider route ranks lower, so one that was there all along may now come before it.
    const rival = params && after.operations.find((route) => !added.includes(route) && takesFrom(route, [old, match]))
    const address = judgeName(old, match, named) ?? judgeAddress(old, match, added, rival)
    const was = { operation: old, code: before.code?.routes.get(old.label), params }
    const now = { operation: current, code: after.code?.routes.get(current.label) }
    const judgements = [address, judgeNotice(old, current)].flatMap((judgement) =>
      judgement ? about(old, judgement) : [],
    )
    return [...judgements, ...compareOperation([was, now], values)]
  })

  const matched = [...matches]
  const ofNewRoutes = unmatched.flatMap((route) => {
    if (ageOf(route) === 'old') return []
    const [hidden] = matched.find((match) => takesFrom(route, match)) ?? []
    if (!hidden) return about(route, { verdict: 'safe', what: 'A new route' })
    return about(route, {
      verdict: 'review',
      what: 'A new route',
      effect: `It takes over some requests that deployed clients mean for ${hidden.label}`,
    })
  })
  const unread = [...before.unreadable, ...after.unreadable]
  const isRead = ({ route }: Finding) => !unread.some(({ label }) => withoutNames(label) === withoutNames(route))
  return [
    ...[...ofOldRoutes, ...ofNewRoutes].filter(isRead),
    ...unread.map((part) => about(part, { verdict: 'review', what: `It cannot be read: ${part.problem}` })),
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
  const faults = (await findingsBetween(timeless(after), timeless(before))).filter(({ verdict }) => verdict !== 'safe')
  const byRoute = groupBy(faults.map(placeOf), ({ route }) => route)
  const placesOf = (change: Change) => change[INSIDE]?.places() ?? []
  const changed = new Set(changes.flatMap(placesOf).map(({ route, part }) => `${route} ${part}`))
  // A fault that lies at no change's place may be any of its route's doing.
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

/** The same, without the advice on deploying. */
export const differencesBetween = async (before: Api, after: Api): Promise<Change[]> =>
  toChanges(await findingsBetween(before, after))

/** The changes that may break a client which has some of an API's routes. */
export async function changesFor(client: Api, api: Api, ageOf: Age): Promise<Change[]> {
  return toChanges((await findingsBetween(client, api, ageOf)).filter(({ verdict }) => verdict !== 'safe'))
}
