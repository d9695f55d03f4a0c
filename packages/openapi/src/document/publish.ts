// What other tools need in a document, and a snapshot has no use for.
import type { JsonSchema } from '../json-schema.ts'
import type { Document } from './document.ts'
import { withOpenSchemas } from './extensible.ts'

interface Media {
  schema: JsonSchema
  'x-routelock'?: { items?: Record<string, JsonSchema> }
}

interface Operation {
  security?: object[]
  responses: Record<string, { content?: Record<string, Media> }>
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

/** A copy of a snapshot's document, for other tools to read. With no servers, the API is where the document is. */
export function publish(snapshot: Document, servers: readonly (string | object)[] = []): Document {
  const { openapi, info, ...rest } = withOpenSchemas(snapshot)
  const paths = Object.values(rest.paths as Record<string, Record<string, Operation>>)
  for (const operation of paths.flatMap((path) => Object.values(path))) {
    operation.security ??= []
    for (const { content = {} } of Object.values(operation.responses)) Object.entries(content).forEach(describeItems)
  }
  const listed = (servers.length ? servers : ['/']).map((url) => (typeof url === 'string' ? { url } : url))
  return { openapi, info, servers: listed, ...rest }
}
