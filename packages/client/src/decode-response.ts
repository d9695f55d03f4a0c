import type { ValidationIssue } from '@routelock/contracts'
import {
  forStatus,
  INVALID_REQUEST_TYPE,
  type PreparedResponse,
  type PreparedRoute,
  type Reading,
} from '@routelock/contracts/internal'
import { issuesIn } from './issues.ts'

export interface DecodedResponse {
  /** Whether it matches its declaration and is a success. */
  ok?: boolean
  status: number | 'invalid-request' | 'invalid-response' | 'undeclared'
  body: unknown
  headers?: unknown
  issues?: ValidationIssue[]
  response: Response
}

const mayBeRefusal = ({ status, headers }: Response) =>
  status === 400 && !!headers.get('content-type')?.includes('problem+json')

/** The issues with which a Routelock server has refused a request, unless the problem document is somebody else's. */
function issuesOfRefusal(text: string): ValidationIssue[] | undefined {
  try {
    const { type, issues } = JSON.parse(text)
    return type === INVALID_REQUEST_TYPE && Array.isArray(issues) ? issues : undefined
  } catch {
    return
  }
}

/** Matches a response with its declaration and reads it. It rejects only if the body cannot be fetched. */
export async function decodeResponse(
  { responses }: PreparedRoute,
  response: Response,
  reading: Reading,
): Promise<DecodedResponse> {
  const declared = forStatus(responses, response.status)
  const isProblem = mayBeRefusal(response)
  if (declared?.body?.streamed && !isProblem) return decodeStreamed(declared, response, reading)

  // A kind that reads bytes gets them from a copy. A body that nobody wants is still read, which frees the connection.
  const source = declared?.body?.bytes ? response.clone() : response
  const text = await response.text()
  const issues = isProblem && issuesOfRefusal(text)
  if (issues) return { status: 'invalid-request', body: text, issues, response }
  if (!declared) return { status: 'undeclared', body: text, response }
  try {
    const headers = declared.headers && (await declared.readHeaders?.(response.headers, reading.fromWire))
    return matched(
      response,
      headers,
      declared.body ? await declared.body.read(source, text, reading) : declared.nothing,
    )
  } catch (thrown) {
    return invalid(response, text, thrown)
  }
}

async function decodeStreamed(
  declared: PreparedResponse,
  response: Response,
  reading: Reading,
): Promise<DecodedResponse> {
  let headers: unknown
  try {
    headers = await declared.readHeaders?.(response.headers, reading.fromWire)
    return matched(response, headers, declared.body?.read(response, '', reading))
  } catch (thrown) {
    // A stream with wrong headers may never end. One of the wrong type is an error page, worth keeping.
    const text = headers || !declared.headers ? await response.text() : ''
    reading.close()
    return invalid(response, text, thrown)
  }
}

function matched(response: Response, headers: unknown, body: unknown): DecodedResponse {
  return { ok: response.status < 400, status: response.status, body, headers, response }
}

function invalid(response: Response, text: string, thrown: unknown): DecodedResponse {
  return { status: 'invalid-response', body: text, issues: issuesIn(thrown, 'body'), response }
}
