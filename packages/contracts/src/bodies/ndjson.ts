import { cannotWrite } from '../issue.ts'
import { andThen } from '../maybe-promise.ts'
import { charsetOf } from '../wire/http/charset.ts'
import { matchesType } from '../wire/http/media-type.ts'
import type { Opened } from '../zod/open-types.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { BodyKind, Reading } from './body-kind.ts'
import { expectType } from './expect-type.ts'
import { expectItems, handOut, itemLimit, streamHeaders, textChunksOf, tooLarge } from './item-stream.ts'
import { parseJson } from './json.ts'

const USUAL_TYPE = 'application/x-ndjson'

/** A stream of the values of a schema. */
export interface NdjsonKind<S>
  extends BodyKind<AsyncIterable<Sent<S>> | Iterable<Sent<S>>, AsyncIterable<Received<S>>> {
  /** Exists only for the compiler. */
  readonly '~opened'?: { received: AsyncIterable<Opened<S>> }
}

/**
 * A stream of JSON values, one on each line.
 * @example 200: ndjson(Issue)
 * @example 200: ndjson(Issue, { contentType: 'application/json' })
 */
/* @__NO_SIDE_EFFECTS__ */
export function ndjson<S extends Schema>(schema: S, options?: { contentType?: string }): NdjsonKind<S> {
  const { contentType = USUAL_TYPE } = options ?? {}
  return {
    kind: 'ndjson',
    contentType,
    place: 'json',
    items: { item: schema },
    framing: options,
    remake: (other: Schema) => ndjson(other, options),
    streamed: true,
    // A Routelock server does not cut a failed stream for a reader that names the type, so no item is lost.
    accept: `${contentType === USUAL_TYPE ? '' : `${contentType}, `}${USUAL_TYPE}, */*`,
    write: (value, toWire) => ({
      headers: streamHeaders(contentType),
      content: {
        items: expectItems(value),
        frame: (item) =>
          andThen(toWire(schema, 'json', item), (wire) => {
            if (wire === undefined) throw cannotWrite('body', 'An item cannot be undefined')
            return `${JSON.stringify(wire)}\n`
          }),
        opening: '',
        keepAlive: '\n',
        ending: '',
        // No reader takes half a line for a clean end.
        failure: '{"',
      },
    }),
    read(response, _, reading) {
      if (!reading.isTolerant && !matchesType(USUAL_TYPE, response.headers.get('content-type')))
        expectType(response, contentType)
      return handOut(
        linesOf(response, reading),
        (line) => reading.fromWire(schema, 'json', parseJson(line)),
        response,
        reading,
      )
    },
  }
}

/** The lines that each chunk completes. */
async function* linesOf(response: Response, reading: Reading): AsyncGenerator<string[]> {
  const limit = itemLimit(reading)
  let unfinished = ''
  for await (const text of textChunksOf(response, charsetOf(response.headers.get('content-type')))) {
    const lines = text.replaceAll('\r', '\n').split('\n')
    lines[0] = unfinished + lines[0]
    const tooLong = lines.findIndex((line) => line.length > limit)
    yield lines.slice(0, tooLong).filter(hasContent)
    if (tooLong >= 0) throw tooLarge(limit)
    unfinished = lines.at(-1) as string
  }
  // Some servers leave out the last line break.
  if (hasContent(unfinished)) yield [expectWhole(unfinished)]
}

const hasContent = (line: string) => line.trim() !== ''

function expectWhole(line: string): string {
  try {
    JSON.parse(line)
    return line
  } catch {
    throw new Error('The stream ended in the middle of an item')
  }
}
