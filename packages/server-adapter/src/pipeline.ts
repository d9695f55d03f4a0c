// One request from top to bottom: match, guard, decode, handle, encode.
import { addHeaders } from './reply/added-headers.ts'
import type { Outgoing, Reply } from './reply/outgoing.ts'
import { problem } from './reply/problem.ts'
import { decodeParams } from './request/decode-params.ts'
import { decodeRequest } from './request/decode-request.ts'
import type { Incoming } from './request/incoming.ts'
import type { Endpoint } from './service/endpoint.ts'
import type { Runtime } from './service/implement.ts'
import { recover, refuse } from './service/recover.ts'
import type { Match } from './service/router.ts'
import { runSteps } from './service/run-steps.ts'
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
  const finish = (outgoing: Outgoing) =>
    visit.headers ? { ...outgoing, headers: addHeaders(outgoing.headers, visit.headers) } : outgoing
  return start(visit, match).then(finish, (thrown) => recover(visit, thrown).then(finish))
}

async function start(visit: Visit, { names, values }: Match<Endpoint>): Promise<Outgoing> {
  visit.params = decodeParams(names, values)
  const provided = visit.request.context()
  visit.input.context = (provided instanceof Promise ? await provided : provided) ?? {}
  return await (visit.endpoint.steps.length ? runSteps(visit, respond) : respond(visit))
}

async function respond(visit: Visit): Promise<Outgoing> {
  const { endpoint, request, input } = visit
  const { negotiation } = endpoint
  try {
    if (negotiation) input.prefers = negotiation.preferred(request.header('accept'))
    await decodeRequest(endpoint.decoders, request, visit.params as object, input)
  } catch (thrown) {
    return refuse(visit, thrown)
  }
  const reply = endpoint.handler(input) as Reply | Promise<Reply>
  const outgoing = visit.encode('then' in Object(reply) ? await reply : (reply as Reply))
  return negotiation ? negotiation.expectAcceptable(await outgoing, request.header('accept')) : outgoing
}
