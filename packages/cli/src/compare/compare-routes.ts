// Compares the routes that two APIs have for callers of one date.
import { withoutNames } from '@routelock/contracts/internal-http'
import type { Api, Operation } from '../read-openapi/api.ts'
import type { RunCode } from '../value-sets/term.ts'
import { routeUnreadable } from './changes/routes.ts'
import { type Finding, findingOf } from './finding.ts'
import { Addresses, type Age } from './routes/compare-addresses.ts'
import { compareOperation } from './routes/compare-operation.ts'
import { ValueFindings } from './routes/value-findings.ts'

/** What has become of one old route. */
export interface RouteOutcome {
  old: Operation
  current: Operation | undefined
  findings: Finding[]
}

/** The findings for each pair of routes that has been compared. A route is the same object at most of its dates. */
export type Compared = Map<Operation, Map<Operation, Finding[]>>

/** Only a Routelock document names any code. */
async function codeRunner(apis: Api[]): Promise<RunCode> {
  if (!apis.some(({ exact }) => exact)) return () => undefined
  const { runCode } = await import('../load-contracts/run-code.ts')
  const known = apis.flatMap(({ code }) => code?.fingerprints ?? [])
  return (id, value) => runCode(id, value, known)
}

/** `others` are about new routes, and those that cannot be read. */
export async function compareRoutes(
  before: Api,
  after: Api,
  ageOf: Age = () => 'new',
  compared: Compared = new Map(),
): Promise<{ routes: RouteOutcome[]; others: Finding[] }> {
  const values = new ValueFindings(before, after, await codeRunner([before, after]))
  const addresses = new Addresses(before, after, ageOf)
  const unread = [...before.unreadable, ...after.unreadable]
  const isRead = ({ route }: Finding) => !unread.some(({ label }) => withoutNames(label) === withoutNames(route))

  function ofParts(old: Operation): Finding[] {
    const { current, params } = addresses.successorOf(old) ?? {}
    if (!current) return []
    const was = { operation: old, code: before.code?.routes.get(old.label), params }
    const known = compared.get(old) ?? new Map<Operation, Finding[]>()
    const findings =
      known.get(current) ??
      compareOperation([was, { operation: current, code: after.code?.routes.get(current.label) }], values)
    compared.set(old, known.set(current, findings))
    return findings
  }

  const routes = before.operations.map((old) => {
    const findings = [...addresses.ofOldRoute(old), ...ofParts(old)].filter(isRead)
    const current = addresses.successorOf(old)?.current
    return { old, current, findings: old.unstable ? findings.map((own) => ({ ...own, unstable: true })) : findings }
  })
  const unreadable = unread.map((part) => findingOf(routeUnreadable(part), part.label))
  return { routes, others: [...addresses.ofNewRoutes().filter(isRead), ...addresses.ofWebhooks(before), ...unreadable] }
}

export async function findingsBetween(before: Api, after: Api, ageOf?: Age): Promise<Finding[]> {
  const { routes, others } = await compareRoutes(before, after, ageOf)
  return [...routes.flatMap(({ findings }) => findings), ...others]
}
