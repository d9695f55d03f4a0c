// What other tools need in a document, and a snapshot has no use for.
import { API_VERSION } from '@routelock/contracts/internal'
import { takesHttpDate } from '@routelock/contracts/internal-http'
import type { JsonSchema } from '../json-schema.ts'
import type { Document } from './document.ts'
import { tagsIn, withOpenSchemas } from './extensible.ts'
import { type Growth, Widening } from './growth.ts'
import { SIGNATURE_HEADERS } from './webhooks.ts'

interface Media {
  schema: JsonSchema
  'x-routelock'?: { items?: Record<string, JsonSchema>; framing?: { end?: string; text?: string[] } }
}

interface Header {
  schema?: JsonSchema
  content?: Record<string, Media>
}

interface Parameter extends Header {
  name: string
  in: string
  description?: string
  'x-routelock'?: { rest?: true }
}

interface Operation {
  parameters?: Parameter[]
  security?: object[]
  requestBody?: { content: Record<string, Media> }
  'x-routelock'?: { version?: string; extensible?: true }
  responses: Record<string, { content?: Record<string, Media>; headers?: Record<string, Header> }>
}

const eventOf = (name: string, data: JsonSchema, known: string[], isText?: boolean): JsonSchema => ({
  ...(isText && { description: 'Its data is plain text.' }),
  title: name,
  type: 'object',
  properties: {
    event: { type: 'string', ...(name !== '*' ? { const: name } : known.length && { not: { enum: known } }) },
    data,
    id: { type: 'string' },
  },
  required: ['event', 'data'],
})

/** Any stream may gain events, since clients pass over those that they do not know. */
const otherEvent = (known: string[]): JsonSchema => ({
  description: 'An event that a later version has added.',
  type: 'object',
  properties: { event: { type: 'string', not: { enum: known } } },
  required: ['event'],
})

const closingEvent = (end: string): JsonSchema => ({
  description: 'It closes the stream, and its data is plain text.',
  type: 'object',
  properties: { data: { type: 'string', const: end } },
  required: ['data'],
  additionalProperties: false,
})

/** OpenAPI 3.1 has no keyword for the items of a stream. Generators take its `schema` to be that of one item. */
function describeItems([type, media]: [string, Media]): void {
  const { items, framing: { end, text } = {} } = media['x-routelock'] ?? {}
  if (!items) return
  const known = Object.keys(items).filter((name) => name !== '*')
  const events = Object.entries(items).map(([name, data]) => eventOf(name, data, known, text?.includes(name)))
  if (type !== 'text/event-stream') media.schema = items.item as JsonSchema
  else if (events.length)
    media.schema = {
      oneOf: [...events, ...('*' in items ? [] : [otherEvent(known)]), ...(end ? [closingEvent(end)] : [])],
    }
}

const growthOf = (operation: Operation): Growth => (operation['x-routelock']?.extensible ? 'extensible' : 'fallbacks')

function describeGrowth(operation: Operation, widening: Widening): void {
  const growth = growthOf(operation)
  const responses = Object.values(operation.responses)
  const headers = responses.flatMap(({ headers = {} }) => Object.values(headers))
  const contents = [...responses, ...headers].flatMap(({ content = {} }) => Object.values(content))
  // The adapter's own problem is the same on every route.
  for (const holder of [...headers, ...contents])
    if (holder.schema && !holder.schema.$ref?.endsWith('/Routelock.InvalidRequest'))
      holder.schema = widening.widen(holder.schema, growth)
  for (const { 'x-routelock': { items = {} } = {} } of contents)
    for (const [name, item] of Object.entries(items)) items[name] = widening.widen(item, growth)
}

/** The server sends a webhook's body, so that grows as a response does. Its date is the subscription's, and is not sent. */
function describeWebhook(operation: Operation, widening: Widening): void {
  operation.security = []
  operation.parameters = SIGNATURE_HEADERS.map((header) => ({ ...header, in: 'header', required: true }))
  for (const media of Object.values(operation.requestBody?.content ?? {}))
    media.schema = widening.widen(media.schema, growthOf(operation))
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

/** A caller that leaves the date out gets the oldest form, which is not the one that is described here. */
function describeVersion(operation: Operation): void {
  const date = operation['x-routelock']?.version
  if (!date) return
  const parameter = {
    name: API_VERSION,
    in: 'query',
    description: 'The version of the API that this description is of. The header `Api-Version` may say it instead.',
    required: true,
    schema: { type: 'string', enum: [date], default: date },
  }
  operation.parameters = [...(operation.parameters ?? []), parameter]
}

/** A client would join a list with commas. Text arrives as the same path, whether or not its slashes are encoded. */
function describeSegments(parameter: Parameter): void {
  if (!parameter['x-routelock']?.rest) return
  Object.assign(parameter, {
    description: parameter.description ?? 'The rest of the path, with "/" between its segments.',
    schema: { type: 'string', minLength: 1 },
    'x-multi-segment': true,
    'x-routelock': { rest: true, schema: parameter.schema },
  })
}

/** Without a mapping, tools take a member's name for its tag. They allow only text as one. */
function describeTags(value: unknown, components: Record<string, JsonSchema>): void {
  if (typeof value !== 'object' || !value) return
  for (const member of Object.values(value)) describeTags(member, components)
  const { discriminator, oneOf, anyOf } = value as JsonSchema
  const key = discriminator?.propertyName
  const members = (oneOf ?? anyOf) as JsonSchema[] | undefined
  if (typeof key !== 'string' || !Array.isArray(members)) return
  const tags = members.flatMap((member) => tagsIn(member, key, components).map((tag) => [tag, member.$ref] as const))
  const named = tags.filter(([, reference]) => reference)
  if (tags.some(([tag]) => typeof tag !== 'string'))
    Object.assign(value, { discriminator: undefined, 'x-discriminator': discriminator })
  else if (named.length)
    Object.assign(value, { discriminator: { ...discriminator, mapping: Object.fromEntries(named) } })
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
  const widening = new Widening(Object(rest.components).schemas ?? {})
  for (const operation of paths.flatMap((path) => Object.values(path))) {
    operation.security ??= []
    describeVersion(operation)
    describeHeaders(operation)
    describeGrowth(operation, widening)
    operation.parameters?.forEach(describeSegments)
    for (const { content = {} } of Object.values(operation.responses)) Object.entries(content).forEach(describeItems)
  }
  for (const { post } of Object.values<{ post: Operation }>(Object(rest.webhooks))) describeWebhook(post, widening)
  if (Object(rest.components).schemas) Object(rest.components).schemas = widening.finish([rest.paths, rest.webhooks])
  describeCodes(rest)
  describeTags(rest, Object(rest.components).schemas ?? {})
  const listed = (servers.length ? servers : ['/']).map((url) => (typeof url === 'string' ? { url } : url))
  return JSON.parse(JSON.stringify({ openapi, info, servers: listed, ...rest }))
}
