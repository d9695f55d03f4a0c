// What has become of the requests for each old route, and whose requests each new one takes.
import type { Api, Operation } from '../../read-openapi/api.ts'
import { Space } from '../../value-sets/space.ts'
import type { Judgement } from '../changes/change-kind.ts'
import * as change from '../changes/routes.ts'
import { type Finding, findingOf } from '../finding.ts'
import { answers, type Match, matchRoutes } from './match-routes.ts'
import { mayComeFirst, mayFit, segmentsOf } from './paths.ts'
import { isRetired, judgeNotice } from './retirement.ts'
import { mayBeTakenFor } from './webhook-tags.ts'

/** For an older version that has only some of the routes that there were: what is known of each one that it lacks. */
export type Age = (route: Operation) => 'new' | 'old' | 'unknown'

/** Whether each value of a route's one param is listed, and has become a route of its own. */
function isSpelledOut(old: Operation, added: Operation[], space: Space): boolean {
  const [param, other] = segmentsOf(old).flatMap(({ param, others }) => (param ? [param, ...others] : []))
  const branches = param && !other ? space.termOf(param.schema).branches() : []
  const paths = new Set(added.filter((route) => answers(route, old)).map(({ path }) => path))
  const isRoute = (value: unknown) => paths.has(old.path.replace(/\{[^}]*\}/, () => `${value}`))
  return branches.length > 0 && branches.every(({ values }) => values?.every(isRoute))
}

export class Addresses {
  private readonly after: Api
  private readonly space: Space
  private readonly matches: Map<Operation, Match>
  /** The routes that no old one has become, and those of them that are known to be new. */
  private readonly unmatched: Operation[]
  private readonly added: Operation[]
  private readonly byName: Map<unknown, Operation>

  constructor(before: Api, after: Api, ageOf: Age) {
    const { matches, added } = matchRoutes(before.operations, after.operations)
    this.after = after
    this.space = new Space('request', before.exact)
    this.matches = matches
    this.unmatched = added.filter((route) => ageOf(route) !== 'old')
    this.added = added.filter((route) => ageOf(route) === 'new')
    this.byName = new Map(
      before.exact && after.exact ? after.operations.map((route) => [route.operationId, route]) : [],
    )
  }

  /** A route that happens to fit the requests of a retired one is not its successor. */
  successorOf(old: Operation): Match | undefined {
    const match = this.matches.get(old)
    return match?.params && isRetired(old) ? undefined : match
  }

  ofOldRoute(old: Operation): Finding[] {
    const match = this.successorOf(old)
    if (!match) return [findingOf(this.judgeRemoval(old), old.label)]
    const renaming = this.judgeName(old, match)
    const judgements = [renaming ?? this.judgeMove(old, match), judgeNotice(old, match.current)]
    const [address, notice] = judgements.map((judgement) => judgement && findingOf(judgement, old.label))
    // Other servers are one change, however many routes they have.
    if (address && match.moved && !renaming) address.group = address.key
    return [address ?? [], notice ?? []].flat()
  }

  ofNewRoutes(): Finding[] {
    const matched = [...this.matches].sort(([a], [b]) => Number(a.unstable) - Number(b.unstable))
    return this.unmatched.map((route) => {
      const [hidden] = matched.find(([old, match]) => this.takesFrom(route, old, match)) ?? []
      if (!hidden) return findingOf(change.routeAdded(route), route.label)
      return { ...findingOf(change.routeTakesRequests({ from: hidden.label }), route.label), unstable: hidden.unstable }
    })
  }

  /** The webhooks whose messages a deployed subscriber would now take for those of another. */
  ofWebhooks(before: Api): Finding[] {
    const known = before.exact ? before.operations.filter(({ outgoing }) => outgoing) : []
    const sent = [
      ...this.added.map((current) => ({ current, old: undefined })),
      ...known.flatMap((old) =>
        this.matches.has(old) ? { old, current: (this.matches.get(old) as Match).current } : [],
      ),
    ]
    return sent.flatMap(({ old, current }) => {
      const other = known.find((own) => own !== old && mayBeTakenFor(current, own) && !(old && mayBeTakenFor(old, own)))
      if (!other) return []
      return { ...findingOf(change.webhookMistaken({ other: other.label }), current.label), unstable: other.unstable }
    })
  }

  private takesFrom(route: Operation, old: Operation, { current }: Match): boolean {
    if (current === route || old.outgoing || !answers(route, old)) return false
    return mayFit(route, old, this.space) && mayComeFirst(route, current)
  }

  private judgeRemoval(old: Operation): Judgement {
    const sunset = old.deprecation?.sunset
    if (isRetired(old)) return change.routeRetired({ sunset })
    if (old.outgoing) return change.webhookRemoved()
    return isSpelledOut(old, this.added, this.space) ? change.routeSpelledOut() : change.routeRemoved({ sunset })
  }

  private judgeName({ operationId: name }: Operation, { current }: Match): Judgement | undefined {
    const heir = this.byName.get(name)
    if (heir && heir !== current) return change.routeNameMoved({ name, to: heir.label, successor: current.operationId })
  }

  private judgeMove(old: Operation, match: Match): Judgement | undefined {
    const { current, params, moved } = match
    if (moved) return (moved === 'host' ? change.hostChanged : change.prefixChanged)([old.servers, current.servers])
    if (!params) return
    // A wider route ranks lower, so one that was there all along may now come before it.
    const rival = this.after.operations.find(
      (route) => !this.added.includes(route) && this.takesFrom(route, old, match),
    )
    if (rival) return change.routeWidenedBehindAnother({ by: current.label, rival: rival.label })
    const isOwnGet = old.method !== current.method && params.length === old.params.list.length
    const isMeant = this.added.includes(current) || isOwnGet
    return isMeant ? change.routeWidened({ by: current.label }) : change.routeFallsThrough({ to: current.label })
  }
}
