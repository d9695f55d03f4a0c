import { cannotWrite, validationError } from '../issue.ts'
import { andThen } from '../maybe-promise.ts'
import type { Convert } from '../wire/parse.ts'
import type { Opened } from '../zod/open-types.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { BodyKind, Framing } from './body-kind.ts'
import { expectType } from './expect-type.ts'
import { expectItems, streamHeaders } from './item-stream.ts'
import { declaredEvent, writeText } from './sse-data.ts'
import { ENDING, FAILURE, OPENING } from './sse-messages.ts'
import { mayBeEvents, readEvents, resumeHeaders, SSE_TYPE } from './sse-reader.ts'

type EventName<Name> = Name extends '*' ? string : Name

type SentEvent<Events> = {
  [Name in keyof Events]: { event: EventName<Name>; data: Sent<Events[Name]>; id?: string | undefined }
}[keyof Events]

type ReceivedEvent<Events> = {
  [Name in keyof Events]: { event: EventName<Name>; data: Received<Events[Name]>; id?: string }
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
      { [Name in keyof Events]: { event: EventName<Name>; data: Opened<Events[Name]>; id?: string } }[keyof Events]
    >
  }
}

/**
 * Server-sent events, each with JSON data. Clients skip events that they do not know, unless `'*'` declares all others.
 * @example 200: sse({ created: Issue, deleted: z.object({ id: z.int() }) })
 * @example 200: sse({ message: Chunk, log: z.string() }, { text: ['log'], end: '[DONE]' })
 */
/* @__NO_SIDE_EFFECTS__ */
export function sse<Events extends Record<string, Schema>>(
  events: Events,
  options?: {
    /** The events whose data is plain text. */
    text?: readonly NoInfer<keyof Events & string>[]
    /** The data that closes the stream, and is no event. */
    end?: string
  },
): SseKind<Events> {
  const framing: Framing = { ...options }
  return {
    kind: 'sse',
    contentType: SSE_TYPE,
    place: 'json',
    items: events,
    framing: options,
    remake: (others: Events) => sse(others, options),
    check: (field) => check(events, framing, field),
    streamed: true,
    ask: ({ lastEventId }) => ({ accept: SSE_TYPE, ...resumeHeaders(lastEventId) }),
    write: (value, toWire) => ({
      headers: streamHeaders(SSE_TYPE),
      content: {
        items: expectItems(value),
        frame: (item) => frameEvent(events, framing, Object(item), toWire),
        opening: `:${OPENING}\n\n`,
        keepAlive: ':\n\n',
        ending: `${framing.end ? `data: ${framing.end}\n\n` : ''}:${ENDING}\n\n`,
        failure: `:${FAILURE}\n\n`,
      },
    }),
    read(response, _, reading) {
      if (!reading.isTolerant || !mayBeEvents(response.headers.get('content-type'))) expectType(response, SSE_TYPE)
      return readEvents(response, events, framing, reading)
    },
  }
}

/** An id comes back in a header, which holds no control characters and loses outer spaces. */
const fitsOneField = (text: unknown) => typeof text === 'string' && !/^$|^ | $|[\p{Cc}\p{Cs}]/u.test(text)

function check(events: Record<string, Schema>, { end, text = [] }: Framing, field: string): void {
  if (end !== undefined && !fitsOneField(end)) throw new Error(`${field} must have one line of text as its end`)
  const stray = text.find((name) => !Object.hasOwn(events, name))
  if (stray !== undefined) throw new Error(`${field} has no event "${stray}", which its text names`)
}

function frameEvent(
  events: Record<string, Schema>,
  { end, text }: Framing,
  { event, data, id }: { event: string; data: unknown; id?: string },
  toWire: Convert,
): string | Promise<string> {
  const key = declaredEvent(events, event)
  const schema = key === undefined ? undefined : events[key]
  if (!(schema || toWire.undeclared) || !fitsOneField(event))
    throw validationError('body', 'invalid_value', 'The event is not declared', ['event'])
  if (id !== undefined && !fitsOneField(id))
    throw cannotWrite('body', 'An id is text with no control character or outer space', ['id'])
  const isText = !!text?.includes(key as string)
  const written = andThen(schema ? toWire(schema, 'json', data) : toWire.undeclared?.(data), (wire) =>
    isText ? writeText(wire, schema, toWire) : (JSON.stringify(wire) ?? ''),
  )
  return andThen(written, (content) => {
    if (content.trimEnd() === end)
      throw cannotWrite('body', 'This data would be read as the end of the stream', ['data'])
    // JSON has no raw line breaks, so it is always one field.
    const lines = isText ? content.replaceAll('\n', '\ndata: ') : content
    return `event: ${event}\n${id === undefined ? '' : `id: ${id}\n`}data: ${lines}\n\n`
  })
}
