// What generators mean by the schema of a stream. See `permissive.ts` for when this applies.
import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import type { Media, Operation } from './api.ts'
import { deref, isAnything, type Linked, listedBy, membersOf, partsOf, reachedFrom, withBases } from './linked.ts'

const EVENTS = 'text/event-stream'
const DONE = '[DONE]'
const EVENT_FIELD = /^(event|data|id|retry|comment)$/

export const hasJsonLines = (type: string): boolean =>
  matchesType('application/x-ndjson', type) ||
  /^application\/(stream\+json|(x-)?json-(lines|stream))$/.test(essenceOf(type))

const listedIn = (parts: Linked[]) => parts.map(listedBy).findLast(Boolean)

const isText = (part: Linked) => !!part.type?.includes('string') || typeof listedIn([part])?.[0] === 'string'

const anyOf = (members: Linked[]): Linked => (members.length === 1 ? (members[0] as Linked) : { anyOf: members })

/** The schemas that apply to each member of a union, with those of the union itself. */
function variantsOf(schema: Linked, outer: Linked[] = []): Linked[][] {
  const own = withBases(schema).filter((part) => !outer.includes(part))
  const members = own.map(membersOf).find(Boolean)
  return members?.flatMap((member) => variantsOf(member, [...outer, ...own])) ?? [[...outer, ...own]]
}

const declared = (parts: Linked[], key: string) => parts.flatMap(({ properties }) => properties?.[key] ?? [])

const isClosing = (schema: Linked) => `${listedIn(withBases(schema))}` === DONE

/** Whether a schema is that of a whole event, and not only of its data. */
function isEvent(parts: Linked[]): boolean {
  const keys = parts.flatMap(({ properties = {} }) => Object.keys(properties))
  return keys.includes('data') && keys.every((key) => EVENT_FIELD.test(key))
}

interface Data {
  /** There is none if the data only closes the stream. */
  schema: Linked | undefined
  isText: boolean
  closes: boolean
}

/** The data of an event, of which there may be several declarations. */
function dataOf(declarations: Linked[], outer: Linked[] = []): Data {
  const parts = declarations.flatMap(withBases)
  const encoded = parts.findLast(({ content, contentMediaType }) => content || contentMediaType?.includes('json'))
  if (encoded) return { schema: encoded.content ?? {}, isText: false, closes: false }
  if (declarations.some(isClosing)) return { schema: undefined, isText: false, closes: true }
  // Beside text, a format such as `int64` says what the text spells.
  const meant = parts.some(isText) ? declarations.filter((own) => partsOf([own]).some(isText)) : declarations
  const whole = meant.length === 1 ? (meant[0] as Linked) : meant.length ? { allOf: meant } : {}
  const members = outer.includes(deref(whole)) ? [] : (membersOf(deref(whole)) ?? [])
  const each = members.map((member) => dataOf([member], [...outer, deref(whole)]))
  if (each.every(({ schema }, index) => schema === members[index]))
    return { schema: whole, isText: isAnything(deref(whole)) || partsOf([whole]).some(isText), closes: false }
  const schemas = each.flatMap(({ schema }) => schema ?? [])
  return {
    schema: schemas.length ? anyOf(schemas) : undefined,
    isText: each.some((data) => data.isText),
    closes: each.some(({ closes }) => closes),
  }
}

/** An event whose name is not listed may have any. */
function eventsOf(item: Linked): [names: unknown[], data: Data][] {
  const variants = variantsOf(item)
  const events = variants.filter((parts) => !parts.some(isClosing))
  const isBare = (parts: Linked[]) => `${parts.flatMap(({ properties = {} }) => Object.keys(properties))}` === 'event'
  if (!events.some(isEvent) || !events.every((parts) => isEvent(parts) || isBare(parts)))
    return [[['*'], dataOf([item])]]
  return variants.map((parts) => [
    listedIn(declared(parts, 'event').flatMap(withBases)) ?? ['*'],
    dataOf(events.includes(parts) ? declared(parts, 'data') : parts),
  ])
}

function asEvents(media: Media, item: Linked): Media {
  const schemas = new Map<string, Linked[]>()
  const text = new Set<string>()
  let end = media.framing?.end
  for (const [names, { schema, isText: isPlain, closes }] of eventsOf(item)) {
    if (closes) end ??= DONE
    for (const name of schema ? names.map((own) => `${own || 'message'}`) : []) {
      schemas.set(name, [...(schemas.get(name) ?? []), schema as Linked])
      if (isPlain) text.add(name)
    }
  }
  const items = Object.fromEntries(Array.from(schemas, ([name, members]) => [name, anyOf(members)]))
  return { ...media, schema: { type: 'string' }, items, framing: { end, text: [...text].sort() } }
}

/** OpenAPI 3.2 describes a whole stream as a list. Earlier documents give the schema of one item. */
function itemOf({ schema = {}, items }: Media): Linked | undefined {
  if (items) return items.item
  const { type, items: item, file } = deref(schema)
  if (file || isAnything(deref(schema))) return
  return type === 'array' ? (item ?? {}) : schema
}

/** `description` is that of the response, in which grpc-gateway marks a stream of JSON values. */
export function usualStream(media: Media, description: string): Media {
  const item = itemOf(media)
  if (!item) return media
  if (essenceOf(media.type) === EVENTS) return asEvents(media, item)
  const isGateway =
    matchesType('application/json', media.type) &&
    (description.includes('(streaming responses)') || !!deref(item).title?.startsWith('Stream result of '))
  // A string is the whole stream.
  const isLines = hasJsonLines(media.type) && (!!media.items || item !== media.schema || deref(item).type !== 'string')
  return isGateway || isLines ? { ...media, schema: { type: 'string' }, items: { item } } : media
}

/** The APIs of models mostly say only in words that a stream ends in `[DONE]`. `raw` is the operation as it is written. */
export function noteClosingData({ body, responses }: Operation, raw: unknown): void {
  const contents = Object.values(responses).flatMap(({ content }) => content)
  const streams = contents.filter(({ framing }) => framing && !framing.end)
  if (!streams.length) return
  const schemas = [
    ...body.flatMap(({ schema }) => schema ?? []),
    ...streams.flatMap(({ items }) => Object.values(items ?? {})),
  ]
  const words = [JSON.stringify(raw), ...Array.from(reachedFrom(schemas), ({ description }) => description)]
  if (words.some((own) => own?.includes(DONE)))
    for (const media of streams) media.framing = { ...media.framing, end: DONE }
}
