import { cannotWrite } from '../issue.ts'
import { textOf } from '../wire/http/charset.ts'
import { isWellFormed } from '../wire/http/fields.ts'
import { essenceOf, matchesType } from '../wire/http/media-type.ts'
import type { Schema } from '../zod/schema.ts'
import type { BodyKind, SchemaKind } from './body-kind.ts'
import { expectType } from './expect-type.ts'

/**
 * A body of text, `text/plain` unless another type is given.
 * @example 200: text({ contentType: 'text/csv', schema: z.string().min(1) })
 */
export function text(options?: { contentType?: string }): BodyKind<string, string>
export function text<S extends Schema>(options: { contentType?: string; schema: S }): SchemaKind<S>
/* @__NO_SIDE_EFFECTS__ */
export function text({ contentType = 'text/plain', schema }: { contentType?: string; schema?: Schema } = {}): BodyKind {
  return {
    kind: 'text',
    contentType,
    place: 'json',
    schema,
    bytes: true,
    remake: text,
    fits: (type) => matchesType(contentType, type),
    async write(value, toWire) {
      const wire: unknown = schema ? await toWire(schema, 'json', value) : value
      if (typeof wire !== 'string' || !isWellFormed(wire)) throw cannotWrite('body', 'Expected well-formed text')
      // The reader drops one byte-order mark, so text that starts with one gets another.
      const content = wire.startsWith('\ufeff') ? `\ufeff${wire}` : wire
      return { headers: { 'content-type': `${essenceOf(contentType)}; charset=utf-8` }, content }
    },
    read(response, content, { fromWire }) {
      expectType(response, contentType)
      const decoded = textOf(content, response)
      return schema ? fromWire(schema, 'json', decoded) : decoded
    },
  }
}
