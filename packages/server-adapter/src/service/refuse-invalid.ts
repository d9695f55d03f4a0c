import type { ValidationIssue } from '@routelock/contracts'
import { forStatus, INVALID_REQUEST_TYPE, writeHeaders } from '@routelock/contracts/internal'
import { encodeReply } from '../reply/encode-reply.ts'
import type { Outgoing } from '../reply/outgoing.ts'
import { problem } from '../reply/problem.ts'
import { Source, streamIn } from '../reply/source.ts'
import type { Visit } from './visit.ts'

const LONGEST_TEXT = 500
const clip = (text: string) => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text)

/** The answer to input that breaks the contract: a 400, or what `onInvalidRequest` gives. */
export async function refuseInvalid(visit: Visit, found: ValidationIssue[]): Promise<Outgoing> {
  const { runtime, endpoint } = visit
  // Messages and paths can quote keys, which the sender can make as long as the body.
  const issues = found.slice(0, runtime.limits.issues).map((issue) => ({
    in: issue.in,
    path: issue.path.map((key) => (typeof key === 'string' ? clip(key) : key)),
    message: clip(issue.message),
  }))
  const reply = await runtime.options.onInvalidRequest?.(issues, visit.info)
  if (!reply)
    return problem(400, { type: INVALID_REQUEST_TYPE, title: 'The request does not match the contract', issues })
  if (forStatus(endpoint.writers, reply.status)) return encodeReply(endpoint.writers, reply, visit)
  const stream = streamIn(reply)
  if (stream) new Source(stream, visit).release()
  if (!(reply.status >= 200 && reply.status < 600))
    throw new Error('onInvalidRequest must return a reply with a status')
  const body = JSON.stringify(reply.body)
  return {
    status: reply.status,
    headers: { ...(body && { 'content-type': 'application/json' }), ...writeHeaders(reply.headers) },
    body,
  }
}
