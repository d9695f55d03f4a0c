// The mistakes that a definition can have.

import { type BodyKind, isBodyKind, kindsIn } from '../bodies/body-kind.ts'
import { expectWireForm } from '../wire/checks/wire-form.ts'
import type { Place } from '../wire/rule.ts'
import { contains } from '../zod/children.ts'
import { firstVersionOn, isSchema, type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { isOrdinary } from '../zod/structure.ts'
import { allowsBody, coreTypeOf, partsOfResponse, STATUS_KEY } from './declarations.ts'
import { checkDeprecation } from './deprecation.ts'
import { METHODS } from './methods.ts'
import { learnTemplate, type PathTemplate } from './path-template.ts'
import type { CheckedRoute, RouteHistory } from './prepared-route.ts'
import type { Route } from './route.ts'
import { PARTS, PLACES } from './schemas-of.ts'

/** What is known of a route without the full checks. */
export interface Screening {
  template: PathTemplate | undefined
  /** Whether all that it declares is an ordinary schema, in a place that can have it. */
  hasOrdinaryParts: boolean
}

const ONE_TYPE = /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/
const TYPES_OF_NOTHING = new Set(['void', 'undefined', 'never'])
const TYPES_WITH_FIELDS = new Set(['object', 'record', 'union', 'intersection'])

const cache = new WeakMap<Route, CheckedRoute>()

export const mistake = (route: Route, cause: unknown, name = '', path: unknown = route.path): Error =>
  new Error(`Route ${name && `${name}, `}${route.method} ${path}: ${(cause as Error).message}`, { cause })

/** Throws on a mistake in a definition. */
export function checkRoute(route: Route, name?: string, screen?: (route: Route) => Screening): CheckedRoute {
  let checked = cache.get(route)
  if (checked) return checked
  let template: PathTemplate | undefined
  try {
    if ('~wire' in route) throw new Error('it is compiled, and has no schemas. Import the original contracts here.')
    const known = screen?.(route)
    template = known?.template ?? learnTemplate(route)
    if (route.deprecation !== undefined) checkDeprecation(route.deprecation)
    checkFlag(route, 'extensible')
    checkFlag(route, 'unstable')
    checked = { route, template, unusual: [], history: undefined }
    if (!known?.hasOrdinaryParts) {
      checkRequest(checked)
      checkResponses(checked)
    }
    checked.history = historyOf(checked)
  } catch (cause) {
    throw mistake(route, cause, name, template?.text)
  }
  cache.set(route, checked)
  return checked
}

function checkFlag(route: Route, flag: 'extensible' | 'unstable'): void {
  if (route[flag] !== undefined && typeof route[flag] !== 'boolean') throw new Error(`${flag} must be true or false`)
}

/** A version brings the code for its marks, so that a bundle with none does without. */
function historyOf(checked: CheckedRoute): RouteHistory | undefined {
  let version: unknown = checked.route.since ?? checked.route.until
  const findMark = (node: Node) => (version ??= firstVersionOn(node))
  for (const { schema } of checked.unusual) if (!version) contains(schema, findMark)
  if (version === undefined) return
  const make = Object(version)['~historyOf']
  if (!make) throw new Error('since and until must be made with defineVersion()')
  return make(checked)
}

function checkRequest(checked: CheckedRoute): void {
  const { route } = checked
  if (!METHODS.includes(route.method)) throw new Error('method is not known')
  for (const part of PARTS) if (route[part] !== undefined) checkSchema(checked, route[part], PLACES[part], part)
  const kind = checkBody(checked, route.body, 'body', allowsBody(route))
  const stream = kind && kindsIn(kind).find(({ items }) => items)
  if (stream) throw new Error(`body cannot be ${stream.kind}(), which is for responses`)
}

function checkResponses(checked: CheckedRoute): void {
  const { route } = checked
  const statuses = Object.keys(route.responses ?? {})
  if (!statuses.length) throw new Error('responses is empty')
  for (const status of statuses) {
    const declared = route.responses[status as 'default']
    const field = `responses.${status}`
    if (!STATUS_KEY.test(status) || declared === undefined)
      throw new Error(`${field} must be a status, "2xx", "4xx", "5xx" or "default", with a schema or null`)
    const { body, headers } = partsOfResponse(declared)
    const isAllowed = allowsBody(route, status)
    if (headers !== undefined) checkSchema(checked, headers, 'headers', `${field}.headers`)
    if (isAllowed || coreTypeOf(body) !== 'null') checkBody(checked, body, field, isAllowed)
  }
}

/** Gives the body's kind, unless it is a bare schema or nothing. */
function checkBody(
  checked: CheckedRoute,
  declared: Route['body'],
  field: string,
  isAllowed: boolean,
): BodyKind | undefined {
  if (declared == null || (!isAllowed && TYPES_OF_NOTHING.has(coreTypeOf(declared)))) return
  if (!isAllowed) throw new Error(`${field} must be null: HTTP allows no body here`)
  if (!isBodyKind(declared)) return void checkSchema(checked, declared, 'json', field)
  declared.check?.(field)
  for (const { kind, contentType, schema, place, items = {} } of kindsIn(declared)) {
    if (kind === 'json' && !ONE_TYPE.test(contentType)) throw new Error(`${field} must have one content type`)
    if (schema !== undefined) checkSchema(checked, schema, place, field)
    for (const [name, item] of Object.entries(items)) checkSchema(checked, item, 'json', `${field}.${name}`)
  }
  return declared
}

function checkSchema({ unusual }: CheckedRoute, schema: Schema, place: Place, field: string): void {
  if (!isSchema(schema)) throw new Error(`${field} must be a zod 4 schema`)
  const node = nodeOf(schema)
  if (place !== 'json' && !TYPES_WITH_FIELDS.has(coreTypeOf(node))) throw new Error(`${field} must be an object schema`)
  if (isOrdinary(node, place === 'params' || place === 'headers' ? 1 : undefined)) return
  expectWireForm(node, place, field)
  unusual.push({ schema: node, field, place, isRequest: !field.startsWith('responses') })
}
