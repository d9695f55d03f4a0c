// One request from top to bottom: match, guard, decode, handle, encode.
import { refusalFor } from '@routelock/contracts/internal'
import { andThen } from '@routelock/contracts/internal-http'
import { addHeaders } from './reply/added-headers.ts'
import type { Outgoing, Reply } from './reply/outgoing.ts'
import { problem } from './reply/problem.ts'
import { withinContract } from './reply/standing-headers.ts'
import { decodeRequest } from './request/decode-request.ts'
import type { Incoming } from './request/incoming.ts'
import type { Endpoint } from './service/endpoint.ts'
import type { Runtime } from './service/implement.ts'
import { recover, refuse } from './service/recover.ts'
import { lastReply } from './service/refusal-reply.ts'
import type { Match } from './service/router.ts'
import { runSteps } from './service/run-steps.ts'
import { Visit } from './service/visit.ts'

/** Matches a request and answers it, for adapters that own the whole server. */
export function answerAny(runtime: Runtime, incoming: Incoming): Promise<Outgoing> {
  const match = runtime.router.match(incoming.method, incoming.path, incoming.spelling)
  if (match) return answer(runtime, match, incoming)
  return answerUnmatched(runtime, incoming)
}

/** A 404 or 405, in the envelope of the first route that has one for the status. */
async function answerUnmatched(runtime: Runtime, incoming: Incoming): Promise<Outgoing> {
  const allow = runtime.router.methodsFor(incoming.path, incoming.spelling).join(', ')
  const status = allow ? 405 : 404
  const endpoint = runtime.endpoints.find(({ prepared }) => refusalFor(prepared.responses, status, false))
  const outgoing = endpoint ? await lastReply(new Visit(runtime, endpoint, incoming), status) : problem(status)
  return allow ? { ...outgoing, headers: { ...outgoing.headers, allow } } : outgoing
}

/** What follows the guards. NestJS has its own, which puts its interceptors around the same steps. */
export type Respond = (visit: Visit) => Promise<Outgoing>

/** Answers a request that has been matched with a route. It never rejects. */
export function answer(
  runtime: Runtime,
  match: Match<Endpoint>,
  incoming: Incoming,
  last: Respond = respond,
): Promise<Outgoing> {
  const { endpoint, date, refusal } = runtime.versions.choose(match.target, incoming)
  const visit = new Visit(runtime, endpoint, incoming, date)
  const { observe } = endpoint
  return observe ? observe(visit, () => conclude(visit, match, last, refusal)) : conclude(visit, match, last, refusal)
}

async function conclude(visit: Visit, match: Match<Endpoint>, last: Respond, refusal: unknown): Promise<Outgoing> {
  const { endpoint } = visit
  let outgoing: Outgoing
  visit.runtime.traffic.enter()
  try {
    if (refusal) throw refusal
    visit.takeParams(match)
    if (endpoint.isOlder) visit.asToday = await endpoint.codecs.asToday?.(visit.request, visit.params ?? {})
    const provided = visit.request.context()
    if (provided != null) visit.input.context = (provided instanceof Promise ? await provided : provided) ?? {}
    outgoing = await runSteps(visit, last)
  } catch (thrown) {
    outgoing = await recover(visit, thrown)
  }
  visit.runtime.traffic.answer(visit, outgoing)
  const added = visit.addedHeaders(outgoing.status)
  if (!added) return outgoing
  const joined = addHeaders(outgoing.headers, added)
  return andThen(withinContract(joined, outgoing, endpoint), (headers) => ({ ...outgoing, headers }))
}

async function respond(visit: Visit): Promise<Outgoing> {
  try {
    const decoding = decode(visit)
    if (decoding) await decoding
  } catch (thrown) {
    return refuse(visit, thrown)
  }
  const reply = visit.endpoint.handler(visit.input) as Reply | Promise<Reply>
  return visit.encodeAcceptably('then' in Object(reply) ? await reply : (reply as Reply))
}

/** Fills in the handler's input. It throws a validation error or a refusal. */
export function decode(visit: Visit): Promise<void> | undefined {
  const { endpoint, request, input, params } = visit
  if (endpoint.isOlder) visit.reportOlder()
  if (endpoint.negotiation) input.prefers = endpoint.negotiation.preferred(request.header('accept'))
  return decodeRequest(visit.parts?.decoders ?? endpoint.codecs.decoders, request, params as object, input)
}
