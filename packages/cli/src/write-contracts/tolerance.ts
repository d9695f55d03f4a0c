// `--tolerant`: a response is held to its types, and to nothing in which real servers depart from their documents.
import { essenceOf } from '@routelock/contracts/internal-http'
import type { Answer, Api, Media, Operation } from '../read-openapi/api.ts'
import { deref, isAnything, isBound, keywordsOf, type Linked, reachedFrom } from '../read-openapi/linked.ts'

/** Whether a schema is written otherwise for a tolerant response than for a request. */
export const hasStrictRules = (schema: Linked): boolean =>
  schema.enum?.length === 1 ||
  !!schema.additionalProperties?.not ||
  Object.keys(schema.properties ?? {}).some((key) => !schema.required?.includes(key)) ||
  keywordsOf(schema).some(isBound)

/** A schema without its own formats and bounds. */
export function tolerated(schema: Linked): Linked {
  const { type, format, prefixItems, additionalProperties } = schema
  // A tuple's length is part of its type.
  const isKept = ([key]: [string, unknown]) => !isBound(key) || (!!prefixItems && key.endsWith('Items'))
  const loose: Linked = Object.fromEntries(Object.entries(schema).filter(isKept))
  if (additionalProperties?.not && schema.properties) delete loose.additionalProperties
  // `z.int()` ends at 2⁵³.
  return format === 'int64' && type
    ? { ...loose, type: [type].flat().map((name) => name.replace('integer', 'number')) }
    : loose
}

export function schemasInResponses({ operations }: Api): Set<Linked> {
  const answers = operations.flatMap(({ outgoing, headers, body, responses }) =>
    outgoing ? { headers, content: body } : Object.values(responses),
  )
  const bodies = answers.flatMap(({ content }) =>
    content.flatMap(({ schema = [], items = {} }) => [schema, Object.values(items)].flat()),
  )
  return reachedFrom([...bodies, ...answers.map(({ headers }) => headers.schema)])
}

/** Whether HTTP gives this response a body that is worth reading. */
export const mayHaveBody = ({ method }: Operation, status: string): boolean =>
  method !== 'HEAD' && !/^(20[45]|3..)$/.test(status)

const ANY_BODY: Media = {
  type: 'application/json',
  schema: {},
  items: undefined,
  kind: undefined,
  key: undefined,
  examples: () => [],
  optional: false,
  styles: {},
  isAnyType: true,
}

const isFile = ({ schema = {}, items, type }: Media) =>
  !items && (!!deref(schema).file || (isAnything(deref(schema)) && !/^text\/|json$/.test(essenceOf(type))))

function tolerantContent({ content }: Answer): Media[] {
  const [first, second] = content
  const isUndescribed = !second && first?.type.includes('json') && !first.items && isAnything(deref(first.schema ?? {}))
  if (!first || isUndescribed) return [ANY_BODY]
  // A file comes under its own type, whichever the document lists.
  const file = content.findLast(isFile)
  const takesAny = content.some(({ type }) => essenceOf(type) === '*/*')
  if (!file || takesAny) return content
  return second ? [...content, { ...file, type: '*/*' }] : [{ ...file, type: '*/*' }]
}

/** What the document would say if it were frank about its responses. */
export function tolerating(api: Api): Api {
  // A date-time that was read without a zone can be sent back.
  const sent = api.operations.flatMap(({ outgoing, params, query, headers, body }) =>
    outgoing ? [] : [params, query, headers, ...body],
  )
  for (const schema of reachedFrom(sent.flatMap(({ schema: own }) => own ?? [])))
    if (schema.format === 'date-time' && !schema['x-routelock']) delete schema.format
  const operations = api.operations.map((operation) => {
    if (operation.outgoing) return { ...operation, extensible: true }
    const answers = Object.entries(operation.responses).map(([status, answer]) => [
      status,
      mayHaveBody(operation, status) ? { ...answer, content: tolerantContent(answer) } : answer,
    ])
    return { ...operation, extensible: true, responses: Object.fromEntries(answers) }
  })
  return { ...api, operations }
}
