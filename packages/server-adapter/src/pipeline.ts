import type { ValidationIssue } from '@routelock/contracts'
import { forStatus, INVALID_REQUEST_TYPE, issuesOf, writeHeaders } from '@routelock/contracts/internal'
import { DecodedRequest, decodeParams, decodeRequest } from './decode-request.ts'
import { encodeReply } from './encode-reply.ts'
import type { Endpoint } from './endpoint.ts'
import type { AnyReply, GuardInput } from './guard.ts'
import type { RouteRequest, Runtime } from './implement.ts'
import { problem, Refusal } from './problem.ts'
import type { Match } from './router.ts'
import type { Incoming, Outgoing } from './transport.ts'

/** Answers a request that has been matched with a route: guard, decode, handle, encode. It never rejects. */
export async function answer(runtime: Runtime, match: Match<Endpoint>, incoming: Incoming): Promise<Outgoing> {
  const endpoint = match.target
  const report = (error: unknown) => void reportError(runtime, endpoint, incoming, error)
  try {
    let reply: AnyReply | undefined
    try {
      const params = decodeParams(match)
      const provided = incoming.context()
      const request = new DecodedRequest(incoming, (provided instanceof Promise ? await provided : provided) ?? {})
      if (endpoint.guards.length) reply = await runGuards(endpoint, incoming, params, request)
      if (!reply) {
        await decodeRequest(endpoint, runtime.limits, incoming, params, request)
        const returned = endpoint.handler(request) as AnyReply | PromiseLike<AnyReply>
        reply = returned && 'then' in returned ? await returned : returned
      }
    } catch (thrown) {
      // These come from decoding, or through a handler that was reading a binary body.
      if (thrown instanceof Refusal) return problem(thrown.status, { detail: thrown.message })
      const issues = issuesOf(thrown)
      if (issues) return await refuseInvalid(runtime, endpoint, incoming, issues, report)
      throw thrown
    }
    const outgoing = encodeReply(runtime, endpoint, incoming, reply, report)
    return outgoing instanceof Promise ? await outgoing : outgoing
  } catch (error) {
    // A handler that stops because the client left has done nothing wrong.
    if (!((error as Error | undefined)?.name === 'AbortError' && incoming.signal.aborted)) report(error)
    return problem(500)
  }
}

/** Matches a request and answers it, for adapters that own the whole server. */
export function answerAny(runtime: Runtime, incoming: Incoming): Promise<Outgoing> {
  const match = runtime.router.match(incoming.method, incoming.path)
  if (match) return answer(runtime, match, incoming)
  const allowed = runtime.router.methodsFor(incoming.path)
  return Promise.resolve(allowed.length ? problem(405, undefined, { allow: allowed.join(', ') }) : problem(404))
}

async function runGuards(
  { guards, prepared }: Endpoint,
  incoming: Incoming,
  params: GuardInput['params'],
  request: DecodedRequest,
): Promise<AnyReply | undefined> {
  for (const guard of guards) {
    const outcome = await guard['~check']({
      route: prepared.route,
      // The types of `implement` have checked that each guard gets the context it needs.
      context: request.context as never,
      params,
      header: (name) => incoming.header(name.toLowerCase()),
      get signal() {
        return incoming.signal
      },
    })
    if (outcome === undefined) continue
    // A guard that returns `false` must not let the request through.
    if (typeof outcome !== 'object' || !outcome || !('status' in outcome || 'context' in outcome))
      throw new Error('A guard must return { context }, a reply, or nothing')
    if ('status' in outcome) return outcome
    request.context = { ...(request.context as object), ...outcome.context }
  }
}

const LONGEST_TEXT = 500
const clip = (text: string) => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text)

async function refuseInvalid(
  runtime: Runtime,
  endpoint: Endpoint,
  incoming: Incoming,
  found: ValidationIssue[],
  report: (error: unknown) => void,
): Promise<Outgoing> {
  // Messages and paths can quote keys, which the sender can make as long as the body.
  const issues = found.slice(0, runtime.limits.issues).map((issue) => ({
    in: issue.in,
    path: issue.path.map((key) => (typeof key === 'string' ? clip(key) : key)),
    message: clip(issue.message),
  }))
  const reply = await runtime.options.onInvalidRequest?.(issues, infoOf(endpoint, incoming))
  if (!reply)
    return problem(400, { type: INVALID_REQUEST_TYPE, title: 'The request does not match the contract', issues })
  if (forStatus(endpoint.prepared.responses, reply.status))
    return encodeReply(runtime, endpoint, incoming, reply, report)
  if (!(reply.status >= 200 && reply.status < 600))
    throw new Error('onInvalidRequest must return a reply with a status')
  const body = JSON.stringify(reply.body)
  return {
    status: reply.status,
    headers: { ...(body && { 'content-type': 'application/json' }), ...writeHeaders(reply.headers) },
    body,
  }
}

const infoOf = ({ name, prepared }: Endpoint, { path }: Incoming): RouteRequest => ({
  route: prepared.route,
  name,
  path,
})

async function reportError(
  { options }: Runtime,
  endpoint: Endpoint,
  incoming: Incoming,
  thrown: unknown,
): Promise<void> {
  const issues = issuesOf(thrown)?.slice(0, 20)
  const places = issues?.map((issue) => `${[issue.in, ...issue.path].join('.')}: ${issue.message}`).join('; ')
  const error = issues
    ? Object.assign(new Error(`The reply of ${endpoint.name} breaks its contract. ${places}`), { issues })
    : thrown
  try {
    if (options.onError) await options.onError(error, infoOf(endpoint, incoming))
    else console.error(`Route ${endpoint.name} failed:`, error)
  } catch (failure) {
    console.error(`onError failed for route ${endpoint.name}:`, failure, error)
  }
}
