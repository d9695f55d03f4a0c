import { linesOf, tooLarge } from './item-stream.ts'

// A proxy can turn a cut into a clean end, so the server says where its stream opens and ends.
// These are comments, which other readers ignore.
export const OPENING = ':routelock open'
export const ENDING = ':routelock end'
export const FAILURE = ':routelock failed'

export interface Message {
  event?: string
  data?: string
  id?: string
  retry?: number
}

/** The server says that its handler failed, so connecting again would not help. */
export class HandlerFailure extends Error {}

function withField(message: Message | undefined, line: string): Message {
  const [, field, value = ''] = /^([^:]*):? ?(.*)/s.exec(line) as string[]
  if (field === 'event') return { ...message, event: value }
  if (field === 'data') return { ...message, data: message?.data === undefined ? value : `${message.data}\n${value}` }
  if (field === 'id' && !value.includes('\0')) return { ...message, id: value }
  return field === 'retry' && /^\d+$/.test(value) ? { ...message, retry: Number(value) } : { ...message }
}

/** The messages on one connection. It throws if the connection ends anywhere but at the end. */
export async function* messagesOf(response: Response, limit: number): AsyncGenerator<Message> {
  let message: Message | undefined
  let awaitsEnding = false
  for await (const { lines, unfinished } of linesOf(response, limit)) {
    for (const line of lines) {
      if (line === ENDING) return
      if (line === FAILURE) throw new HandlerFailure('The server failed in the middle of the stream')
      awaitsEnding ||= line === OPENING
      if (line.startsWith(':')) continue
      if (!line && message) yield message
      message = line ? withField(message, line) : undefined
      if ((message?.data?.length ?? 0) > limit) throw tooLarge(limit)
    }
    if (unfinished !== undefined && (awaitsEnding || message || unfinished)) throw new Error('The stream was cut')
  }
}
