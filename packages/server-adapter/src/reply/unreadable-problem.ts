// A client reads the server's own problem document by what the route declares for its status, and may fail to.
import type { BodyKind, Route } from '@routelock/contracts'
import { currentForm, fromWire, kindsIn, prepareRoute } from '@routelock/contracts/internal'
import { forStatus, matchesType } from '@routelock/contracts/internal-http'
import type { Outgoing } from './outgoing.ts'

/** A schema that has to wait gets the benefit of the doubt. */
function reads({ kind, contentType, schema, anyType }: BodyKind, { headers, body }: Outgoing): boolean {
  if (!anyType && !matchesType(contentType, `${headers['content-type']}`)) return false
  if (kind !== 'json' || !schema) return true
  try {
    Promise.resolve(fromWire(schema, 'json', JSON.parse(body as string))).catch(() => {})
    return true
  } catch {
    return false
  }
}

/** Warns of problem documents that clients cannot read: once for each status and schema, since a group's routes share theirs. */
export class ProblemWatch {
  private readonly seen = new Map<unknown, Set<number>>()

  check(route: Route, problem: Outgoing, warn: (warning: string) => void): void {
    const { status } = problem
    if (!forStatus(route.responses as Record<string, unknown>, status)) return
    const prepared = prepareRoute(route)
    const { body, refuse } = forStatus(prepared.responses, status) ?? {}
    if (!body || refuse) return
    const statuses = this.seen.get(body.schema ?? body) ?? new Set()
    if (statuses.has(status)) return
    this.seen.set(body.schema ?? body, statuses.add(status))
    if (kindsIn(forStatus(currentForm(prepared).responses, status)?.body).some((kind) => reads(kind, problem))) return
    warn(
      `the server's own ${status} is a problem document, which does not fit what is declared for that status, so clients get 'invalid-response'. Declare it with refusal(schema, write), here and wherever it is shared.`,
    )
  }
}
