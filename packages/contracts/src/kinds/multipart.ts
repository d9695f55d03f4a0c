import type { Received, Schema, Sent } from '../schema.ts'
import { readFields, writeFields } from '../wire/fields.ts'
import { nodeOf } from '../wire/node.ts'
import { parse } from '../wire/parse.ts'
import type { BodyKind, Payload } from './body-kind.ts'
import { expectType } from './expect-type.ts'

const contentType = 'multipart/form-data'

/**
 * A multipart form, whose fields may be files.
 * @example body: multipart(z.object({ note: z.string().optional(), file: z.file().max(5_000_000) }))
 */
/* @__NO_SIDE_EFFECTS__ */
export function multipart<S extends Schema>(schema: S): BodyKind<Sent<S>, Received<S>> {
  return {
    kind: 'multipart',
    contentType,
    place: 'multipart',
    schema,
    bytes: true,
    async write(value, convert) {
      const wire = await convert(schema, 'multipart', true, value)
      return wire && writeParts(wire)
    },
    async read(response) {
      expectType(response, contentType)
      const fields = await response.formData()
      return parse(schema, 'multipart', false, readFields(fields, nodeOf(schema), 'body', Infinity))
    },
  }
}

const quote = (name: string) => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

/** `FormData` would turn every line break in a text field into CRLF, and hide the size that progress needs. */
function writeParts(wire: unknown): Payload {
  const boundary = `routelock-${crypto.getRandomValues(new Uint32Array(4)).join('')}`
  const parts = writeFields(wire).flatMap(([name, value]) => {
    const file =
      typeof value === 'string'
        ? ''
        : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}`
    return [`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`, value, '\r\n']
  })
  return {
    headers: { 'content-type': `${contentType}; boundary=${boundary}` },
    content: new Blob([...parts, `--${boundary}--\r\n`]),
  }
}
