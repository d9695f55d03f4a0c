import type { ValidationIssue } from '@routelock/contracts'
import { refusalFor } from '@routelock/contracts/internal'
import { INVALID_REQUEST_TYPE } from '@routelock/contracts/internal-http'
import type { Outgoing } from '../reply/outgoing.ts'
import { problem, TITLES } from '../reply/problem.ts'
import type { Visit } from './visit.ts'

const INVALID = 'The request does not match the contract'

/** An answer of the server's own: in the route's envelope if it has one, and otherwise as a problem document. */
export async function refusalReply(
  visit: Visit,
  status: keyof typeof TITLES,
  detail?: string,
  issues?: ValidationIssue[],
): Promise<Outgoing> {
  const own = refusalFor(visit.endpoint.prepared.responses, status, !!issues)
  if (!own) {
    // Clients know the document for invalid input, whatever is declared.
    if (issues) return problem(status, { type: INVALID_REQUEST_TYPE, title: INVALID, issues })
    const document = problem(status, { detail })
    visit.runtime.problems.check(visit.endpoint.checked.route, document, visit.endpoint.warn)
    return document
  }
  const message = issues ? INVALID : (detail ?? TITLES[status])
  return visit.encode({ status: own.status, body: own.write({ status: own.status, message, issues: issues ?? [] }) })
}

/** `refusalReply` where nothing is left to recover from a broken envelope. It never rejects. */
export const lastReply = (visit: Visit, status: keyof typeof TITLES): Promise<Outgoing> =>
  refusalReply(visit, status).catch((error) => {
    visit.report(error)
    return problem(status)
  })
