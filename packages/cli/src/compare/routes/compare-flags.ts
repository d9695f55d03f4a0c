// `extensible` and `unstable`, as they come and go.
import type { Operation } from '../../read-openapi/api.ts'
import type { ChangeKind } from '../changes/change-kind.ts'
import { routeNoLongerExtensible, routeNowExtensible, routeNowStable, routeNowUnstable } from '../changes/routes.ts'
import type { RouteFindings } from './route-findings.ts'

const FLAGS = {
  extensible: { added: routeNowExtensible, removed: routeNoLongerExtensible },
  unstable: { added: routeNowUnstable, removed: routeNowStable },
}

/** Such a change alters no request and no response. */
export const isAboutFlag = (kind: ChangeKind): boolean =>
  Object.values(FLAGS).some(({ added, removed }) => kind === added.kind || kind === removed.kind)

export function compareFlags(findings: RouteFindings): void {
  for (const [flag, { added, removed }] of Object.entries(FLAGS)) {
    const [was, now] = findings.each(({ operation }) => operation[flag as keyof Operation])
    // Another tool's document has no way to say that a route is extensible.
    if (was !== now && (findings.values.exact || flag === 'unstable')) findings.add('', now ? added() : removed())
  }
}
