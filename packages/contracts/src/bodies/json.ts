import { validationError } from '../issue.ts'
import { andThen } from '../maybe-promise.ts'
import { textOf } from '../wire/http/charset.ts'
import { isJsonType } from '../wire/http/media-type.ts'
import type { Schema } from '../zod/schema.ts'
import { type BodyKind, isBodyKind, type SchemaKind } from './body-kind.ts'
import { faultInJson } from './json-syntax.ts'

export function parseJson(text: string): unknown {
  try {
    return text ? JSON.parse(text) : undefined
  } catch {
    const at = faultInJson(text)
    const cause = at < text.length ? 'an unexpected character' : 'it ends too soon,'
    throw validationError('body', 'invalid_json', `The body is not valid JSON: ${cause} at position ${at}`)
  }
}

/** It passes over spaces, a byte-order mark and the zeros of UTF-16. */
function mayBeJson(start: Uint8Array): boolean {
  const first = start.subarray(0, 1024).find((byte) => byte > 0x20 && byte < 0xbb)
  return !first || /[[{"\dtfn-]/.test(String.fromCharCode(first))
}

/**
 * JSON under another content type. A bare schema means `application/json`.
 * @example body: json(Patch, { contentType: 'application/merge-patch+json' })
 */
/* @__NO_SIDE_EFFECTS__ */
export function json<S extends Schema>(
  schema: S,
  { contentType = 'application/json' }: { contentType?: string } = {},
): SchemaKind<S> {
  return {
    kind: 'json',
    contentType,
    place: 'json',
    schema,
    // Servers are careless with the type of JSON, so under any other but that of an event stream, the content decides.
    fits: (type, start) =>
      type === contentType || isJsonType(type) || (!!start && !type?.includes('event-stream') && mayBeJson(start)),
    write: (value, toWire) =>
      andThen(toWire(schema, 'json', value), (wire) =>
        wire === undefined ? undefined : { headers: { 'content-type': contentType }, content: JSON.stringify(wire) },
      ),
    read: (response, content, { fromWire }) => fromWire(schema, 'json', parseJson(textOf(content, response))),
  }
}

export const bodyKindOf = (declared: Schema | BodyKind): BodyKind => (isBodyKind(declared) ? declared : json(declared))
