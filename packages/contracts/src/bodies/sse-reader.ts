// Reads the events of a stream, across as many connections as it takes.

import { issuesOf } from '../issue.ts'
import { andThen } from '../maybe-promise.ts'
import { matchesType } from '../wire/http/media-type.ts'
import type { Schema } from '../zod/schema.ts'
import type { Framing, Reading } from './body-kind.ts'
import { handOut, itemLimit, Refused } from './item-stream.ts'
import { parseJson } from './json.ts'
import { declaredEvent } from './sse-data.ts'
import { HandlerFailure, messagesOf, type SseMessage } from './sse-messages.ts'
import { jsonOrText, readText } from './text-or-json.ts'
import { backOff, PASSING_TROUBLE, retryAfter, sleep } from './waiting.ts'

export const SSE_TYPE = 'text/event-stream'

/** An error page or a whole JSON answer would be read as a stream with no events. */
export const mayBeEvents = (type: string | null): boolean => !/html|json|xml/i.test(`${type}`)

/** Servers send these to keep a connection open, and few documents list them. */
const KEEP_ALIVE = /^(ping|keep[-_]?alive|heartbeat)$/i

const LONGEST_WAIT = 30_000
/** A connection that ends sooner than this, with nothing said, was never really open. */
const SHORTEST_CONNECTION = 25

/** Browsers send the id as UTF-8, and a header value holds one byte in each character. */
export function resumeHeaders(lastId: string | undefined): Record<string, string> {
  if (!lastId) return {}
  return { 'last-event-id': Array.from(new TextEncoder().encode(lastId), (byte) => String.fromCharCode(byte)).join('') }
}

/** How far a stream has come, and whether it is worth connecting again. */
class Progress {
  lastId: string | undefined
  delivered = false
  private failures = 0
  private delay: number
  /** The wait that the server has asked for with `retry:`. */
  private retry: number | undefined
  private readonly attempts: number
  private readonly reading: Reading
  private readonly end: string | undefined

  constructor(reading: Reading, end: string | undefined) {
    this.end = end
    const { reconnect, lastEventId } = reading.options
    const { attempts = 8, delay = 250 } = reconnect === false ? { attempts: 0 } : (reconnect ?? {})
    this.lastId = lastEventId
    this.delay = delay
    this.attempts = attempts
    this.reading = reading
  }

  note({ id, retry, data, comment }: SseMessage): void {
    this.lastId = id ?? this.lastId
    this.retry = retry ?? this.retry
    if (data !== undefined || comment !== undefined) this.failures = 0
  }

  /** Only failures in a row count, and a connection that a proxy cuts for being quiet is none. */
  async *listen(response: Response): AsyncGenerator<SseMessage[]> {
    const opened = Date.now()
    try {
      yield* messagesOf(response, itemLimit(this.reading), this.end)
      this.failures = 0
    } finally {
      if (Date.now() - opened >= SHORTEST_CONNECTION) this.failures = 0
    }
  }

  /** Without an id to resume from, the server would send the same events again. */
  get mayResume(): boolean {
    const { method, signal } = this.reading
    return method === 'GET' && (!!this.lastId || !this.delivered) && this.failures < this.attempts && !signal().aborted
  }

  /** A server that has sent `retry:` expects its client back after an orderly end, until it answers 204. */
  get isExpectedBack(): boolean {
    return this.retry !== undefined && this.mayResume
  }

  wait(last: Response | undefined): Promise<void> {
    const asked = Math.max(last ? retryAfter(last) : 0, this.retry ?? 0)
    const own = backOff(this.retry ?? this.delay, this.failures++, LONGEST_WAIT)
    return sleep(Math.max(asked, own), this.reading.signal())
  }
}

const isCut = (thrown: unknown) => !(issuesOf(thrown) || thrown instanceof HandlerFailure || thrown instanceof Refused)

async function* resumedMessages(first: Response, progress: Progress, reading: Reading): AsyncGenerator<SseMessage[]> {
  const isTheStream = ({ status, headers }: Response) =>
    status === first.status &&
    (matchesType(SSE_TYPE, headers.get('content-type')) ||
      headers.get('content-type') === first.headers.get('content-type'))
  for (let response: Response | undefined = first; ; response = undefined) {
    try {
      response ??= await reading.open(resumeHeaders(progress.lastId))
      if (response.status === 204) return
      if (isTheStream(response)) {
        yield* progress.listen(response)
        if (!progress.isExpectedBack) return
      } else if (progress.mayResume && PASSING_TROUBLE.has(response.status)) response.body?.cancel().catch(() => {})
      else throw new Refused(response)
    } catch (thrown) {
      if (!progress.mayResume || !isCut(thrown)) throw thrown
    }
    await progress.wait(response)
  }
}

async function* eventsUpTo(
  end: string | undefined,
  isWanted: (message: SseMessage) => boolean,
  first: Response,
  reading: Reading,
): AsyncGenerator<SseMessage[]> {
  const progress = new Progress(reading, end)
  for await (const messages of resumedMessages(first, progress, reading)) {
    for (const message of messages) progress.note(message)
    const last = end === undefined ? -1 : messages.findIndex(({ data }) => data?.trimEnd() === end)
    const wanted = (last < 0 ? messages : messages.slice(0, last)).filter(isWanted)
    progress.delivered ||= wanted.length > 0
    yield wanted
    if (last >= 0) return
  }
}

export function readEvents(
  first: Response,
  events: Record<string, Schema>,
  { end, text }: Framing,
  reading: Reading,
): AsyncIterable<unknown> {
  const { fromWire, isTolerant } = reading
  function isWanted({ data, event }: SseMessage): boolean {
    const key = data === undefined ? undefined : declaredEvent(events, event || 'message')
    if (key === undefined || !isTolerant || text?.includes(key)) return key !== undefined
    return !!data && (key === event || !KEEP_ALIVE.test(`${event}`))
  }
  function read({ event: name, data: content = '', id }: SseMessage): unknown {
    const event = name || 'message'
    const key = declaredEvent(events, event) as string
    const schema = events[key] as Schema
    const received = text?.includes(key)
      ? readText(content, schema, fromWire)
      : fromWire(schema, 'json', isTolerant ? jsonOrText(content) : parseJson(content))
    return andThen(received, (data) => (id ? { event, data, id } : { event, data }))
  }
  const takesAnyText = text?.includes(declaredEvent(events, 'message') as string)
  const closing = end ?? (isTolerant && !takesAnyText ? '[DONE]' : undefined)
  return handOut(eventsUpTo(closing, isWanted, first, reading), read, first, reading)
}
