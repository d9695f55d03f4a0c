// Routes in Fastify that leave the body to the pipeline, and answer only what both routers give them.
import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { asSent } from '@routelock/contracts/internal-http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Endpoint } from '../service/endpoint.ts'
import { type Segment, segmentsOf } from '../service/router.ts'
import { type Located, locate, type Mount } from './locate.ts'
import type { NodeRequest } from './node-request.ts'
import { resolveTarget } from './target.ts'

/** Guards run before the body is read, so the body is handed on unread. This holds inside one plugin only. */
export function leaveBodiesUnread(plugin: FastifyInstance): void {
  plugin.removeAllContentTypeParsers()
  // Fastify finds a parser sooner by its exact type than by the wildcard.
  for (const type of ['application/json', '*'])
    plugin.addContentTypeParser(type, (_request, payload, done) => done(null, payload))
}

/** A hook may have put another stream in the place of the request. */
export function takeBody(incoming: NodeRequest, { body, raw }: FastifyRequest): void {
  if (body === raw || !(body instanceof Readable)) return
  incoming.source = body
  incoming.inflated = 'receivedEncodedLength' in body
}

const canSpell = (text: string) => !/[*%?#/]/.test(text)
const literal = (text: string) => text.replaceAll(':', '::')

/** Text that Fastify's syntax cannot spell becomes a param, which matches at least as much. */
function patternOf(segment: Segment, index: number): string {
  if ('text' in segment)
    return canSpell(segment.text) && asSent(segment.text) === segment.sent ? literal(segment.text) : `:p${index}`
  if (segment.rest) return '*'
  const [before = '', after = '', third] = segment.literals
  if (third !== undefined || !canSpell(before + after) || /[()]/.test(after) || before.endsWith(':'))
    return `:p${index}`
  return `${literal(before)}:p${index}${after && `(.+)${literal(after)}`}`
}

/** Fastify looks for the text around a param after decoding it, and ranks such routes in its own way. */
const mayTakeMore = (segment: Segment, index: number) =>
  'text' in segment ? patternOf(segment, index) !== literal(segment.text) : segment.literals.some(Boolean)

/** Adds a constraint whose value is the index of the endpoint that the shared router picks, and gives its name. */
function constrainToRouter(fastify: FastifyInstance, mount: Mount): string {
  let name = 'routelock'
  while (fastify.hasConstraintStrategy(name)) name += '_'
  const indexes = new Map<unknown, string>(mount.runtime.endpoints.map((endpoint, index) => [endpoint, `${index}`]))
  const deriveConstraint = ({ method = '', url = '' }: IncomingMessage) =>
    indexes.get(locate(mount, method, url)?.match.target) ?? ''
  // Fastify's types describe the storage as they do the built-in ones. A map has all that it calls.
  fastify.addConstraintStrategy({ name, storage: () => new Map(), validate() {}, deriveConstraint } as never)
  return name
}

export interface FastifyRoute {
  endpoint: Endpoint
  method: string
  url: string
  constraints: Record<string, string> | undefined
}

/** A route for each endpoint and method. One whose pattern may take another's requests is held to the shared router. */
export function routesFor(fastify: FastifyInstance, mount: Mount): FastifyRoute[] {
  const { endpoints, router } = mount.runtime
  let constraint: string | undefined
  const routes = endpoints.flatMap((endpoint, index) => {
    const { method } = endpoint.prepared.route
    const segments = segmentsOf(endpoint.prepared)
    const isLoose = segments.some(mayTakeMore)
    if (isLoose) constraint ??= constrainToRouter(fastify, mount)
    const url = `/${segments.map(patternOf).join('/')}`
    const constraints = isLoose ? { [constraint as string]: `${index}` } : undefined
    const methods = router.answersHead(endpoint) ? ['HEAD', 'GET'] : [method]
    return methods.map((each) => ({ endpoint, method: each, url, constraints }))
  })
  // HEAD comes first, so that Fastify does not add its own.
  return routes.sort((a, b) => Number(b.method === 'HEAD') - Number(a.method === 'HEAD'))
}

/** With `useSemicolonDelimiter` or `ignoreDuplicateSlashes`, hooks are shown params that a handler would not get. */
function hasSameParams({ url, params }: FastifyRequest, { match }: Located): boolean {
  if (!/^[^?]*(;|\/\/)/.test(url)) return true
  const names = segmentsOf(match.target.prepared).flatMap((segment, index) =>
    'text' in segment ? [] : segment.params.map(() => (segment.rest ? '*' : `p${index}`)),
  )
  // Fastify has refused a path that cannot be decoded. Its param may hold the text around ours too.
  const isShown = (value: string | string[], at: number) =>
    `${Object(params)[names[at] as string]}`.includes(decodeURIComponent([value].flat().join('/')))
  return match.values.every(isShown)
}

/** Gives the match if the request is for the endpoint whose hooks have run. Otherwise it has dealt with the request. */
export function locateOnFastify(
  mount: Mount,
  endpoint: Endpoint,
  request: FastifyRequest,
  reply: FastifyReply,
): Located | undefined {
  const url = resolveTarget(request.url)
  if (url !== request.url) {
    reply.hijack()
    request.server.routing(Object.assign(request.raw, { url }), reply.raw)
    return
  }
  const located = locate(mount, request.method, url)
  if (located?.match.target === endpoint && hasSameParams(request, located)) return located
  reply.callNotFound()
}
