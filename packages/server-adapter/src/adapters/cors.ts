// Cross-origin requests, for the adapters that have no framework to do it. What is allowed comes from the contracts.
import type { Schema } from '@routelock/contracts'
import { API_VERSION, type HeaderValues, inspect, kindsIn, type PreparedRoute } from '@routelock/contracts/internal'
import { answerAny } from '../pipeline.ts'
import { addHeaders } from '../reply/added-headers.ts'
import type { Outgoing } from '../reply/outgoing.ts'
import { problem } from '../reply/problem.ts'
import type { Incoming } from '../request/incoming.ts'
import type { Endpoint } from '../service/endpoint.ts'
import type { Runtime } from '../service/implement.ts'
import { Visit } from '../service/visit.ts'

export interface CorsOptions {
  /** The origins whose pages may call, such as `https://app.example`, or `'*'` for all. */
  origin: string | readonly string[] | ((origin: string) => boolean)
  /** Lets those pages send cookies. It cannot go with `'*'`. */
  credentials?: boolean
  /** Request headers that no contract declares, such as `traceparent`. */
  allowHeaders?: readonly string[]
  /** Response headers that no contract declares, such as one that a guard adds. */
  exposeHeaders?: readonly string[]
  /** For how many seconds a browser may keep the answer to a preflight. */
  maxAge?: number
}

export interface Cors {
  cors?: CorsOptions | undefined
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^A-Z\s/?#*@]+$/

/** Gives the value of `Access-Control-Allow-Origin` for an origin, if it is allowed. */
function originRule({ origin, credentials }: CorsOptions): (origin: string | undefined) => string | undefined {
  if (typeof origin === 'function') return (given) => (given && origin(given) === true ? given : undefined)
  const listed = [origin].flat()
  if (listed.includes('*')) {
    if (credentials) throw new Error("cors: origin '*' cannot go with credentials. List the origins.")
    return () => '*'
  }
  for (const entry of listed)
    if (!ORIGIN.test(entry))
      throw new Error(`cors: ${entry} is no origin. Write the scheme and the host, such as https://app.example.`)
  return (given) => listed.find((entry) => entry === given)
}

const namesIn = (schema: Schema | undefined) => (schema ? inspect(schema).fields.map(([name]) => name) : [])
const takesAnyName = (schema: Schema | undefined) => schema && inspect(schema).takesAnyKey

const list = (names: readonly string[]) => [...new Set(names.map((name) => name.toLowerCase()))].join(', ')

/** A client's instance sends its credentials with every call, to public routes too. */
function credentialHeadersOf({ endpoints }: Runtime): string[] {
  const schemes = endpoints.flatMap(({ checked }) => checked.route.security?.flatMap(Object.values) ?? [])
  const names = schemes.flatMap(({ type, in: place, name }) => {
    if (type === 'apiKey') return place === 'header' ? `${name}` : []
    return type === 'mutualTLS' ? [] : 'authorization'
  })
  return [...new Set(names)]
}

function requestHeadersOf({ route, body, responses, asked }: PreparedRoute, everywhere: string[]): string[] {
  const answers = Object.values(responses).flatMap((response) => kindsIn(response.body))
  return [
    ...namesIn(route.headers),
    ...everywhere,
    ...(body ? ['content-type'] : []),
    ...(kindsIn(body).some(({ kind }) => kind === 'binary') ? ['content-disposition'] : []),
    ...(answers.some(({ kind }) => kind === 'sse') ? ['last-event-id'] : []),
    // Browsers ask before they send a long one.
    ...(asked?.members ? ['accept'] : []),
  ]
}

function responseHeadersOf(endpoint: Endpoint, { headers }: Outgoing): string[] {
  const declared = Object.values(endpoint.form.responses).flatMap((response) => [
    ...(takesAnyName(response.headers) ? Object.keys(headers) : namesIn(response.headers)),
    ...(kindsIn(response.body).some(({ kind }) => kind === 'binary') ? ['content-disposition'] : []),
  ])
  const notices = Object.keys(endpoint.headers ?? {}).filter((name) => name !== 'vary')
  const advice = ['retry-after', 'www-authenticate'].filter((name) => name in headers)
  return [...declared, ...notices, ...advice].filter((name) => name.toLowerCase() !== 'set-cookie')
}

const present = (headers: Record<string, string | false | undefined>) =>
  Object.fromEntries(Object.entries(headers).filter(([, value]) => value)) as HeaderValues

function preflightHeaders(runtime: Runtime, incoming: Incoming, method: string, options: CorsOptions): HeaderValues {
  const { router } = runtime
  const endpoint = router.match(method, incoming.path)?.target
  const asked = incoming.header('access-control-request-headers')?.match(/[\w!#$%&'+.^`|~-]+/g) ?? []
  // A preflight does not say the date that a header will, so the headers of every form are allowed.
  const forms = (endpoint?.rivals ?? (endpoint ? [endpoint] : [])).flatMap(
    ({ prepared }) => prepared.history?.dates.map(prepared.history.at) ?? prepared,
  )
  const everywhere = [...credentialHeadersOf(runtime), ...(runtime.versions.newest ? [API_VERSION] : [])]
  const declared = forms.flatMap((form) => [
    ...requestHeadersOf(form, everywhere),
    ...(takesAnyName(form.route.headers) ? asked : []),
  ])
  return present({
    'access-control-allow-methods': router.methodsFor(incoming.path).join(', '),
    'access-control-allow-headers': list([...declared, ...(options.allowHeaders ?? [])]),
    'access-control-max-age': options.maxAge?.toString(),
  })
}

/** The answer when the `origin` function throws. `onError` is told of a route, so without one the error is logged. */
async function crash(runtime: Runtime, incoming: Incoming, method: string, error: unknown): Promise<Outgoing> {
  const endpoint = runtime.router.match(method, incoming.path)?.target
  if (endpoint) await new Visit(runtime, endpoint, incoming).report(error)
  else console.error('cors: the origin function failed:', error)
  return problem(500, undefined, { vary: 'Origin' })
}

/** How an adapter that owns the whole server answers. It throws on a mistake in the options. */
export function answering(
  runtime: Runtime,
  options: CorsOptions | undefined,
): (incoming: Incoming) => Promise<Outgoing> {
  if (!options) return (incoming) => answerAny(runtime, incoming)
  const allowedOrigin = originRule(options)

  return async (incoming) => {
    const { method, path } = incoming
    const announced =
      method === 'OPTIONS' && incoming.header('origin') && incoming.header('access-control-request-method')
    let origin: string | undefined
    try {
      origin = allowedOrigin(incoming.header('origin'))
    } catch (error) {
      return crash(runtime, incoming, announced || method, error)
    }
    const common = present({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': origin && options.credentials && 'true',
      vary: origin !== '*' && 'Origin',
    })
    if (announced && runtime.router.methodsFor(path).length) {
      const allowed = origin ? preflightHeaders(runtime, incoming, announced, options) : {}
      const vary = 'Access-Control-Request-Method, Access-Control-Request-Headers'
      return { status: 204, headers: addHeaders({ ...allowed, vary }, common) }
    }
    const outgoing = await answerAny(runtime, incoming)
    const target = origin && runtime.router.match(method, path)?.target
    const endpoint = target && runtime.versions.choose(target, incoming).endpoint
    const exposed = endpoint && list([...responseHeadersOf(endpoint, outgoing), ...(options.exposeHeaders ?? [])])
    const headers = addHeaders(outgoing.headers, {
      ...common,
      ...present({ 'access-control-expose-headers': exposed }),
    })
    return { ...outgoing, headers }
  }
}
