import { breach } from '../issue.ts'
import { andThen } from '../zod/run.ts'
import type { Schema } from '../zod/schema.ts'
import type { BodyKind } from './body-kind.ts'

const contentType = 'application/json'

export function parseJson(text: string): unknown {
  try {
    return text ? JSON.parse(text) : undefined
  } catch {
    // The engine's own message quotes the text.
    throw breach('body', 'The body is not valid JSON')
  }
}

export const json = (schema: Schema): BodyKind => ({
  kind: 'json',
  contentType,
  place: 'json',
  schema,
  write: (value, toWire) =>
    andThen(toWire(schema, 'json', value), (wire) =>
      wire === undefined ? undefined : { headers: { 'content-type': contentType }, content: JSON.stringify(wire) },
    ),
  read: (_, text, { fromWire }) => fromWire(schema, 'json', parseJson(text)),
})
