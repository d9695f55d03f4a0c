// Finds what a document has at the place of a mark or a finding.
import { withoutNames } from '@routelock/contracts/internal-http'
import { stepTo } from '../compare/schemas/difference.ts'
import type { Api, Media, Operation } from '../read-openapi/api.ts'
import { isNothing, type Linked, partsOf } from '../read-openapi/linked.ts'
import { type NamedPart, namedParts } from './parts.ts'
import type { RecordedMark } from './recorded.ts'

/** Whether a place is another, or lies inside it. The route as a whole has the empty place. */
export const isWithin = (place: string, outer: string): boolean =>
  !outer || (place.startsWith(outer) && /^([ .[]|$)/.test(place.slice(outer.length)))

/** The place of a finding, without the media type that tells the members of a `media()` apart. */
export const withoutMediaType = (place: string): string => place.replace(/(?<=^[\w ]+ body) \([^)]*\)/, '')

/** The path of the object that holds a field. */
export const parentOf = (path: string): string => path.replace(/(\.[\w$-]+|\["(?:[^"\\]|\\.)*"\])$/, '')

function membersOf({
  properties = {},
  prefixItems = [],
  items,
  additionalProperties,
  patternProperties,
  propertyNames,
}: Linked) {
  const others = [additionalProperties ?? [], propertyNames ?? [], Object.values(patternProperties ?? {})].flat()
  return [
    ...Object.entries(properties).map(([key, field]) => [stepTo({ key }), field] as const),
    ...prefixItems.map((item, index) => [`[${index}]`, item] as const),
    ...(items ? [['[]', items] as const] : []),
    ...others.map((other) => ['.*', other] as const),
  ]
}

/** The schemas to which a path leads, through every member of a union. */
export function schemasAt(roots: Linked[], path: string): Linked[] {
  if (!path) return roots.filter((schema) => !isNothing(schema))
  return partsOf(roots).flatMap((schema) => {
    // A record with listed keys is described as an object.
    const values = schema.isRecord ? Object.values(schema.properties ?? {}).map((value) => ['.*', value] as const) : []
    return [...membersOf(schema), ...values.slice(0, 1)].flatMap(([step, member]) =>
      isWithin(path, step) ? schemasAt([member], path.slice(step.length)) : [],
    )
  })
}

const inLowerCase = (schema: Linked): Linked => ({
  ...schema,
  properties: Object.fromEntries(
    Object.entries(schema.properties ?? {}).map(([key, field]) => [key.toLowerCase(), field]),
  ),
})

/** One part of an operation. A body has one for each of its media types. */
export function partsNamed(
  { params, query, headers, cookies, body, responses }: Operation,
  name: string,
): NamedPart<Linked, Media>[] {
  return namedParts<Linked, Media>({
    params: { prefixItems: params.list.map(({ schema }) => schema) },
    query: query.schema,
    headers: inLowerCase(headers.schema),
    cookies: cookies.schema,
    body,
    responses: Object.entries(responses).map(([status, own]) => [status, inLowerCase(own.headers.schema), own.content]),
  }).filter(({ part }) => part === name)
}

export function schemasOfMark(operation: Operation, { part, path }: Pick<RecordedMark, 'part' | 'path'>): Linked[] {
  const roots = partsNamed(operation, part).map(({ schema }) => schema)
  return schemasAt(roots, path)
}

/** The route that has the address of a label, whatever it calls its params. */
export const operationAt = ({ operations }: Api, label: string): Operation | undefined =>
  operations.find((own) => withoutNames(own.label) === withoutNames(label))

/** Where a mark is, from the nearest named schema if there is one, such as `Invoice.memo`. */
export function locationOfMark(operation: Operation, mark: RecordedMark): string {
  const { kind, part, path } = mark
  const ends = [
    ...Array.from(path.matchAll(/\.[\w$*-]+|\[("(?:[^"\\]|\\.)*"|\d*)\]/g), ({ index }) => index),
    path.length,
  ]
  for (const end of (kind === 'changed' ? ends : ends.slice(0, -1)).reverse()) {
    const [schema] = schemasOfMark(operation, { part, path: path.slice(0, end) })
    const owners = schema ? partsOf([schema]).filter(({ name }) => name) : []
    const name = owners.find((owner) => kind === 'required' || schemasAt([owner], path.slice(end)).length)?.name
    if (name) return name + path.slice(end)
  }
  return `${operation.label} ${placeOfMark(operation, mark)}`.trimEnd()
}

/** As a finding has it. A mark knows a param by its position. */
export function placeOfMark({ params }: Operation, { part, path }: Pick<RecordedMark, 'part' | 'path'>): string {
  if (part !== 'params') return part + path
  return part + path.replace(/^\[(\d+)\]/, (step, index) => (params.list[index] ? `.${params.list[index].name}` : step))
}
