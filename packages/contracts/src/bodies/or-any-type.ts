import { textOf } from '../wire/http/charset.ts'
import { essenceOf, isJsonType } from '../wire/http/media-type.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { BodyKind } from './body-kind.ts'
import { json } from './json.ts'

/**
 * A response of another's server that is JSON, or else whatever came: text as a string, other bytes as a `Blob`, and
 * nothing as `undefined`. Only JSON is held to the schema.
 * @example 200: orAnyType(z.unknown())
 */
/* @__NO_SIDE_EFFECTS__ */
export function orAnyType<S extends Schema>(schema: S): BodyKind<Sent<S>, Received<S> | string | Blob | undefined> {
  const usual = json(schema)
  return {
    ...usual,
    anyType: true,
    remake: orAnyType,
    bytes: true,
    fits: () => true,
    read(response, content, reading) {
      const type = response.headers.get('content-type')
      if (!content.length) return undefined
      if (isJsonType(type)) return usual.read(response, content, reading)
      const isText = /^text\/|(xml|yaml)$/.test(essenceOf(type))
      return isText ? textOf(content, response) : new Blob([content as BlobPart], { type: type ?? '' })
    },
  }
}
