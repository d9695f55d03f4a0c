// Writes each schema that a document repeats once, so that one change to it is one change to the file.
import type { Document } from '@routelock/openapi/internal'
import { coreOf, mapSchemas, mapSubschemas, OF_THE_USE, SCHEMAS, type Schema, SHARED } from '../read-openapi/unfold.ts'
import { digest } from '../text/digest.ts'

/** A shorter schema takes no more room than a reference. */
const SHORTEST = 120

interface Uses {
  core: Schema
  count: number
  places: string[]
  name?: string
}

/** A record with listed keys, as its keys and its one value. */
function asRecord(schema: Schema): Schema {
  const { properties = {}, required, additionalProperties: others, ...rest } = schema
  const [keys, [value]] = [Object.keys(properties as object), Object.values(properties as object)]
  if (schema['x-record'] !== true || !keys.length) return schema
  return {
    ...rest,
    propertyNames: { type: 'string', enum: required ?? keys },
    additionalProperties: value,
    'x-record': required ? 'all' : 'some',
    'x-others': others === undefined ? 'stripped' : others ? 'kept' : 'refused',
  }
}

const isWorthSharing = ({ $ref, enum: values, properties }: Schema, text: string) =>
  !$ref && !!(values || properties || text.length > SHORTEST)

/** The nearest name of a field, a parameter or a component. */
function wordFor(place: string): string {
  const isKeyword = /^(schemas?|items|any[oO]f|oneOf|allOf|\d+|property\w+|additional\w+|content|.*~1.*)$/
  return (place.split('/').findLast((key) => !isKeyword.test(key)) ?? 'schema').replace(/[^\w-]/g, '_').slice(0, 40)
}

/**
 * `names` are those in the file so far, by place. A schema keeps its name while it stands in any of those places,
 * however it changes. A new one is named by its content, so that two branches give it the same name.
 */
export function fold(document: Document, names: Map<string, string>): Document {
  const uses = new Map<string, Uses>()
  const usesOf = (schema: Schema) => uses.get(JSON.stringify(coreOf(schema)))
  const inRecordForm = (schema: Schema, place: string): Schema => mapSubschemas(asRecord(schema), place, inRecordForm)
  const whole = mapSchemas(document, inRecordForm) as Document

  function count(schema: Schema, place: string, isRepeat = false): Schema {
    const core = coreOf(schema)
    const text = JSON.stringify(core)
    const own = uses.get(text) ?? { core, count: 0, places: [] }
    if (isWorthSharing(core, text)) uses.set(text, own)
    own.places.push(place)
    // What is inside a repeated schema is written only once, with it.
    if (!isRepeat) own.count++
    return mapSubschemas(schema, place, (child, at) => count(child, at, isRepeat || own.count > 1))
  }
  mapSchemas(whole, (schema, place) => count(schema, place))

  const taken = new Set<string>()
  const componentAt = (place: string) => /^\/components\/schemas\/([^/]+)$/.exec(place)?.[1]
  for (const own of [...uses.values()].sort((a, b) => b.places.length - a.places.length)) {
    const kept = own.places.map((place) => names.get(place)).find((name) => name && !taken.has(name))
    const name = own.places.map(componentAt).find(Boolean) ?? kept
    if (name) own.name = name
    if (name) taken.add(name)
  }
  for (const [text, own] of uses) {
    if (own.name || own.count < 2) continue
    own.name = `${SHARED}${wordFor(own.places[0] as string)}-${digest(text, 6)}`
    while (taken.has(own.name)) own.name += '_'
  }

  function refer(schema: Schema, place: string): Schema {
    const name = componentAt(place) ? undefined : usesOf(schema)?.name
    if (!name) return mapSubschemas(schema, place, refer)
    const beside = Object.entries(schema).filter(([key]) => OF_THE_USE.has(key))
    return {
      $ref: SCHEMAS + name,
      ...(!name.startsWith(SHARED) && { 'x-inline': true }),
      ...Object.fromEntries(beside),
    }
  }
  const folded = mapSchemas(whole, refer) as Document & { components: { schemas: Schema } }
  const shared = [...uses.values()].flatMap(({ name, core }) =>
    name?.startsWith(SHARED) ? [[name, mapSubschemas(core, '', refer)]] : [],
  )
  const schemas = [...Object.entries(folded.components.schemas), ...shared].sort(([a], [b]) =>
    `${a}` < `${b}` ? -1 : 1,
  )
  return { ...folded, components: { ...folded.components, schemas: Object.fromEntries(schemas) } }
}
