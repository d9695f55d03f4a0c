import type { BodyKind } from './kinds/body-kind.ts'
import { json } from './kinds/json.ts'
import { learnTemplate, type PathTemplate } from './path-template.ts'
import type { ResponseWithHeaders } from './response.ts'
import type { Route } from './route.ts'
import type { Schema } from './schema.ts'
import type { Place } from './wire/derive.ts'
import { coreOf, nodeOf } from './wire/node.ts'
import { derived } from './wire/parse.ts'

export interface PreparedResponse {
  body: BodyKind | undefined
  headers?: Schema
  readHeaders?: ResponseWithHeaders['readHeaders']
}

export interface PreparedRoute {
  route: Route
  template: PathTemplate
  body: BodyKind | undefined
  responses: Record<string, PreparedResponse>
  /** Whether any response is a stream. */
  streamed: boolean | undefined
}

/** The wire form of each part of a request, other than the body. */
export const PLACES = { params: 'params', query: 'fields', headers: 'headers' } as const

const cache = new WeakMap<Route, PreparedRoute>()

/** An error for a mistake in a definition. */
export const mistake = (route: Route, cause: unknown, name = '', path: unknown = route.path): Error =>
  new Error(`Route ${name && `${name}, `}${route.method} ${path}: ${(cause as Error).message}`, { cause })

/** Checks a definition and works out all that calls will need. It throws on a mistake. */
export function prepareRoute(route: Route, name?: string): PreparedRoute {
  let prepared = cache.get(route)
  if (prepared) return prepared
  let template: PathTemplate | undefined
  try {
    template = learnTemplate(route)
    prepared = { route, template, ...prepareParts(route) }
  } catch (cause) {
    throw mistake(route, cause, name, template?.text)
  }
  cache.set(route, prepared)
  return prepared
}

function prepareParts(route: Route): Pick<PreparedRoute, 'body' | 'responses' | 'streamed'> {
  const { method } = route
  if (!/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(method)) throw new Error('method is not known')
  for (const [part, place] of Object.entries(PLACES)) checkSchema(route[part as keyof typeof PLACES], place, part)
  const body = prepareBody(route.body, 'body', /GET|HEAD/.test(method))
  if (body?.items) throw new Error(`body cannot be ${body.kind}(), which is for responses`)

  const responses: PreparedRoute['responses'] = {}
  let streamed: boolean | undefined
  for (const [key, declared] of Object.entries(route.responses ?? {})) {
    const field = `responses.${key}`
    if (!/^([2-5]\d\d|[45]xx|default)$/.test(key) || declared === undefined)
      throw new Error(`${field} must be a status, "4xx", "5xx" or "default", with a schema or null`)
    const parts: Partial<ResponseWithHeaders> = declared?.['~response'] ? declared : { body: declared }
    const kind = prepareBody(parts.body, field, method === 'HEAD' || /20[45]|304/.test(key))
    checkSchema(parts.headers, 'headers', `${field}.headers`)
    responses[key] = { ...parts, body: kind }
    streamed ||= kind?.streamed
  }
  if (!Object.keys(responses).length) throw new Error('responses is empty')
  return { body, responses, streamed }
}

function prepareBody(declared: Route['body'], field: string, forbidden: boolean): BodyKind | undefined {
  if (declared == null) return
  if (forbidden) throw new Error(`${field} must be null: HTTP allows no body here`)
  const body = (declared as BodyKind).write ? (declared as BodyKind) : json(declared as Schema)
  checkSchema(body.schema, body.place, field)
  for (const [name, item] of Object.entries(body.items ?? {})) checkSchema(item, 'json', `${field}.${name}`)
  return body
}

function checkSchema(schema: Schema | undefined, place: Place, field: string): void {
  if (schema === undefined) return
  try {
    if (!schema._zod) throw new Error(' must be a zod 4 schema')
    if (place !== 'json' && !/object|record|union|intersection/.test(coreOf(nodeOf(schema)).type))
      throw new Error(' must be an object schema')
    derived(schema, place, true)
  } catch (cause) {
    throw new Error(field + (cause as Error).message)
  }
}
