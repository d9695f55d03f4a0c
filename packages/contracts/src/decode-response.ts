import { type Issue, issuesOf } from './issue.ts'
import type { Reading } from './kinds/body-kind.ts'
import type { PreparedRoute } from './prepare.ts'
import { forStatus } from './status.ts'
import { readHeaders } from './wire/headers.ts'
import { nodeOf } from './wire/node.ts'
import { parseAs } from './wire/parse.ts'

/** The `type` of the problem document with which the server refuses invalid input. */
export const INVALID_REQUEST_TYPE = 'urn:routelock:invalid-request'

export interface DecodedResponse {
  status: number | 'invalid-request' | 'invalid-response' | 'undeclared'
  body: unknown
  headers?: unknown
  issues?: Issue[]
}

/** Matches a response with its declaration and reads it. It rejects only if the body cannot be fetched. */
export async function decodeResponse(
  { responses }: PreparedRoute,
  response: Response,
  call: Omit<Reading, 'text'>,
): Promise<DecodedResponse> {
  const { status, headers: received } = response
  const declared = forStatus(responses, status)
  let pending: Promise<string> | undefined
  const text = () => {
    pending ??= response.bodyUsed ? Promise.resolve('') : response.text()
    return pending
  }

  if (status === 400 && received.get('content-type')?.includes('problem+json')) {
    const body = await text()
    try {
      const { type, issues } = JSON.parse(body)
      if (type === INVALID_REQUEST_TYPE && Array.isArray(issues)) return { status: 'invalid-request', body, issues }
    } catch {
      // Somebody else's problem document: the declaration decides.
    }
  }
  if (!declared) return { status: 'undeclared', body: await text() }
  let started = false
  try {
    const headers =
      declared.headers &&
      (await parseAs('headers')(
        declared.headers,
        'headers',
        false,
        readHeaders(
          nodeOf(declared.headers),
          (name) => (name === 'set-cookie' && received.has(name) ? received.getSetCookie() : received.get(name)),
          () => Object.fromEntries(received),
        ),
      ))
    started = true
    // A body that nobody wants is still read to its end, which frees the connection.
    const body = declared.body ? await declared.body.read(response, { ...call, text }) : void (await text())
    return { status, body, headers }
  } catch (thrown) {
    // A stream may never end. Otherwise, if it was the connection that failed, this rejects with the same cause.
    const body = declared.body?.streamed && !started ? '' : await text()
    return {
      status: 'invalid-response',
      body,
      issues: issuesOf(thrown) ?? [{ in: 'body', path: [], message: `${thrown}` }],
    }
  }
}
