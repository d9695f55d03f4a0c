import { cannotWrite } from '../issue.ts'
import { isContainer, isPlainObject } from '../plain-data.ts'
import { isEmptyInput, isWellFormed, writeFields } from '../wire/http/fields.ts'
import { matchesType } from '../wire/http/media-type.ts'
import { isJsonField } from '../wire/text/field-schemas.ts'
import type { Schema } from '../zod/schema.ts'
import type { Payload, SchemaKind } from './body-kind.ts'
import { expectType } from './expect-type.ts'
import { multipartReader } from './multipart-parts.ts'

const contentType = 'multipart/form-data'

/**
 * A multipart form, whose fields may be files.
 * @example body: multipart(z.object({ note: z.string().optional(), file: z.file().max(5_000_000) }))
 */
/* @__NO_SIDE_EFFECTS__ */
export function multipart<S extends Schema>(schema: S): SchemaKind<S> {
  return {
    kind: 'multipart',
    contentType,
    place: 'multipart',
    remake: multipart,
    schema,
    bytes: true,
    fits: (type) => matchesType(contentType, type),
    async write(value, toWire) {
      const wire = await toWire(schema, 'multipart', isPlainObject(value) ? (withoutEmptyInputs(value) ?? {}) : value)
      return wire ? writeParts(wire, schema) : undefined
    },
    read(response, content, { fromWire }) {
      expectType(response, contentType)
      const read = multipartReader(response.headers.get('content-type'), schema)
      return fromWire(schema, 'multipart', read(content as Uint8Array))
    },
  }
}

/** The receiver reads the file of an untouched input as absent, and so a list or object that holds nothing else. */
function withoutEmptyInputs(value: unknown, outer: unknown[] = []): unknown {
  if (isEmptyInput(value)) return
  if (!isContainer(value) || outer.includes(value)) return value
  const entries = Object.entries(value).map(
    ([key, member]) => [key, withoutEmptyInputs(member, [...outer, value])] as const,
  )
  if (entries.every(([key, member]) => member === value[key])) return value
  const kept = entries.filter(([key, member]) => member !== undefined || value[key] === undefined)
  if (kept.length) return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

const quote = (name: string) => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

/** A reader takes these for the escapes of `quote`. */
const ESCAPES = /%(22|0D|0A)/

function describePart(field: string, value: string | Blob, schema: Schema): string {
  if (ESCAPES.test(field)) throw cannotWrite('body', 'A field name cannot hold %22, %0D or %0A here', [field])
  if (typeof value === 'string') return isJsonField(schema, field) ? '\r\nContent-Type: application/json' : ''
  // `FormData` gives a bare blob this name too.
  const { name = 'blob', type, size } = value as File
  // A codec, or a model that is no plain object, may still hold one.
  if (!name && !size) throw cannotWrite('body', 'An empty file with no name would be read as no file', [field])
  if (!isWellFormed(name)) throw cannotWrite('body', 'A file name holds only well-formed text', [field])
  return `; filename=${quote(name)}\r\nContent-Type: ${type || 'application/octet-stream'}`
}

/** React Native has no `crypto`. */
function randomNumbers(): Uint32Array {
  const numbers = new Uint32Array(4)
  return globalThis.crypto?.getRandomValues(numbers) ?? numbers.map(() => Math.random() * 2 ** 32)
}

/** `FormData` would turn every line break in a text field into CRLF, and hide the size that progress needs. */
function writeParts(wire: unknown, schema: Schema): Payload {
  const boundary = `routelock-${randomNumbers().join('')}`
  const parts = writeFields(wire, 'body').flatMap(([name, value]) => [
    `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${describePart(name, value, schema)}\r\n\r\n`,
    value,
    '\r\n',
  ])
  return {
    headers: { 'content-type': `${contentType}; boundary=${boundary}` },
    content: new Blob([...parts, `--${boundary}--\r\n`]),
  }
}
