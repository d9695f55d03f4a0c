import { issuesOf, validationError } from '../issue.ts'
import { andThen, type MaybePromise } from '../maybe-promise.ts'
import { decodeText, noDecoderFor, undecodable } from '../wire/http/charset.ts'
import type { ItemStream, Reading } from './body-kind.ts'
import { bodyChunksOf, isStream } from './chunks.ts'

const MAX_ITEM_SIZE = 4_194_304

export function expectItems(value: unknown): ItemStream['items'] {
  if (typeof value === 'object' && value && (Symbol.asyncIterator in value || Symbol.iterator in value))
    return value as ItemStream['items']
  throw validationError('body', 'invalid_type', 'Expected an async iterable: did you forget to call the generator?')
}

/** Proxies and compressors must pass each item on at once. */
export const streamHeaders = (contentType: string): Record<string, string> => ({
  'content-type': contentType,
  'cache-control': 'no-cache, no-transform',
  'x-accel-buffering': 'no',
})

export const itemLimit = ({ options }: Reading): number => options.maxItemSize ?? MAX_ITEM_SIZE

export const tooLarge = (limit: number): unknown =>
  validationError('body', 'too_large', `An item is longer than maxItemSize (${limit})`)

/** The text of a response, a chunk's worth at a time. */
export async function* textChunksOf(response: Response, charset = 'utf-8'): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined
  for await (const chunk of bodyChunksOf(response)) {
    if (!isStream(response.body)) return yield decodeText(chunk, charset)
    if (typeof TextDecoder !== 'function') throw noDecoderFor('a stream', 'body')
    let text: string
    try {
      decoder ??= new TextDecoder(charset, { fatal: true })
      text = decoder.decode(chunk, { stream: true })
    } catch {
      throw undecodable(charset, !!decoder)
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

/**
 * Hands out a stream's items, which come in batches of a chunk's worth. Each is read only when its turn comes, so those
 * before a broken one still arrive. Whatever goes wrong is thrown as the call's failure.
 */
export function handOut<Raw>(
  batches: AsyncIterator<Raw[]>,
  read: (raw: Raw) => unknown,
  response: Response,
  reading: Reading,
): AsyncIterableIterator<unknown> {
  const done = { done: true, value: undefined } as const
  const signal = reading.signal()
  let batch: Raw[] = []
  let index = 0
  let closed = false
  /** The step that is under way. One that is asked for meanwhile waits for it. */
  let waiting: Promise<unknown> | undefined

  function close(): typeof done {
    closed = true
    reading.close()
    batches.return?.().catch(() => {})
    return done
  }

  async function fail(thrown: unknown): Promise<typeof done> {
    if (closed) return done
    const failure = await failureFor(thrown, response, reading)
    close()
    throw failure
  }

  async function refill(): Promise<IteratorResult<unknown>> {
    let next = await batches.next()
    while (!next.done && !next.value.length) next = await batches.next()
    if (next.done) return close()
    batch = next.value
    index = 0
    return step()
  }

  function step(): MaybePromise<IteratorResult<unknown>> {
    if (closed) return done
    if (signal.aborted) throw signal.reason
    return index < batch.length ? andThen(read(batch[index++] as Raw), asItem) : refill()
  }

  function next(): Promise<IteratorResult<unknown>> {
    if (waiting) return waiting.then(next, next)
    let result: MaybePromise<IteratorResult<unknown>>
    try {
      result = step()
    } catch (thrown) {
      result = Promise.reject(thrown)
    }
    if (!(result instanceof Promise)) return Promise.resolve(result)
    const settling = result.catch(fail).finally(() => {
      waiting = undefined
    })
    waiting = settling
    return settling
  }

  // Not a generator: one that has not started, or is waiting for an item, cannot be closed.
  return {
    [Symbol.asyncIterator]() {
      return this
    },
    return: async () => close(),
    next,
  }
}

const asItem = (value: unknown): IteratorResult<unknown> => ({ done: false, value })
