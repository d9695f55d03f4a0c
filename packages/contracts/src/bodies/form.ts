import { charsetOf, textOf } from '../wire/http/charset.ts'
import { readUrlEncoded, writeUrlEncoded } from '../wire/http/fields.ts'
import { matchesType } from '../wire/http/media-type.ts'
import type { Schema } from '../zod/schema.ts'
import type { SchemaKind } from './body-kind.ts'
import { expectType } from './expect-type.ts'

const contentType = 'application/x-www-form-urlencoded'

/**
 * A URL-encoded form. Its fields are written as those of a query are.
 * @example body: form(z.object({ email: z.email(), remember: z.boolean() }))
 */
/* @__NO_SIDE_EFFECTS__ */
export function form<S extends Schema>(schema: S): SchemaKind<S> {
  return {
    kind: 'form',
    contentType,
    place: 'form',
    remake: form,
    schema,
    fits: (type) => matchesType(contentType, type),
    async write(value, toWire) {
      const wire = await toWire(schema, 'form', value)
      return wire
        ? { headers: { 'content-type': contentType }, content: writeUrlEncoded(wire, 'body', schema) }
        : undefined
    },
    read(response, content, { fromWire }) {
      expectType(response, contentType)
      const text = textOf(content, response)
      const charset = charsetOf(response.headers.get('content-type'))
      return fromWire(schema, 'form', readUrlEncoded(text, schema, 'body', undefined, charset))
    },
  }
}
