import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { textChunksOf, tooLarge } from './item-stream.ts'

// A proxy can turn a cut into a clean end, so the server says where its stream opens and ends.
// These are comments, which other readers ignore.
export const OPENING = 'routelock open'
export const ENDING = 'routelock end'
export const FAILURE = 'routelock failed'

export type Message = Partial<EventSourceMessage> & { retry?: number; comment?: string }

/** The server says that its handler failed, so connecting again would not help. */
export class HandlerFailure extends Error {}

const PROBE = 'probe'

/** The messages on one connection. It throws if the connection ends anywhere but at the end. */
export async function* messagesOf(response: Response, limit: number): AsyncGenerator<Message> {
  const parsed: Message[] = []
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
  let awaitsEnding = false
  for await (const text of textChunksOf(response)) {
    parser.feed(text)
    for (const message of parsed.splice(0)) {
      if (message.comment === ENDING) return
      if (message.comment === FAILURE) throw new HandlerFailure('The server failed in the middle of the stream')
      if ((message.data?.length ?? 0) > limit) throw tooLarge(limit)
      if (message.comment === OPENING) awaitsEnding = true
      else yield message
    }
    if (overflowed) throw tooLarge(limit)
  }
  // The parser does not say whether it is between two messages. If it is, one more comes out just as it went in.
  parser.feed(`data:${PROBE}\n\n`)
  const [{ data, event } = {}] = parsed
  if (awaitsEnding || data !== PROBE || event) throw new Error('The stream was cut')
}
