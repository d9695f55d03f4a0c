import { decodeResponse } from '../decode-response.ts'
import { issuesOf } from '../issue.ts'
import type { Schema } from '../schema.ts'
import { backOff, sleep } from '../waiting.ts'
import { matchesType } from '../wire/media-type.ts'
import { parse } from '../wire/parse.ts'
import type { Reading } from './body-kind.ts'
import { itemLimit, linesOf, Refused, tooLarge } from './item-stream.ts'
import { parseJson } from './json.ts'

export const SSE_TYPE = 'text/event-stream'

// A proxy can turn a cut into a clean end, so the server says where its stream opens and ends.
// These are comments, which other readers ignore.
export const OPENING = ':routelock open'
export const ENDING = ':routelock end'
export const FAILURE = ':routelock failed'

interface Message {
  event: string
  data?: string
  id?: string
  retry?: number
}

class HandlerFailure extends Error {}

/** The messages on one connection. It throws if the connection ends anywhere but at the end. */
async function* messagesOf(response: Response, limit: number): AsyncGenerator<Message> {
  const batches = linesOf(response, limit)
  let message: Message | undefined
  let open = false
  try {
    for (let next = await batches.next(); ; next = await batches.next()) {
      if (next.done) {
        if (open || message || next.value) throw new Error('The stream was cut')
        return
      }
      for (const line of next.value) {
        if (line === ENDING) return
        if (line === FAILURE) throw new HandlerFailure('The server failed in the middle of the stream')
        open ||= line === OPENING
        if (!line) {
          if (message) yield message
          message = undefined
        } else if (line[0] !== ':') {
          const [, field, value = ''] = /^([^:]*):? ?(.*)/s.exec(line) as string[]
          message ??= { event: '' }
          if (field === 'event') message.event = value
          else if (field === 'data') message.data = message.data === undefined ? value : `${message.data}\n${value}`
          else if (field === 'id' && !value.includes('\0')) message.id = value
          else if (field === 'retry' && /^\d+$/.test(value)) message.retry = Number(value)
          if ((message.data?.length ?? 0) > limit) throw tooLarge(limit)
        }
      }
    }
  } finally {
    await batches.return('')
  }
}

/** The events of a stream, across as many connections as it takes. */
export async function* readEvents(
  first: Response,
  events: Record<string, Schema>,
  reading: Reading,
): AsyncGenerator<unknown> {
  const { options, prepared } = reading
  const { signal } = reading.watch.controller
  let { attempts = 8, delay = 250 } = options.reconnect || { attempts: options.reconnect === false ? 0 : undefined }
  let lastId = options.lastEventId
  let delivered = false
  let failures = 0
  let refused: Response | undefined

  for (let response: Response | undefined = first; !refused; response = undefined) {
    let decoding = false
    try {
      response ??= await reading.open(resumeHeaders(lastId))
      if (response.status === 204) return
      if (response.status === first.status && matchesType(SSE_TYPE, response.headers.get('content-type'))) {
        for await (const { event: name, data, id, retry } of messagesOf(response, itemLimit(reading))) {
          const event = name || 'message'
          lastId = id ?? lastId
          delay = retry ?? delay
          if (data === undefined) continue
          failures = 0
          if (!Object.hasOwn(events, event)) continue
          decoding = delivered = true
          yield {
            event,
            data: await parse(events[event] as Schema, 'json', false, parseJson(data)),
            ...(id && { id }),
          }
          decoding = false
        }
        return
      }
      if (failures < attempts && [429, 502, 503, 504].includes(response.status)) response.body?.cancel().catch(() => {})
      else refused = response
    } catch (thrown) {
      // Without an id to resume from, the server would send the same events again.
      const resumable =
        prepared.route.method === 'GET' && (lastId || !delivered) && failures < attempts && !signal.aborted
      if (!resumable || decoding || issuesOf(thrown) || thrown instanceof HandlerFailure) throw thrown
    }
    if (!refused) await sleep(backOff(delay, failures++, 30_000), signal)
  }
  const decoded = await decodeResponse(prepared, refused, reading)
  throw decoded.ok ? new Error('The stream was not resumed') : new Refused(decoded)
}

/** Browsers send the id as UTF-8, and a header value holds one byte in each character. */
export const resumeHeaders = (lastId: string | undefined): Record<string, string> =>
  lastId
    ? { 'last-event-id': Array.from(new TextEncoder().encode(lastId), (byte) => String.fromCharCode(byte)).join('') }
    : {}
