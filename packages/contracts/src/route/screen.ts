// What a server can tell of most routes at a glance, which spares its start-up the full checks. Anything in doubt gets those.
import { givenShapeOf, isSchema, nodeOf, typeOf } from '../zod/node.ts'
import { isOrdinary } from '../zod/structure.ts'
import type { Screening } from './check-route.ts'
import { allowsBody, STATUS_KEY } from './declarations.ts'
import { METHODS } from './methods.ts'
import type { PathTemplate } from './path-template.ts'
import type { Route } from './route.ts'

/** ({ id, name: n }) => `…` or (params) => `…`, where each segment is a word or one bare name. */
const PLAIN_RESOLVER =
  /^(?:\(\s*\{([\w$\s:,]+)\}\s*\)|\(?\s*([\w$]+)\s*\)?)\s*=>\s*`((?:\/(?:[\w-]+|\$\{[\w$]+(?:\.[\w$]+)?\}))+)`$/

const PLAIN_PARAMS = new Set(['string', 'number', 'bigint', 'enum'])

/** The param that an inserted expression stands for, given the destructured `fields` or the name of the `whole` argument. */
function paramOf(expression: string, fields: string | undefined, whole: string | undefined): string | undefined {
  if (fields === undefined) return expression.startsWith(`${whole}.`) ? expression.split('.')[1] : undefined
  for (const field of fields.split(',')) {
    const colon = field.indexOf(':')
    if (field.slice(colon + 1).trim() === expression) return colon < 0 ? expression : field.slice(0, colon).trim()
  }
}

/** Reads a resolver that does nothing but insert each param once. To call it, V8 would first have to compile it. */
function templateInSource({ path, params, pathSuffix }: Route): PathTemplate | undefined {
  if (typeof path !== 'function' || pathSuffix !== undefined || !isSchema(params)) return
  const found = PLAIN_RESOLVER.exec(Function.prototype.toString.call(path))
  const shape = found && givenShapeOf(nodeOf(params))
  if (!shape) return
  const parts = (found[3] as string).replaceAll('${', '}').split('}')
  const names: string[] = []
  let text = parts[0] as string
  for (let index = 1; index < parts.length; index += 2) {
    const name = paramOf(parts[index] as string, found[1], found[2])
    const param = name !== undefined && Object.hasOwn(shape, name) && !names.includes(name) && shape[name]
    if (!param || !PLAIN_PARAMS.has(typeOf(param))) return
    names.push(name)
    parts[index] = name
    text += `{${name}}${parts[index + 1]}`
  }
  return names.length === Object.keys(shape).length ? { parts, rest: undefined, text } : undefined
}

const isOrdinaryBody = (declared: unknown) => isSchema(declared) && isOrdinary(nodeOf(declared))

const isOrdinaryPart = (declared: unknown, depth?: number) =>
  declared === undefined ||
  (isSchema(declared) && typeOf(nodeOf(declared)) === 'object' && isOrdinary(nodeOf(declared), depth))

function hasOrdinaryRequest(route: Route): boolean {
  const { method, params, query, headers, cookies, body } = route
  const hasParts =
    isOrdinaryPart(params, 1) && isOrdinaryPart(query) && isOrdinaryPart(headers, 1) && isOrdinaryPart(cookies)
  return hasParts && METHODS.includes(method) && (body == null || (allowsBody(route) && isOrdinaryBody(body)))
}

function hasOrdinaryResponses(route: Route): boolean {
  const statuses = Object.keys(route.responses ?? {})
  return (
    statuses.length > 0 &&
    statuses.every((status) => {
      const declared = route.responses[status as 'default']
      return STATUS_KEY.test(status) && (declared === null || (allowsBody(route, status) && isOrdinaryBody(declared)))
    })
  )
}

export const screen = (route: Route): Screening => ({
  template: templateInSource(route),
  hasOrdinaryParts: hasOrdinaryRequest(route) && hasOrdinaryResponses(route),
})
