// A webhook's name does not travel. A subscriber knows it by the literal fields of its body.
import type { Operation } from '../../read-openapi/api.ts'
import { deref, type Linked } from '../../read-openapi/linked.ts'
import { webhookNameOf } from '../../read-openapi/webhooks.ts'

function literalsIn(schema: Linked, depth: number): unknown[] {
  const { const: only, properties = {}, required = [] } = deref(schema)
  if (only !== undefined) return [only]
  return (depth ? required.toSorted() : []).flatMap((key) =>
    literalsIn(properties[key] ?? {}, depth - 1).map((literal) => [key, literal]),
  )
}

/** The same text for two webhooks that have the same literals. A route, or a webhook with none, has no text. */
export function tagsOf(operation: Operation): string[] {
  const schema = webhookNameOf(operation) !== undefined && operation.body[0]?.schema
  const literals = schema ? literalsIn(schema, 3) : []
  return literals.length ? [JSON.stringify([operation.method, literals])] : []
}
