// What other tools need in a document, and a snapshot has no use for.
import { takesHttpDate } from '@routelock/contracts/internal-http'
import type { JsonSchema } from '../json-schema.ts'
import type { Document } from './document.ts'
import { withOpenSchemas } from './extensible.ts'

interface Media {
  schema: JsonSchema
  'x-routelock'?: { items?: Record<string, JsonSchema> }
}

interface Header {
  schema?: JsonSchema
}

interface Operation {
  parameters?: (Header & { name: string; in: string })[]
  security?: object[]
  responses: Record<string, { content?: Record<string, Media>; headers?: Record<string, Header> }>
}

const eventOf = ([name, data]: [string, JsonSchema]): JsonSchema => ({
  title: name,
  type: 'object',
  properties: { event: { type: 'string', const: name }, data, id: { type: 'string' } },
  required: ['event', 'data'],
})

/** OpenAPI 3.1 has no keyword for the items of a stream. Generators take its `schema` to be that of one item. */
function describeItems([type, media]: [string, Media]): void {
  const items = media['x-routelock']?.items
  if (!items) return
  const events = Object.entries(items).map(eventOf)
  if (type !== 'text/event-stream') media.schema = items.item as JsonSchema
  else if (events.length) media.schema = { oneOf: events }
}

/** A snapshot has one form for all dates. Some headers carry theirs in that of HTTP. */
function describeHttpDate(schema: JsonSchema | undefined): void {
  if (schema?.['x-routelock']?.type === 'date') schema.format = 'http-date'
  for (const member of schema?.anyOf ?? schema?.oneOf ?? []) describeHttpDate(member as JsonSchema)
}

function describeHeaders({ parameters = [], responses }: Operation): void {
  const sent = parameters.filter((parameter) => parameter.in === 'header')
  const received = Object.values(responses).flatMap(({ headers = {} }) =>
    Object.entries(headers).map(([name, { schema }]) => ({ name, schema })),
  )
  for (const { name, schema } of [...sent, ...received]) if (takesHttpDate(name)) describeHttpDate(schema)
}

/** A snapshot keeps the issue of the first release, so that no old one looks changed. */
function describeCodes({ components }: Record<string, unknown>): void {
  const issue: JsonSchema | undefined =
    Object(components).schemas?.['Routelock.InvalidRequest']?.properties.issues.items
  const description =
    "zod's code, or one of Routelock's. The parameters of that code, such as `minimum`, stand beside it."
  if (issue) issue.properties = { ...issue.properties, code: { type: 'string', description } }
}

/** A copy of a snapshot's document, for other tools to read. With no servers, the API is where the document is. */
export function publish(snapshot: Document, servers: readonly (string | object)[] = []): Document {
  const { openapi, info, ...rest } = withOpenSchemas(snapshot)
  const paths = Object.values(rest.paths as Record<string, Record<string, Operation>>)
  for (const operation of paths.flatMap((path) => Object.values(path))) {
    operation.security ??= []
    describeHeaders(operation)
    for (const { content = {} } of Object.values(operation.responses)) Object.entries(content).forEach(describeItems)
  }
  describeCodes(rest)
  const listed = (servers.length ? servers : ['/']).map((url) => (typeof url === 'string' ? { url } : url))
  return { openapi, info, servers: listed, ...rest }
}
