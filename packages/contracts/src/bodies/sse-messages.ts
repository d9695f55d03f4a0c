import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { textChunksOf, tooLarge } from './item-stream.ts'

// A proxy can turn a cut into a clean end, so the server says where its stream opens and ends.
// These are comments, which other readers ignore.
export const OPENING = 'routelock open'
export const ENDING = 'routelock end'
export const FAILURE = 'routelock failed'

export type SseMessage = Partial<EventSourceMessage> & { retry?: number; comment?: string }

/** The server says that its handler failed, so connecting again would not help. */
export class HandlerFailure extends Error {}

const PROBE = 'probe'

const isOpening = ({ comment }: SseMessage) => comment === OPENING

/** The messages on one connection, a chunk's worth at a time. It throws if the connection ends anywhere but at the end. */
export async function* messagesOf(response: Response, limit: number, end?: string): AsyncGenerator<SseMessage[]> {
  const parsed: SseMessage[] = []
  let overflowed = false
  const parser = createParser({
    maxBufferSize: limit,
    onEvent: (event) => parsed.push(event),
    onId: (id) => parsed.push({ id }),
    onRetry: (retry) => parsed.push({ retry }),
    onComment: (comment) => parsed.push({ comment }),
    onError({ type }) {
      overflowed ||= type === 'max-buffer-size-exceeded'
    },
  })
  const isLast = ({ comment, data = '' }: SseMessage) =>
    comment === ENDING || comment === FAILURE || data.length > limit
  let awaitsEnding = false
  for await (const text of textChunksOf(response)) {
    parser.feed(text)
    const messages = parsed.splice(0)
    const last = messages.find(isLast)
    awaitsEnding ||= messages.some(isOpening)
    yield messages.slice(0, last && messages.indexOf(last)).filter((message) => !isOpening(message))
    if (last?.comment === ENDING) return
    if (last?.comment === FAILURE) throw new HandlerFailure('The server failed in the middle of the stream')
    if (last || overflowed) throw tooLarge(limit)
  }
  // The parser does not say whether it is between two messages. If it is, one more comes out just as it went in.
  parser.feed(`data:${PROBE}\n\n`)
  const [{ data, event } = {}] = parsed
  // Some servers leave out the blank line after their closing data.
  if (end !== undefined && data?.replace(/(\n|data:)probe$/, '').trimEnd() === end) return yield [{ data: end }]
  if (awaitsEnding || data !== PROBE || event) throw new Error('The stream was cut')
}
