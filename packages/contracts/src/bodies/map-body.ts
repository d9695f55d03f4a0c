import type { Schema } from '../zod/schema.ts'
import type { BodyKind } from './body-kind.ts'
import { json } from './json.ts'
import { optionalBody } from './optional-body.ts'

export const mapValues = <From, To>(
  all: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> => Object.fromEntries(Object.entries(all).map(([key, value]) => [key, change(value, key)]))

/** The same kind of body with each schema replaced. `change` also gets the name of an event. */
export function mapBody(body: BodyKind, change: (schema: Schema, event?: string) => Schema): BodyKind {
  const { kind, schema, items = {}, members, contentType, remake } = body
  function argument(): unknown {
    if (members) return mapValues(members, (member) => mapBody(member, change))
    if (kind === 'sse') return mapValues(items, change)
    const changed = change((schema ?? items.item) as Schema)
    return kind === 'text' ? { contentType, schema: changed } : changed
  }
  if (!schema && !members && !body.items) return body
  const mapped = remake ? remake(argument() as never) : json(argument() as Schema, { contentType })
  const own = body.optional ? optionalBody(mapped) : mapped
  return body.rewrap?.(own) ?? own
}
