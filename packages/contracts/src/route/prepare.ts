import { askedIn, type BodyKind, kindsIn } from '../bodies/body-kind.ts'
import { bodyKindOf } from '../bodies/json.ts'
import type { Version } from '../versions/version.ts'
import { expectWireForm } from '../wire/checks/wire-form.ts'
import type { Place } from '../wire/rule.ts'
import { contains } from '../zod/children.ts'
import { firstVersionOn, isSchema, type Node, nodeOf, typeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { coreOf, isOrdinary } from '../zod/structure.ts'
import { checkDeprecation } from './deprecation.ts'
import { METHODS } from './methods.ts'
import { expectTemplate, learnTemplate, type PathTemplate } from './path-template.ts'
import type { ResponseWithHeaders } from './response.ts'
import type { Route } from './route.ts'
import { PARTS, PLACES, type RouteSchema } from './schemas-of.ts'
import { byStatus } from './status.ts'

export interface PreparedResponse {
  body: BodyKind | undefined
  /** What a caller gets where there is no body. */
  nothing?: null | undefined
  headers?: Schema | undefined
  description?: string | undefined
  readHeaders?: ResponseWithHeaders['readHeaders']
  /** Set by `refusal`. */
  refuse?(refusal: object): unknown
}

export interface PreparedRoute {
  route: Route
  template: PathTemplate
  body: BodyKind | undefined
  responses: Record<string, PreparedResponse>
  asked: BodyKind | undefined
  /** Its schemas that are not ordinary. Only those can hold a mark or deserve a warning. */
  unusual: RouteSchema[]
  /** Set if it has marks, `since` or `until`. Its schemas are then as they are declared, and are not for the wire. */
  history?: RouteHistory | undefined
  /** Set on one form of such a route: the route as it is defined. */
  declared?: Route
}

/** The forms that a route has had. */
export interface RouteHistory {
  /** Those of its marks, its `since` and its `until`, oldest first. */
  versions: readonly Version[]
  /** The first date of each form, oldest first. */
  dates: readonly string[]
  /** The route as a caller of a date knows it, with no marks. */
  at(date: string): PreparedRoute
  /** The route with today's schemas, which its handler has even if it has `until`. */
  current(): PreparedRoute
}

const FLAGS = ['extensible', 'unstable'] as const

const ONE_TYPE = /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/
const STATUS_KEY = /^([2-5]\d\d|[245]xx|default)$/
const STATUSES_WITHOUT_BODY = new Set(['204', '205', '304'])
const TYPES_OF_NOTHING = new Set(['void', 'undefined', 'never'])
const TYPES_WITH_FIELDS = new Set(['object', 'record', 'union', 'intersection'])

const cache = new WeakMap<Route, PreparedRoute>()

const mistake = (route: Route, cause: unknown, name = '', path: unknown = route.path): Error =>
  new Error(`Route ${name && `${name}, `}${route.method} ${path}: ${(cause as Error).message}`, { cause })

/** Checks a definition and works out all that calls will need. It throws on a mistake. */
export function prepareRoute(route: Route, name?: string): PreparedRoute {
  let prepared = cache.get(route)
  if (prepared) return prepared
  let template: PathTemplate | undefined
  try {
    if ('~wire' in route) throw new Error('it is compiled, and has no schemas. Import the original contracts here.')
    template = learnTemplate(route)
    if (route.deprecation !== undefined) checkDeprecation(route.deprecation)
    for (const flag of FLAGS)
      if (route[flag] !== undefined && typeof route[flag] !== 'boolean')
        throw new Error(`${flag} must be true or false`)
    const unusual: RouteSchema[] = []
    const body = prepareRequest(route, unusual)
    const responses = prepareResponses(route, unusual)
    prepared = { route, template, body, responses, asked: askedIn(responses), unusual }
    prepared.history = historyOf(prepared)
  } catch (cause) {
    throw mistake(route, cause, name, template?.text)
  }
  cache.set(route, prepared)
  return prepared
}

/** A version brings the code for its marks, so that a bundle with none does without. */
function historyOf(prepared: PreparedRoute): RouteHistory | undefined {
  let version: unknown = prepared.route.since ?? prepared.route.until
  const findMark = (node: Node) => (version ??= firstVersionOn(node))
  for (const { schema } of prepared.unusual) if (!version) contains(schema, findMark)
  if (version === undefined) return
  const make = Object(version)['~historyOf']
  if (!make) throw new Error('since and until must be made with defineVersion()')
  return make(prepared, prepared.unusual)
}

/** The route with today's schemas, and no marks. */
export const currentForm = (prepared: PreparedRoute): PreparedRoute => prepared.history?.current() ?? prepared

/** Markers cannot show that a resolver branches on one particular value, so each call's values are tried as well. */
export function expectResolverToFit({ route, template }: PreparedRoute, params: unknown): void {
  // Not every decoded value can be put into a template literal.
  const printable = (value: unknown) => (typeof value === 'object' || typeof value === 'symbol' ? 0 : value)
  try {
    expectTemplate(route, template, (name) => printable(Object(params)[name]))
  } catch (cause) {
    throw mistake(route, cause, '', template.text)
  }
}

function prepareRequest(route: Route, unusual: RouteSchema[]): BodyKind | undefined {
  const { method } = route
  if (!METHODS.includes(method)) throw new Error('method is not known')
  for (const part of PARTS) checkSchema(route[part], PLACES[part], part, unusual)
  const body = prepareBody(route.body, 'body', method !== 'GET' && method !== 'HEAD', unusual)
  const stream = body !== undefined && body.kind !== 'json' && kindsIn(body).find(({ items }) => items)
  if (stream) throw new Error(`body cannot be ${stream.kind}(), which is for responses`)
  return body
}

const hasParts = (declared: unknown): declared is ResponseWithHeaders<Route['body'], Schema | undefined> =>
  !!Object(declared)['~response']

function prepareResponses(
  { method, responses: declarations = {} }: Route,
  unusual: RouteSchema[],
): PreparedRoute['responses'] {
  const responses = byStatus<PreparedResponse>()
  for (const key of Object.keys(declarations)) {
    const declared = declarations[key as 'default']
    const field = `responses.${key}`
    if (!STATUS_KEY.test(key) || declared === undefined)
      throw new Error(`${field} must be a status, "2xx", "4xx", "5xx" or "default", with a schema or null`)
    const parts: Partial<ResponseWithHeaders<Route['body'], Schema | undefined>> = hasParts(declared)
      ? declared
      : { body: declared }
    const allowsBody = method !== 'HEAD' && !STATUSES_WITHOUT_BODY.has(key)
    if (parts.headers !== undefined) checkSchema(parts.headers, 'headers', `${field}.headers`, unusual)
    responses[key] =
      !allowsBody && coreTypeOf(parts.body) === 'null'
        ? { ...parts, body: undefined, nothing: null }
        : { ...parts, body: prepareBody(parts.body, field, allowsBody, unusual) }
  }
  if (!Object.keys(responses).length) throw new Error('responses is empty')
  return responses
}

const coreTypeOf = (declared: unknown) => (isSchema(declared) ? typeOf(coreOf(nodeOf(declared))) : '')

function prepareBody(
  declared: Route['body'],
  field: string,
  isAllowed: boolean,
  unusual: RouteSchema[],
): BodyKind | undefined {
  if (declared == null || (!isAllowed && TYPES_OF_NOTHING.has(coreTypeOf(declared)))) return
  if (!isAllowed) throw new Error(`${field} must be null: HTTP allows no body here`)
  const body = bodyKindOf(declared)
  if (body !== declared) checkSchema(body.schema, 'json', field, unusual)
  else checkKind(body, field, unusual)
  return body
}

function checkKind(body: BodyKind, field: string, unusual: RouteSchema[]): void {
  body.check?.(field)
  for (const { kind, contentType, schema, place, items = {} } of kindsIn(body)) {
    if (kind === 'json' && !ONE_TYPE.test(contentType)) throw new Error(`${field} must have one content type`)
    checkSchema(schema, place, field, unusual)
    for (const [name, item] of Object.entries(items)) checkSchema(item, 'json', `${field}.${name}`, unusual)
  }
}

function checkSchema(schema: Schema | undefined, place: Place, field: string, unusual: RouteSchema[]): void {
  if (schema === undefined) return
  if (!isSchema(schema)) throw new Error(`${field} must be a zod 4 schema`)
  if (place !== 'json' && !TYPES_WITH_FIELDS.has(coreTypeOf(schema)))
    throw new Error(`${field} must be an object schema`)
  const node = nodeOf(schema)
  if (isOrdinary(node, place === 'params' || place === 'headers' ? 1 : undefined)) return
  expectWireForm(node, place, field)
  unusual.push({ schema: node, field, place, isRequest: !field.startsWith('responses') })
}
