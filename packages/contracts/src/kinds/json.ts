import { breach } from '../issue.ts'
import { textOf } from '../wire/charset.ts'
import { andThen } from '../zod/run.ts'
import type { Schema } from '../zod/schema.ts'
import type { BodyKind } from './body-kind.ts'
import { faultInJson } from './json-syntax.ts'

const contentType = 'application/json'

export function parseJson(text: string): unknown {
  try {
    return text ? JSON.parse(text) : undefined
  } catch {
    const at = faultInJson(text)
    const cause = at < text.length ? 'an unexpected character' : 'it ends too soon,'
    throw breach('body', `The body is not valid JSON: ${cause} at position ${at}`)
  }
}

export const json = (schema: Schema): BodyKind => ({
  kind: 'json',
  contentType,
  place: 'json',
  schema,
  // Servers are careless with the type of JSON, but an event stream is none.
  fits: (type) => !type?.includes('event-stream'),
  write: (value, toWire) =>
    andThen(toWire(schema, 'json', value), (wire) =>
      wire === undefined ? undefined : { headers: { 'content-type': contentType }, content: JSON.stringify(wire) },
    ),
  read: (response, content, { fromWire }) => fromWire(schema, 'json', parseJson(textOf(content, response))),
})
