import type { ValidationIssue } from '@routelock/contracts'
import type { CallContext, RouteWire } from '@routelock/contracts/internal'
import { INVALID_REQUEST_TYPE, issuesIn, validationError, wrongType } from '@routelock/contracts/internal-http'
import type { ResponseLimits } from '../call/options.ts'
import { bufferBody, MAX_RESPONSE_SIZE, shownText } from './buffer-body.ts'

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
  wire: RouteWire,
  response: Response,
  context: CallContext,
  { maxResponseSize = MAX_RESPONSE_SIZE, maxIssues }: ResponseLimits = {},
): Promise<DecodedResponse> {
  const { status } = response
  const declared = wire.readerFor(response)
  const isProblem = mayBeRefusal(response)
  // A body that nobody wants is still read, which frees the connection.
  const buffer = () => bufferBody(response, isProblem ? undefined : declared, maxResponseSize)
  const buffered = declared?.body?.streamed && !isProblem ? undefined : await buffer()
  const content = buffered?.content ?? ''
  const cut = buffered?.cut

  async function failed(why: DecodedResponse['status'], issues?: ValidationIssue[]): Promise<DecodedResponse> {
    const body = shownText((buffered ?? (await buffer())).content, response)
    context.close()
    return { status: why, body, ...(issues && { issues: issues.slice(0, maxIssues) }), response }
  }

  const refusal = isProblem && issuesOfRefusal(shownText(content, response))
  if (refusal) return failed('invalid-request', refusal)
  try {
    if (cut === 'not declared' && declared?.body) throw wrongType(declared.body.contentType)
    if (cut === 'too large' && (!declared || declared.body))
      throw validationError('body', 'too_large', `The body is larger than maxResponseSize (${maxResponseSize} bytes)`)
    if (!declared) return failed('undeclared')
    const read = declared.read(response, content, context)
    const { body, headers } = read instanceof Promise ? await read : read
    return { ok: status < 400, status, body, headers, response }
  } catch (thrown) {
    return failed('invalid-response', issuesIn(thrown, 'body'))
  }
}
