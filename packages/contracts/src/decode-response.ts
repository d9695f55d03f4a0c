import { issuesIn, type ValidationIssue } from './issue.ts'
import type { Reading } from './kinds/body-kind.ts'
import type { PreparedRoute } from './prepare.ts'
import { forStatus } from './status.ts'

/** The `type` of the problem document with which the server refuses invalid input. */
export const INVALID_REQUEST_TYPE = 'urn:routelock:invalid-request'

export interface DecodedResponse {
  /** Whether it matches its declaration and is a success. */
  ok?: boolean
  status: number | 'invalid-request' | 'invalid-response' | 'undeclared'
  body: unknown
  headers?: unknown
  issues?: ValidationIssue[]
  response: Response
}

/** Matches a response with its declaration and reads it. It rejects only if the body cannot be fetched. */
export async function decodeResponse(
  { responses }: PreparedRoute,
  response: Response,
  reading: Reading,
): Promise<DecodedResponse> {
  const { status } = response
  const declared = forStatus(responses, status)
  const kind = declared?.body
  const isProblem = status === 400 && response.headers.get('content-type')?.includes('problem+json')
  // A kind that reads bytes gets them from a copy. A body that nobody wants is still read, which frees the connection.
  const source = kind?.bytes ? response.clone() : response
  const isStreamed = kind?.streamed && !isProblem
  const text = isStreamed ? '' : await response.text()

  try {
    const { type, issues } = isProblem ? JSON.parse(text) : { type: '', issues: [] }
    if (type === INVALID_REQUEST_TYPE && Array.isArray(issues))
      return { status: 'invalid-request', body: text, issues, response }
  } catch {
    // Somebody else's problem document: the declaration decides.
  }
  if (!declared) return { status: 'undeclared', body: text, response }
  let headers: unknown
  try {
    if (declared.headers) headers = await declared.readHeaders?.(response.headers)
    return { ok: status < 400, status, body: await kind?.read(source, text, reading), headers, response }
  } catch (thrown) {
    // A stream with wrong headers may never end. One of the wrong type is an error page, worth keeping.
    const body = isStreamed && (headers || !declared.headers) ? await response.text() : text
    if (isStreamed) reading.watch.controller.abort()
    return { status: 'invalid-response', body, issues: issuesIn(thrown, 'body'), response }
  }
}
