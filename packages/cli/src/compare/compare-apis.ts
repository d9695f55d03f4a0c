import { listOf } from '../prose.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import type { Change } from '../report/report.ts'
import { Space } from '../value-sets/space.ts'
import { compareOperation } from './compare-operation.ts'
import type { RunCode } from './document-judge.ts'
import { type Finding, toChanges } from './finding.ts'
import { answers, type Match, matchRoutes } from './match-routes.ts'
import { mayComeFirst, mayFit, segmentsOf } from './paths.ts'
import { ValueFindings } from './value-findings.ts'

type Judgement = Pick<Finding, 'verdict' | 'what' | 'effect' | 'group'>

const about = ({ label }: Operation, judgement: Judgement): Finding => ({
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
    what: 'The route was removed',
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

/** Every change between two versions of an API, judged by whether a client of the old one still works. */
export async function compareApis(before: Api, after: Api): Promise<Change[]> {
  const values = new ValueFindings(before, after, await codeRunner([before, after]))
  const space = new Space('request', before.exact)
  const { matches, added } = matchRoutes(before.operations, after.operations)
  const named = new Map(before.exact && after.exact ? after.operations.map((route) => [route.operationId, route]) : [])
  const takesFrom = (route: Operation, [old, { current }]: [Operation, Match]) =>
    current !== route &&
    !old.outgoing &&
    answers(route, old) &&
    mayFit(route, old, space) &&
    mayComeFirst(route, current)

  const ofOldRoutes = before.operations.flatMap((old) => {
    const match = matches.get(old)
    if (!match) return about(old, judgeRemoval(old, added, space))
    const { current, params } = match
    // A wider route ranks lower, so one that was there all along may now come before it.
    const rival = params && after.operations.find((route) => !added.includes(route) && takesFrom(route, [old, match]))
    const address = judgeName(old, match, named) ?? judgeAddress(old, match, added, rival)
    const was = { operation: old, code: before.code?.routes.get(old.label), params }
    const now = { operation: current, code: after.code?.routes.get(current.label) }
    return [...(address ? [about(old, address)] : []), ...compareOperation([was, now], values)]
  })

  const ofNewRoutes = added.map((route) => {
    const [hidden] = [...matches].find((match) => takesFrom(route, match)) ?? []
    if (!hidden) return about(route, { verdict: 'safe', what: 'A new route' })
    return about(route, {
      verdict: 'review',
      what: 'A new route',
      effect: `It takes over some requests that deployed clients mean for ${hidden.label}`,
    })
  })
  return toChanges([...ofOldRoutes, ...ofNewRoutes])
}
