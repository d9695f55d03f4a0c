import { breach, issuesOf } from '../issue.ts'
import type { ItemStream, Reading } from './body-kind.ts'
import { chunksOf } from './chunks.ts'

const MAX_ITEM_SIZE = 4_194_304

export function expectItems(value: unknown): ItemStream['items'] {
  if (typeof value === 'object' && value && (Symbol.asyncIterator in value || Symbol.iterator in value))
    return value as ItemStream['items']
  throw breach('body', 'Expected an async iterable: did you forget to call the generator?')
}

/** Proxies and compressors must pass each item on at once. */
export const streamHeaders = (contentType: string): Record<string, string> => ({
  'content-type': contentType,
  'cache-control': 'no-cache, no-transform',
  'x-accel-buffering': 'no',
})

export const itemLimit = ({ options }: Reading): number => options.maxItemSize ?? MAX_ITEM_SIZE

export const tooLarge = (limit: number): unknown => breach('body', `An item is longer than maxItemSize (${limit})`)

/** The text of a response, a chunk's worth at a time. */
export async function* textChunksOf(response: Response, charset = 'utf-8'): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined
  for await (const chunk of chunksOf(response.body)) {
    let text: string
    try {
      decoder ??= new TextDecoder(charset, { fatal: true })
      text = decoder.decode(chunk, { stream: true })
    } catch {
      throw breach('body', decoder ? `The bytes are not valid ${charset}` : 'The charset is not supported')
    }
    if (text) yield text
  }
  try {
    decoder?.decode()
  } catch {
    throw new Error('The stream ended in the middle of a character')
  }
}

/** The server has answered an attempt to resume a stream with something else. */
export class Refused {
  readonly response: Response

  constructor(response: Response) {
    this.response = response
  }
}

function failureFor(thrown: unknown, response: Response, reading: Reading): unknown {
  if (thrown instanceof Refused) return reading.refused(thrown.response)
  const issues = issuesOf(thrown)
  return issues ? reading.invalid(issues, response) : reading.unanswered(thrown)
}

/** Hands out a stream's items. Whatever goes wrong is thrown as the call's failure. */
export function reporting<T>(items: AsyncIterator<T>, response: Response, reading: Reading): AsyncIterableIterator<T> {
  const done = { done: true, value: undefined } as const
  const signal = reading.signal()
  let closed = false
  const close = () => {
    closed = true
    reading.close()
    items.return?.().catch(() => {})
    return done
  }
  // Not a generator: one that has not started, or is waiting for an item, cannot be closed.
  return {
    [Symbol.asyncIterator]() {
      return this
    },
    return: async () => close(),
    async next() {
      try {
        if (signal.aborted) throw signal.reason
        const next = await items.next()
        return next.done ? close() : next
      } catch (thrown) {
        if (closed) return done
        const failure = await failureFor(thrown, response, reading)
        close()
        throw failure
      }
    },
  }
}
