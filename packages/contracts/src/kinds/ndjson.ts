import { breach } from '../issue.ts'
import { charsetOf } from '../wire/charset.ts'
import { andThen } from '../zod/run.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { BodyKind, Reading } from './body-kind.ts'
import { expectType } from './expect-type.ts'
import { expectItems, itemLimit, reporting, streamHeaders, textChunksOf, tooLarge } from './item-stream.ts'
import { parseJson } from './json.ts'

const contentType = 'application/x-ndjson'

/**
 * A stream of JSON values, one on each line.
 * @example 200: ndjson(Issue)
 */
/* @__NO_SIDE_EFFECTS__ */
export function ndjson<S extends Schema>(
  schema: S,
): BodyKind<AsyncIterable<Sent<S>> | Iterable<Sent<S>>, AsyncIterable<Received<S>>> {
  return {
    kind: 'ndjson',
    contentType,
    place: 'json',
    items: { item: schema },
    streamed: true,
    write: (value, toWire) => ({
      headers: streamHeaders(contentType),
      content: {
        items: expectItems(value),
        frame: (item) =>
          andThen(toWire(schema, 'json', item), (wire) => {
            if (wire === undefined) throw breach('body', 'An item cannot be undefined')
            return `${JSON.stringify(wire)}\n`
          }),
        opening: '',
        keepAlive: '\n',
        ending: '',
        // No reader takes half a line for a clean end, even where a proxy hides the cut that follows.
        failure: '{"',
      },
    }),
    read(response, _, reading) {
      expectType(response, contentType)
      return reporting(rows(response, schema, reading), response, reading)
    },
  }
}

async function* rows(response: Response, schema: Schema, reading: Reading): AsyncGenerator<unknown> {
  const limit = itemLimit(reading)
  let pieces: string[] = []
  let length = 0
  for await (const text of textChunksOf(response, charsetOf(response.headers.get('content-type')))) {
    const lines = text.split(/[\r\n]+/)
    for (const [index, piece] of lines.entries()) {
      length += piece.length
      if (length > limit) throw tooLarge(limit)
      pieces.push(piece)
      if (index === lines.length - 1) break
      const line = pieces.join('')
      pieces = []
      length = 0
      if (line.trim()) yield reading.fromWire(schema, 'json', parseJson(line))
    }
  }
  // Some servers leave out the last line break.
  const unfinished = pieces.join('')
  if (unfinished.trim()) yield reading.fromWire(schema, 'json', lastRow(unfinished))
}

function lastRow(line: string): unknown {
  try {
    return JSON.parse(line)
  } catch {
    throw new Error('The stream ended in the middle of an item')
  }
}
