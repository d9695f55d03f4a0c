// A webhook's name does not travel. A subscriber knows it by the literal fields of its body.
import type { Operation } from '../../read-openapi/api.ts'
import { deref, type Linked, partsOf } from '../../read-openapi/linked.ts'
import { webhookNameOf } from '../../read-openapi/webhooks.ts'

interface Tag {
  path: string[]
  values: unknown[]
}

/** As deep as `readWebhook` looks. */
const DEEPEST = 3

/** A sender fills in a literal that has a default. */
function fieldsIn(schema: Linked): [key: string, field: Linked][] {
  const { properties = {}, required = [], allOf = [] } = deref(schema)
  const own = Object.entries(properties).filter(([key, field]) => required.includes(key) || field.default !== undefined)
  return [...own, ...allOf.flatMap(fieldsIn)].sort(([a], [b]) => (a < b ? -1 : 1))
}

function literalsIn(schema: Linked, path: string[] = []): Tag[] {
  const { const: only } = deref(schema)
  if (only !== undefined) return [{ path, values: [only] }]
  return path.length < DEEPEST ? fieldsIn(schema).flatMap(([key, field]) => literalsIn(field, [...path, key])) : []
}

/** What picks a body: its literals, or else the enums at its top. */
function tagsIn(schema: Linked): Tag[] {
  const literals = literalsIn(schema)
  const enums = fieldsIn(schema).flatMap(([key, field]) => {
    const values = deref(field).enum
    return values ? { path: [key], values } : []
  })
  return literals.length ? literals : enums
}

function membersOf(schema: Linked, depth = 0): Linked[] {
  const { oneOf, anyOf = oneOf } = deref(schema)
  return anyOf && depth < DEEPEST ? anyOf.flatMap((member) => membersOf(member, depth + 1)) : [schema]
}

/** The forms of a webhook's body. A route or a callback has none. */
function bodiesOf(operation: Operation): Linked[] {
  const schema = webhookNameOf(operation) !== undefined && operation.body[0]?.schema
  return schema ? membersOf(schema) : []
}

/** Whether a value that is sent under a schema may have a tag. */
function mayHave(schema: Linked, { path: [key, ...path], values }: Tag): boolean {
  return partsOf([schema]).some((part) => {
    const { const: only, enum: listed = only === undefined ? undefined : [only], type, properties = {} } = part
    if (key === undefined && listed) return listed.some((own) => values.includes(own))
    if (!type) return !(part.$ref || part.anyOf || part.oneOf || part.allOf || part.not)
    const types = [type].flat().map((name) => name.replace('integer', 'number'))
    if (key === undefined) return values.some((own) => types.includes(own === null ? 'null' : typeof own))
    const field = Object.hasOwn(properties, key) ? properties[key] : part.additionalProperties
    return !!field && mayHave(field, { path, values })
  })
}

/** Whether nothing tells some message of one webhook from those of another, for a subscriber who reads that other. */
export const mayBeTakenFor = (sent: Operation, read: Operation): boolean =>
  bodiesOf(read).some((known) => bodiesOf(sent).some((body) => tagsIn(known).every((tag) => mayHave(body, tag))))

/** The same text for two webhooks that have the same literals. A route, or a webhook with none, has no text. */
export function tagsOf(operation: Operation): string[] {
  const literals = bodiesOf(operation).flatMap((body) => literalsIn(body))
  return literals.length ? [JSON.stringify([operation.method, literals])] : []
}

/** The pairs of webhooks that no subscriber can tell apart by their literals. */
export function lookalikesIn(operations: Operation[]): [Operation, Operation][] {
  const webhooks = operations.filter(({ outgoing }) => outgoing)
  return webhooks.flatMap((one, index) =>
    webhooks
      .slice(index + 1)
      .flatMap((other): [Operation, Operation][] =>
        mayBeTakenFor(one, other) && mayBeTakenFor(other, one) ? [[one, other]] : [],
      ),
  )
}
