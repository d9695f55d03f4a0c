// Routes in Fastify that answer only what both routers give them.
import type { IncomingMessage } from 'node:http'
import { asSent } from '@routelock/contracts/internal-http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Endpoint } from '../service/endpoint.ts'
import type { Runtime } from '../service/implement.ts'
import { type Segment, segmentsOf } from '../service/router.ts'
import { DECODED_AS_URI, DECODED_IN_ANY_CASE, type Located, locate, type Mount } from './locate.ts'
import { countSegments, resolveTarget, splitTarget } from './target.ts'

export interface FastifyMount extends Mount {
  ignoresDuplicateSlashes?: boolean
  /** Whether a semicolon starts the query, as a question mark does. */
  splitsAtSemicolon?: boolean
}

export const mountAt = (runtime: Runtime, prefix: string): FastifyMount => ({
  runtime,
  spelling: DECODED_AS_URI,
  skip: countSegments(prefix),
})

/** Follows the app's router options. Early versions have them at the top level, and later ones in `routerOptions` too. */
export function likeFastify(mount: FastifyMount, { initialConfig }: FastifyInstance): FastifyMount {
  const sources: Record<string, unknown>[] = [initialConfig, Object(Object(initialConfig).routerOptions)]
  const has = (option: string, value = true) => sources.some((source) => source[option] === value)
  return {
    ...mount,
    spelling: has('caseSensitive', false) ? DECODED_IN_ANY_CASE : mount.spelling,
    ignoresSlash: has('ignoreTrailingSlash'),
    ignoresDuplicateSlashes: has('ignoreDuplicateSlashes'),
    splitsAtSemicolon: has('useSemicolonDelimiter'),
  }
}

/** No route takes a path such as `/a/../admin`, which stands for another path than the one that the app has been shown. */
export function locateUrl(
  mount: FastifyMount,
  { method = '', url = '' }: Pick<IncomingMessage, 'method' | 'url'>,
): Located | undefined {
  if (resolveTarget(url) !== url) return
  let target = mount.splitsAtSemicolon ? url.replace(/^([^?;]*);/, '$1?') : url
  if (mount.ignoresDuplicateSlashes) {
    const { path, search } = splitTarget(target)
    target = `${path.replace(/\/{2,}/g, '/')}?${search}`
  }
  return locate(mount, method, target)
}

const canSpell = (text: string) => !/[*%?#/]/.test(text)
const canName = (name: string) => /^[\p{L}\p{N}_$]+$/u.test(name)
const literal = (text: string) => text.replaceAll(':', '::')

/** Fastify ends a param's name only at `-`, `.` or a regular expression. */
const afterParam = (text: string) => (/^$|^[-.]/.test(text) ? literal(text) : `(.+)${literal(text)}`)

/** Text that Fastify's syntax cannot spell becomes a param, which matches at least as much. */
function patternOf(segment: Segment, index: number): string {
  if ('text' in segment)
    return canSpell(segment.text) && asSent(segment.text) === segment.sent ? literal(segment.text) : `:p${index}`
  if (segment.rest) return '*'
  const names = segment.params.map((name, at) => (canName(name) ? name : `p${index}${at ? `_${at}` : ''}`))
  const [before = '', ...others] = segment.literals
  const endsInColon = segment.literals.slice(0, -1).some((text) => text.endsWith(':'))
  if (endsInColon || !canSpell(segment.literals.join('')) || /[()]/.test(others.join('')))
    return `:${names[1] ? `p${index}` : names[0]}`
  return literal(before) + names.map((name, at) => `:${name}${afterParam(others[at] as string)}`).join('')
}

/** Fastify looks for the text around a param after decoding it, and ranks such routes in its own way. */
const mayTakeMore = (segment: Segment, index: number) =>
  'text' in segment ? patternOf(segment, index) !== literal(segment.text) : segment.literals.some(Boolean)

const hasOwnNames = (segment: Segment) => 'text' in segment || (!segment.rest && segment.params.every(canName))

/** Adds a constraint whose value is the index of the endpoint that the shared router picks, and gives its name. */
function constrainToRouter(fastify: FastifyInstance, mount: FastifyMount): string {
  let name = 'routelock'
  while (fastify.hasConstraintStrategy(name)) name += '_'
  const indexes = new Map<unknown, string>(mount.runtime.endpoints.map((endpoint, index) => [endpoint, `${index}`]))
  const deriveConstraint = (request: IncomingMessage) => indexes.get(locateUrl(mount, request)?.match.target) ?? ''
  // Fastify's types describe the storage as they do the built-in ones. A map has all that it calls.
  fastify.addConstraintStrategy({ name, storage: () => new Map(), validate() {}, deriveConstraint } as never)
  return name
}

export interface FastifyRoute {
  mount: FastifyMount
  endpoint: Endpoint
  method: string
  url: string
  constraints: Record<string, string> | undefined
  /** Whether the pattern gives each param by its name, and as the handler gets it. */
  isExact: boolean
  /** Whether something other than a hook, such as a guard of Nest, may read the body ahead of the handler. */
  showsBody?: boolean
}

/** A route for each endpoint and method. One whose pattern may take another's requests is held to the shared router. */
export function routesFor(fastify: FastifyInstance, mount: FastifyMount): FastifyRoute[] {
  const { endpoints, router } = mount.runtime
  let constraint: string | undefined
  const routes = endpoints.flatMap((endpoint, index) => {
    if (!router.has(endpoint)) return []
    const { method } = endpoint.checked.route
    const segments = segmentsOf(endpoint.checked)
    const isLoose = segments.some(mayTakeMore)
    if (isLoose) constraint ??= constrainToRouter(fastify, mount)
    const url = `/${segments.map(patternOf).join('/')}`
    const constraints = isLoose ? { [constraint as string]: `${index}` } : undefined
    const isExact = !isLoose && segments.every(hasOwnNames)
    const methods = router.answersHead(endpoint) ? ['HEAD', 'GET'] : [method]
    return methods.map((each) => ({ mount, endpoint, method: each, url, constraints, isExact }))
  })
  // HEAD comes first, so that Fastify does not add its own.
  return routes.sort((a, b) => Number(b.method === 'HEAD') - Number(a.method === 'HEAD'))
}

/** With `useSemicolonDelimiter` or `ignoreDuplicateSlashes`, hooks are shown params that a handler would not get. */
function hasSameParams({ url, params }: FastifyRequest, { match: { names, values } }: Located): boolean {
  if (!(url.includes(';') || url.includes('//')) || !/^[^?]*(;|\/\/)/.test(url)) return true
  const shown = Object(params)
  // Fastify has refused a path that cannot be decoded.
  return values.every((value, at) =>
    typeof value === 'string'
      ? `${shown[names[at] as string]}` === decodeURIComponent(value)
      : shown['*'] === decodeURIComponent(value.join('/')),
  )
}

/** Gives the match if the request is for the endpoint whose hooks have run. Otherwise it has answered with a 404. */
export function locateOnFastify(
  { mount, endpoint }: FastifyRoute,
  request: FastifyRequest,
  reply: FastifyReply,
): Located | undefined {
  const located = locateUrl(mount, request)
  if (located?.match.target === endpoint && hasSameParams(request, located)) return located
  reply.callNotFound()
}
