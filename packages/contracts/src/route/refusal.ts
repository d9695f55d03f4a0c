import type { ValidationIssue } from '../issue.ts'
import type { Schema, Sent } from '../zod/schema.ts'
import type { PreparedResponse } from './prepared-route.ts'
import { type ResponseWithHeaders, response } from './response.ts'
import { forStatus } from './status.ts'

/** An answer that the server gives by itself: 400, 404, 405, 406, 413, 415, 422 or 500. */
export interface Refusal {
  status: number
  /** It never tells the cause of a 500. */
  message: string
  /** Empty unless the input breaks the contract. */
  issues: ValidationIssue[]
}

/**
 * A response whose body the server also uses for its own refusals, in place of a problem document.
 * Under the key 422, it takes invalid input away from 400.
 * @example default: refusal(ApiError, ({ message, issues }) => ({ error: { message, details: issues } }))
 */
/* @__NO_SIDE_EFFECTS__ */
export function refusal<S extends Schema>(
  body: S,
  write: (refusal: Refusal) => NoInfer<Sent<S>>,
): ResponseWithHeaders<S, undefined> {
  return { ...response({ body }), ...{ refuse: write } }
}

/** The status and body of a refusal, if the route has its own form for it. */
export function refusalFor(
  responses: Record<string, PreparedResponse>,
  usual: number,
  isInvalidInput: boolean,
): { status: number; write: (refusal: Refusal) => unknown } | undefined {
  const status = isInvalidInput && responses[422]?.refuse && !responses[400]?.refuse ? 422 : usual
  const write = forStatus(responses, status)?.refuse
  return write && { status, write }
}
