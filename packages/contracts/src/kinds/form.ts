import type { Received, Schema, Sent } from '../schema.ts'
import { charsetOf } from '../wire/charset.ts'
import { readFields, splitUrlEncoded, writeUrlEncoded } from '../wire/fields.ts'
import { nodeOf } from '../wire/node.ts'
import { parse } from '../wire/parse.ts'
import type { BodyKind } from './body-kind.ts'
import { expectType } from './expect-type.ts'

const contentType = 'application/x-www-form-urlencoded'

/**
 * A URL-encoded form. Its fields are written as those of a query are.
 * @example body: form(z.object({ email: z.email(), remember: z.boolean() }))
 */
/* @__NO_SIDE_EFFECTS__ */
export function form<S extends Schema>(schema: S): BodyKind<Sent<S>, Received<S>> {
  return {
    kind: 'form',
    contentType,
    place: 'fields',
    schema,
    async write(value, convert) {
      const wire = await convert(schema, 'fields', true, value)
      return wire && { headers: { 'content-type': contentType }, content: writeUrlEncoded(wire) }
    },
    read(response, text) {
      expectType(response, contentType)
      const fields = splitUrlEncoded(text, 'body', Infinity, charsetOf(response.headers.get('content-type')))
      return parse(schema, 'fields', false, readFields(fields, nodeOf(schema), 'body', Infinity))
    },
  }
}
