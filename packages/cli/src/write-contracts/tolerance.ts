// `--tolerant`: a response is held to its types, and to nothing in which real servers depart from their documents.
import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import {
  ANY_JSON,
  type Answer,
  type Api,
  type Fields,
  type Media,
  NO_FIELDS,
  type Operation,
} from '../read-openapi/api.ts'
import {
  deref,
  hasFlag,
  isAnything,
  isBound,
  isClosed,
  keywordsOf,
  type Linked,
  partsOf,
  reachedFrom,
} from '../read-openapi/linked.ts'
import { hashOf } from '../read-openapi/schema-hash.ts'
import { admitExamples } from './admit-examples.ts'
import type { Scope } from './expression.ts'
import { openEnumsInUnions } from './overlapping-members.ts'

/** Whether a schema is written otherwise for a tolerant response than for a request. */
export const hasStrictRules = (schema: Linked): boolean =>
  schema.enum?.length === 1 ||
  typeof schema.const === 'string' ||
  !!schema.additionalProperties?.not ||
  Object.keys(schema.properties ?? {}).some((key) => !schema.required?.includes(key)) ||
  keywordsOf(schema).some(isBound)

export const tolerantFor = (schema: Linked, scope: Scope): Scope =>
  scope.isTolerated(deref(schema)) ? { ...scope, tolerant: true } : scope

/** A schema without its own formats and bounds. */
export function tolerated(schema: Linked, keepsDates: boolean): Linked {
  const { type, format, prefixItems, additionalProperties } = schema
  // A tuple's length is part of its type.
  const isKept = ([key]: [string, unknown]) => !isBound(key) || (!!prefixItems && key.endsWith('Items'))
  const loose: Linked = Object.fromEntries(Object.entries(schema).filter(isKept))
  if (additionalProperties?.not && schema.properties) delete loose.additionalProperties
  if (keepsDates && format === 'date-time') loose.format = format
  // `z.int()` ends at 2⁵³.
  return /^u?int64$/.test(`${format}`) && type
    ? { ...loose, type: [type].flat().map((name) => name.replace('integer', 'number')) }
    : loose
}

const schemasOf = (content: Media[]) =>
  content.flatMap(({ schema = [], items = {} }) => [schema, Object.values(items)].flat())

function receivedIn({ operations }: Api): { bodies: Linked[]; headers: Linked[] } {
  const answers = operations.flatMap(({ responses }) => Object.values(responses))
  const contents = [
    ...answers.map(({ content }) => content),
    ...operations.map(({ outgoing, body }) => (outgoing ? body : [])),
  ]
  return { bodies: contents.flatMap(schemasOf), headers: answers.map(({ headers }) => headers.schema) }
}

/** It has the body of a request that repeats that of a response, too. */
export function schemasInResponses(api: Api): Set<Linked> {
  const { bodies, headers } = receivedIn(api)
  const hashes = new Set(bodies.map(hashOf))
  const repeated = api.operations.flatMap(({ body }) => schemasOf(body)).filter((schema) => hashes.has(hashOf(schema)))
  return reachedFrom([...bodies, ...headers, ...repeated])
}

/** Whether HTTP gives this response a body that is worth reading. */
export const mayHaveBody = ({ method }: Operation, status: string): boolean =>
  method !== 'HEAD' && !/^(20[45]|3..)$/.test(status)

const isFile = ({ schema = {}, items, type }: Media) =>
  !items && (!!deref(schema).file || (isAnything(deref(schema)) && !/^text\/|json$/.test(essenceOf(type))))

const isJson = (media: Media) => matchesType('application/json', media.type) && !media.items && !isFile(media)

function tolerantContent({ content }: Answer): Media[] {
  const [first, second] = content
  const isUndescribed = !second && first?.type.includes('json') && !first.items && isAnything(deref(first.schema ?? {}))
  if (!first || isUndescribed) return [{ ...ANY_JSON, schema: first?.schema ?? {}, isAnyType: true }]
  // A file comes under its own type, whichever the document lists.
  const file = content.findLast(isFile)
  const takesAny = content.some(({ type }) => essenceOf(type) === '*/*')
  if (!file || takesAny) return content
  return second ? [...content, { ...file, type: '*/*' }] : [{ ...file, type: '*/*' }]
}

const allOptional = (headers: Fields): Fields =>
  headers.schema.required?.length
    ? {
        list: headers.list.map((header) => ({ ...header, required: false })),
        schema: { ...headers.schema, required: [] },
      }
    : headers

function tolerantAnswer(operation: Operation, status: string, answer: Answer): Answer {
  const headers = allOptional(answer.headers)
  if (!mayHaveBody(operation, status)) return { ...answer, headers }
  // HTTP lets a server answer a write with no body, whatever its document says.
  const mayBeEmpty = /^(POST|PUT|PATCH|DELETE)$/.test(operation.method) && status.startsWith('2')
  const content = tolerantContent(answer).map((media, _, all) => ({
    ...media,
    optional: media.optional || (mayBeEmpty && all.length === 1 && isJson(media) && !media.isAnyType),
    ...(!isFile(media) && { tolerance: { omit: [] } }),
  }))
  return { ...answer, headers, content }
}

/** A success that is not listed is read as the first one that has a body. */
function tolerantResponses(operation: Operation): Operation['responses'] {
  const answers = Object.entries(operation.responses).map(
    ([status, answer]) => [status, tolerantAnswer(operation, status, answer)] as const,
  )
  const undescribed = () => tolerantAnswer(operation, '2xx', { name: undefined, headers: NO_FIELDS, content: [] })
  const usual = answers.find(([status, { content }]) => status.startsWith('2') && content.length)?.[1]
  const hasSuccess = answers.some(([status]) => status.startsWith('2'))
  return { ...(hasSuccess && { '2xx': usual ?? undescribed() }), ...Object.fromEntries(answers) }
}

const hasOnlyItsFields = (schema: Linked) => !!schema.properties && isClosed(schema)

/** Each read-only property as `omit` names it: after the key that holds its object, which is `*` in a record. */
function readOnlyKeysIn(body: Linked): string[] {
  const found = new Set<string>()
  const seen = new Map<Linked, Set<string>>()
  const waiting: [Linked, string][] = [[body, '']]
  for (const [schema, prefix] of waiting)
    for (const part of partsOf([schema])) {
      const prefixes = seen.get(part) ?? new Set()
      if (prefixes.has(prefix)) continue
      seen.set(part, prefixes.add(prefix))
      const { properties = {}, items = [], prefixItems = [], additionalProperties = [], patternProperties = {} } = part
      for (const item of [items, prefixItems].flat()) waiting.push([item, prefix])
      for (const entry of [additionalProperties, Object.values(patternProperties)].flat()) waiting.push([entry, '*.'])
      for (const [key, field] of Object.entries(properties))
        if (hasFlag(field, 'readOnly')) found.add(prefix + key)
        else waiting.push([field, `${key}.`])
    }
  return [...found].sort()
}

/** A request keeps unlisted keys, unless they are read-only, or its document forbids them and no response belies that. */
function tolerantRequest(media: Media, received: Set<Linked>): Media {
  const { schema = {} } = media
  if (!isJson(media) || partsOf([schema]).some((part) => hasOnlyItsFields(part) && !received.has(part))) return media
  const listsKeys = [...reachedFrom([schema])].some(({ properties }) => properties)
  return listsKeys ? { ...media, tolerance: { omit: readOnlyKeysIn(schema) } } : media
}

/** What the document would say if it were frank about its server. Its schemas are changed in place. */
export function tolerating(api: Api, hasDates: boolean): Api {
  admitExamples(api)
  const received = schemasInResponses(api)
  if (!api.exact) openEnumsInUnions(received)
  const operations = api.operations.map((operation) =>
    operation.outgoing
      ? { ...operation, extensible: true }
      : {
          ...operation,
          extensible: true,
          body: operation.body.map((media) => tolerantRequest(media, received)),
          responses: tolerantResponses(operation),
        },
  )
  const sent = operations.flatMap(({ params, query, headers, body }) => [params, query, headers, ...body])
  for (const schema of reachedFrom(sent.flatMap(({ schema: own }) => own ?? []))) {
    // A date-time that was read without a zone can be sent back, and so can an object that came with more keys.
    if (schema.format === 'date-time' && !schema['x-routelock'] && !hasDates) delete schema.format
    if (hasOnlyItsFields(schema)) delete schema.additionalProperties
  }
  return { ...api, operations }
}
