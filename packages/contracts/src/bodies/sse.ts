import { cannotWrite, validationError } from '../issue.ts'
import { andThen } from '../maybe-promise.ts'
import type { Convert } from '../wire/parse.ts'
import type { Opened } from '../zod/open-types.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { BodyKind } from './body-kind.ts'
import { expectType } from './expect-type.ts'
import { expectItems, streamHeaders } from './item-stream.ts'
import { ENDING, FAILURE, OPENING } from './sse-messages.ts'
import { readEvents, resumeHeaders, SSE_TYPE } from './sse-reader.ts'

type SentEvent<Events> = {
  [Name in keyof Events]: { event: Name; data: Sent<Events[Name]>; id?: string | undefined }
}[keyof Events]

type ReceivedEvent<Events> = {
  [Name in keyof Events]: { event: Name; data: Received<Events[Name]>; id?: string }
}[keyof Events]

/** A stream of events, each with the data of the schema under its name. */
export interface SseKind<Events>
  extends BodyKind<
    AsyncIterable<SentEvent<Events>> | Iterable<SentEvent<Events>>,
    AsyncIterable<ReceivedEvent<Events>>
  > {
  /** Exists only for the compiler. */
  readonly '~opened'?: {
    received: AsyncIterable<
      { [Name in keyof Events]: { event: Name; data: Opened<Events[Name]>; id?: string } }[keyof Events]
    >
  }
}

/**
 * Server-sent events, each with JSON data. Clients skip events that they do not know.
 * @example 200: sse({ created: Issue, deleted: z.object({ id: z.int() }) })
 */
/* @__NO_SIDE_EFFECTS__ */
export function sse<Events extends Record<string, Schema>>(events: Events): SseKind<Events> {
  const sendable = new Map(Object.entries(events).filter(([name]) => fitsOneField(name)))
  return {
    kind: 'sse',
    contentType: SSE_TYPE,
    place: 'json',
    items: events,
    remake: sse,
    streamed: true,
    ask: ({ lastEventId }) => ({ accept: SSE_TYPE, ...resumeHeaders(lastEventId) }),
    write: (value, toWire) => ({
      headers: streamHeaders(SSE_TYPE),
      content: {
        items: expectItems(value),
        frame: (item) => frameEvent(sendable, Object(item), toWire),
        opening: `:${OPENING}\n\n`,
        keepAlive: ':\n\n',
        ending: `:${ENDING}\n\n`,
        failure: `:${FAILURE}\n\n`,
      },
    }),
    read(response, _, reading) {
      expectType(response, SSE_TYPE)
      return readEvents(response, events, reading)
    },
  }
}

/** An id comes back in a header, which holds no control characters and loses outer spaces. */
const fitsOneField = (text: unknown) => typeof text === 'string' && !/^$|^ | $|[\p{Cc}\p{Cs}]/u.test(text)

function frameEvent(
  events: Map<string, Schema>,
  { event, data, id }: { event: string; data: unknown; id?: string },
  toWire: Convert,
): string | Promise<string> {
  const schema = events.get(event)
  if (!schema && !(toWire.undeclared && fitsOneField(event)))
    throw validationError('body', 'invalid_value', 'The event is not declared', ['event'])
  if (id !== undefined && !fitsOneField(id))
    throw cannotWrite('body', 'An id is text with no control character or outer space', ['id'])
  return andThen(
    schema ? toWire(schema, 'json', data) : toWire.undeclared?.(data),
    // JSON has no raw line breaks, so the data is always one field.
    (wire) => `event: ${event}\n${id === undefined ? '' : `id: ${id}\n`}data: ${JSON.stringify(wire) ?? ''}\n\n`,
  )
}
