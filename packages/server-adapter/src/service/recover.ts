// The answer to a request in which something was thrown: a refusal, what `mapError` gives, or a 500.
import type { ValidationIssue } from '@routelock/contracts'
import { forStatus, issuesOf } from '@routelock/contracts/internal-http'
import { encodeUndeclared, isStatus } from '../reply/encode-reply.ts'
import { CLIENT_LEFT, HandOver, type Outgoing, type Reply } from '../reply/outgoing.ts'
import { problem } from '../reply/problem.ts'
import { bounded } from '../request/bounded-issue.ts'
import { Refusal } from '../request/refusal.ts'
import { lastReply, refusalReply } from './refusal-reply.ts'
import type { Visit } from './visit.ts'

/** A hook answers for every route, so its reply is validated only where the route declares the status. */
function encodeFromHook(visit: Visit, reply: Reply, hook: string): Outgoing | Promise<Outgoing> {
  if (forStatus(visit.endpoint.codecs.writers, reply.status)) return visit.encode(reply)
  visit.discard(reply)
  if (!isStatus(reply.status)) throw new Error(`${hook} must return a reply with a status`)
  return encodeUndeclared(reply)
}

/** The answer to input that breaks the contract: a 400, or what `onInvalidRequest` gives. */
async function refuseInvalid(visit: Visit, found: ValidationIssue[]): Promise<Outgoing> {
  const { options } = visit.runtime
  const issues = found.slice(0, visit.endpoint.limits.issues).map(bounded)
  visit.listener?.invalid(found)
  const reply = await options.onInvalidRequest?.(issues, visit.info)
  if (reply) return encodeFromHook(visit, reply, 'onInvalidRequest')
  return refusalReply(visit, 400, undefined, issues)
}

/** Answers a refusal or a validation error, which are the sender's fault. Anything else is thrown on. */
export async function refuse(visit: Visit, thrown: unknown): Promise<Outgoing> {
  if (thrown instanceof Refusal) return refusalReply(visit, thrown.status, thrown.message)
  if (thrown instanceof HandOver) return thrown.outgoing
  const issues = issuesOf(thrown)
  if (!issues) throw thrown
  return refuseInvalid(visit, issues)
}

async function mapped(visit: Visit, error: unknown): Promise<Outgoing | undefined> {
  try {
    const reply = await visit.runtime.options.mapError?.(error, visit.info)
    return reply ? await encodeFromHook(visit, reply, 'mapError') : undefined
  } catch (failure) {
    // To throw the same error again is to leave it unmapped.
    if (failure !== error) visit.report(failure)
  }
}

/** Frameworks take only errors for errors: Express reads `next('route')` as an instruction. */
const asError = (thrown: unknown) =>
  thrown instanceof Error ? thrown : new Error('A handler threw what is no Error', { cause: thrown })

/** A driver may wrap the signal's reason in an error of its own, and a call to another service fails as `'aborted'`. */
function isAbort(error: unknown): boolean {
  const { name, status, cause } = Object(error)
  return name === 'AbortError' || status === 'aborted' || cause?.name === 'AbortError'
}

async function crash(visit: Visit, error: unknown): Promise<Outgoing> {
  const { request, runtime } = visit
  // A handler that stops because the client left has done nothing wrong.
  if (isAbort(error) && request.signal.aborted) return { status: CLIENT_LEFT, headers: {} }
  const answer = runtime.options.mapError && (await mapped(visit, error))
  if (answer && answer.status < 500) return answer
  const isForwarded = !answer && request.forwardsErrors
  if (!isForwarded) {
    visit.report(error)
    return answer ?? lastReply(visit, 500)
  }
  // Whether it is the server's failure depends on the framework's answer, so a listener is left to see that.
  if (runtime.options.onError) visit.tellHook(error)
  return { ...problem(500), error: asError(error) }
}

/** The answer to anything thrown, also to a refusal from a guard or handler that was reading the body. It never rejects. */
export const recover = (visit: Visit, thrown: unknown): Promise<Outgoing> =>
  refuse(visit, thrown).catch((error) => crash(visit, error))
