import type { Schema } from '@routelock/contracts'
import { inspect, type Node, type PreparedRoute } from '@routelock/contracts/internal'
import type { Describer } from '../describe/describe.ts'
import type { JsonSchema } from '../json-schema.ts'

/** How a field of a query or form is spelled, unless it is in OpenAPI's usual way. */
export function styleOf(field: Node): { style: string; explode: boolean } | undefined {
  const isObject = (node: Node | undefined): boolean => {
    const { shape, keyType, left, options = [] } = node ? inspect(node).core : inspect(field).core
    return !!node && !!(shape || keyType || left || options.some(isObject))
  }
  const { commas, element, items = [] } = inspect(field).core
  if (commas) return { style: 'form', explode: false }
  return [field, element, ...items].some(isObject) ? { style: 'deepObject', explode: true } : undefined
}

interface Field {
  name: string
  required: boolean
  schema: JsonSchema
  description: string | undefined
  node: Node
}

interface Split {
  fields: Field[]
  /** The rules that belong to no single field. */
  rest: JsonSchema | undefined
}

/** Splits an object into the separate parameters that OpenAPI wants. */
export function splitFields(object: Schema | undefined, describer: Describer): Split {
  if (!object) return { fields: [], rest: undefined }
  const flatten = (schema: JsonSchema): JsonSchema => {
    const parts = (schema.allOf ?? []).map((part) => flatten(part as JsonSchema))
    if (
      !parts.length ||
      !parts.every(
        ({ properties, ...others }) => properties && Object.keys(others).every((key) => /^(type|required)$/.test(key)),
      )
    )
      return schema
    const fields = parts.flatMap(({ properties = {} }) => Object.entries(properties))
    const properties = fields.map(([name, field]) => {
      const all = fields.filter(([other]) => other === name).map(([, schema]) => schema)
      return [name, all.length > 1 ? { allOf: all } : field]
    })
    const { allOf: _, ...own } = schema
    return {
      ...own,
      properties: Object.fromEntries(properties),
      required: parts.flatMap(({ required = [] }) => required),
    }
  }
  const described = flatten(describer.describe(object, true))
  const { type: _, title: _title, description: _description, properties, required = [], ...rest } = described
  if (!properties)
    return { fields: [], rest: { ...described, 'x-routelock': { ...described['x-routelock'], ...{ whole: true } } } }
  const shape = inspect(object).shape ?? {}
  const fields = Object.entries(properties as Record<string, JsonSchema>).map(([name, { description, ...schema }]) => ({
    name,
    required: required.includes(name),
    schema,
    description,
    node: shape[name] ?? (inspect(object).core.valueType as Node),
  }))
  return { fields, rest: Object.keys(rest).length ? rest : undefined }
}

/** What a parameter or header holds. */
export const contentsOf = ({ node, schema }: Pick<Field, 'node' | 'schema'>): object =>
  node && inspect(node).isJsonText ? { content: { 'application/json': { schema } } } : { schema }

function parameterOf(field: Field, place: 'query' | 'header' | 'cookie'): object {
  const { name, description, required, node } = field
  const style = place === 'header' || (node && inspect(node).isJsonText) ? undefined : styleOf(node)
  return { name, in: place, description, required: required || undefined, ...style, ...contentsOf(field) }
}

/** `spelling` is the template under which the route is listed. */
export function parametersOf(
  { route, template }: PreparedRoute,
  spelling: PreparedRoute['template'],
  describer: Describer,
): { parameters: object[]; extension: object | undefined } {
  const [params, query, headers, cookies] = [route.params, route.query, route.headers, route.cookies].map((part) =>
    splitFields(part, describer),
  ) as [Split, Split, Split, Split]
  const parameters = [
    ...params.fields.map(({ name, description, ...field }) => ({
      name: spelling.parts[template.parts.findIndex((part, index) => index % 2 && part === name)],
      in: 'path',
      description,
      required: true,
      ...contentsOf(field),
      'x-routelock': name === template.rest ? { rest: true } : undefined,
    })),
    ...query.fields.map((field) => parameterOf(field, 'query')),
    // A union or record has no fixed fields, so it is one exploded parameter.
    ...(query.rest && !query.fields.length && route.query && !inspect(route.query).shape
      ? [{ name: 'query', in: 'query', style: 'form', explode: true, schema: describer.describe(route.query, true) }]
      : []),
    ...headers.fields.map((field) => parameterOf(field, 'header')),
    ...cookies.fields.map((field) => ({
      ...parameterOf(field, 'cookie'),
      // OpenAPI 3.1 lacks this style.
      ...(route.verbatimCookies?.includes(field.name) && { 'x-routelock': { style: 'cookie' } }),
    })),
  ]
  const isRenamed = describer.format > 1 && template.text !== spelling.text
  const paramNames = isRenamed ? template.parts.filter((_, index) => index % 2) : undefined
  const extension = { params: params.rest, paramNames, query: query.rest, headers: headers.rest, cookies: cookies.rest }
  return { parameters, extension: Object.values(extension).some(Boolean) ? extension : undefined }
}
