// One request from top to bottom: match, guard, decode, handle, encode.
import { issuesOf } from '@routelock/contracts/internal'
import { encodeReply, type Reply } from './reply/encode-reply.ts'
import type { Outgoing } from './reply/outgoing.ts'
import { problem } from './reply/problem.ts'
import { decodeParams } from './request/decode-params.ts'
import { decodeRequest } from './request/decode-request.ts'
import { DecodedRequest } from './request/decoded-request.ts'
import type { Incoming } from './request/incoming.ts'
import { Refusal } from './request/refusal.ts'
import type { Endpoint } from './service/endpoint.ts'
import type { Runtime } from './service/implement.ts'
import { refuseInvalid } from './service/refuse-invalid.ts'
import type { Match } from './service/router.ts'
import { runGuards } from './service/run-guards.ts'
import { Visit } from './service/visit.ts'

/** Matches a request and answers it, for adapters that own the whole server. */
export function answerAny(runtime: Runtime, incoming: Incoming): Promise<Outgoing> {
  const match = runtime.router.match(incoming.method, incoming.path)
  if (match) return answer(runtime, match, incoming)
  const allowed = runtime.router.methodsFor(incoming.path)
  return Promise.resolve(allowed.length ? problem(405, undefined, { allow: allowed.join(', ') }) : problem(404))
}

/** Answers a request that has been matched with a route. It never rejects. */
export function answer(runtime: Runtime, match: Match<Endpoint>, incoming: Incoming): Promise<Outgoing> {
  const visit = new Visit(runtime, match.target, incoming)
  return handle(visit, match)
    .then(
      (reply) => encodeReply(visit.endpoint.writers, reply, visit),
      (thrown) => refuse(visit, thrown),
    )
    .catch((error) => crash(visit, error))
}

async function handle({ endpoint, request: incoming }: Visit, { names, values }: Match<Endpoint>): Promise<Reply> {
  const params = decodeParams(names, values)
  const provided = incoming.context()
  const request = new DecodedRequest(incoming, (provided instanceof Promise ? await provided : provided) ?? {})
  const early = endpoint.guards.length ? await runGuards(endpoint, incoming, params, request) : undefined
  if (early) return early
  await decodeRequest(endpoint.decoders, incoming, params, request)
  return endpoint.handler(request) as Reply
}

/** A refusal or a breach comes from decoding, or through a handler that was reading a binary body. */
function refuse(visit: Visit, thrown: unknown): Outgoing | Promise<Outgoing> {
  if (thrown instanceof Refusal) return problem(thrown.status, { detail: thrown.message })
  const issues = issuesOf(thrown)
  if (!issues) throw thrown
  return refuseInvalid(visit, issues)
}

function crash(visit: Visit, error: unknown): Outgoing {
  // A handler that stops because the client left has done nothing wrong.
  const clientLeft = (error as Error | undefined)?.name === 'AbortError' && visit.request.signal.aborted
  if (!clientLeft) visit.report(error)
  return problem(500)
}
