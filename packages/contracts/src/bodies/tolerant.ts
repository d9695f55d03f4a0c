import { andThen } from '../maybe-promise.ts'
import { textOf } from '../wire/http/charset.ts'
import { isJsonType } from '../wire/http/media-type.ts'
import type { Convert } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'
import type { BodyKind, Reading, SchemaKind } from './body-kind.ts'
import { bodyKindOf } from './json.ts'
import { attempt, jsonOrText, readText } from './text-or-json.ts'
import { withUnlistedKeys } from './unlisted-keys.ts'

const keepingKeys =
  (convert: Convert, omitted: readonly string[] = []): Convert =>
  (schema, place, value, part) =>
    andThen(convert(schema, place, value, part), (converted) =>
      place === 'json' ? withUnlistedKeys(converted, value, omitted) : converted,
    )

/** Servers send bare text where JSON's string is declared, and JSON under the type of text. */
function readAnyText({ kind, schema }: BodyKind, text: string, type: string | null, { fromWire }: Reading): unknown {
  if (!schema) return text
  if (kind === 'text') return fromWire(schema, 'json', text)
  if (text && !isJsonType(type) && !text.startsWith('"')) return readText(text, schema, fromWire)
  const value = text ? jsonOrText(text) : undefined
  if (text && typeof value === 'object') return fromWire(schema, 'json', value)
  return andThen(attempt(fromWire, schema, value), (found) => (found ? found[0] : fromWire(schema, 'json', text)))
}

/** A type that no member has goes to the first member that can read any. */
function withFallback(body: BodyKind): Pick<BodyKind, 'readerFor'> {
  const fallback = Object.values(body.members ?? {}).find(({ tolerance }) => tolerance)
  return { readerFor: (type) => body.readerFor?.(type) ?? body.readerFor?.(fallback?.contentType ?? null) }
}

/**
 * A body for a server that departs from its description. The client keeps the keys that the schema does not list, in a
 * response and in a request, although the types do not show them. It reads a response under any content type.
 * `omit` names unlisted keys that are not sent: `id` in the body itself, `owner.id` in any `owner`, `*.id` in any inner object.
 * @example body: tolerant(SettingsInput, { omit: ['id'] }), responses: { 200: tolerant(Settings) }
 */
export function tolerant<S extends Schema>(schema: S, options?: { omit?: readonly string[] }): SchemaKind<S>
export function tolerant<Kind extends BodyKind>(kind: Kind, options?: { omit?: readonly string[] }): Kind
/* @__NO_SIDE_EFFECTS__ */
export function tolerant(declared: Schema | BodyKind, options: { omit?: readonly string[] } = {}): BodyKind {
  const body = bodyKindOf(declared)
  const isText = body.kind === 'json' || body.kind === 'text'
  return {
    ...body,
    tolerance: options,
    rewrap: (other) => tolerant(other, options),
    ...(isText && { fits: (type) => !type?.includes('event-stream') }),
    ...(body.members && withFallback(body)),
    // A server's reply is still stripped.
    write: (value, toWire, request) => body.write(value, request ? keepingKeys(toWire, options.omit) : toWire, request),
    read(response, content, given) {
      const reading = { ...given, isTolerant: true, fromWire: keepingKeys(given.fromWire) }
      const type = response.headers.get('content-type')
      return isText && (!body.anyType || (isJsonType(type) && content.length))
        ? readAnyText(body, textOf(content, response), type, reading)
        : body.read(response, content, reading)
    },
  }
}
