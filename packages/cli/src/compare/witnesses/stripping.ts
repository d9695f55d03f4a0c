// What a Routelock receiver keeps of a value, by its description alone.
import { isRecord } from '../../read-openapi/cursor.ts'
import { deref, type Linked } from '../../read-openapi/linked.ts'

/** The one schema that a value can belong to, looking past `null`. */
function soleMember(schema: Linked): Linked {
  const target = deref(schema)
  const [only, other] = target.anyOf?.filter(({ type }) => type !== 'null') ?? []
  return only && !other ? soleMember(only) : target
}

/**
 * A value without the keys that a schema strips. With a `donor`, those keys are taken from
 * that instead, which gives a twin that the receiver cannot tell from the value.
 */
export function stripped(value: unknown, schema: Linked, donor?: unknown): unknown {
  const { items, prefixItems, properties, additionalProperties } = soleMember(schema)
  if (Array.isArray(value))
    return items && !prefixItems ? value.map((item, index) => stripped(item, items, Object(donor)[index])) : value
  if (!isRecord(value) || !properties || additionalProperties) return value
  const fieldFor = (key: string) => (Object.hasOwn(properties, key) ? properties[key] : undefined)
  const kept = Object.entries(value).flatMap(([key, member]) => {
    const field = fieldFor(key)
    return field ? [[key, stripped(member, field, Object(donor)[key])]] : []
  })
  return Object.fromEntries([
    ...kept,
    ...Object.entries(isRecord(donor) ? donor : {}).filter(([key]) => !fieldFor(key)),
  ])
}
