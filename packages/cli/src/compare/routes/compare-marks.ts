// `extensible` and `unstable`, as they come and go.
import type { Operation } from '../../read-openapi/api.ts'
import type { ChangeKind } from '../changes/change-kind.ts'
import { routeNoLongerExtensible, routeNowExtensible, routeNowStable, routeNowUnstable } from '../changes/routes.ts'
import type { RouteFindings } from './route-findings.ts'

const MARKS = {
  extensible: { added: routeNowExtensible, removed: routeNoLongerExtensible },
  unstable: { added: routeNowUnstable, removed: routeNowStable },
}

/** Such a change alters no request and no response. */
export const isAboutMark = (kind: ChangeKind): boolean =>
  Object.values(MARKS).some(({ added, removed }) => kind === added.kind || kind === removed.kind)

export function compareMarks(findings: RouteFindings): void {
  for (const [mark, { added, removed }] of Object.entries(MARKS)) {
    const [was, now] = findings.each(({ operation }) => operation[mark as keyof Operation])
    // Another tool's document has no way to say that a route is extensible.
    if (was !== now && (findings.values.exact || mark === 'unstable')) findings.add('', now ? added() : removed())
  }
}
