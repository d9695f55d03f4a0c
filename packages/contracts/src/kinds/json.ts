import { breach } from '../issue.ts'
import type { Schema } from '../schema.ts'
import { andThen } from '../wire/node.ts'
import { parse } from '../wire/parse.ts'
import type { BodyKind } from './body-kind.ts'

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
  contentType: 'application/json',
  place: 'json',
  schema,
  write: (value, convert) =>
    andThen(convert(schema, 'json', true, value), (wire) =>
      wire === undefined
        ? undefined
        : { headers: { 'content-type': 'application/json' }, content: JSON.stringify(wire) },
    ),
  read: (_, text) => parse(schema, 'json', false, parseJson(text)),
})
