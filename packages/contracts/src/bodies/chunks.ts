import { ByteBuffer } from './byte-buffer.ts'

/** Unlike `instanceof`, it works where there is no such class. */
export const isStream = (value: unknown): value is ReadableStream<Uint8Array> => 'getReader' in Object(value)

/** Iterates a web stream, which Safari cannot do by itself, and cancels it if the loop is left early. */
export async function* chunksOf(stream: ReadableStream<Uint8Array> | null): AsyncGenerator<Uint8Array, void> {
  if (!stream) return
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    reader.cancel().catch(() => {})
  }
}

/** A response's bytes. A `fetch` that has no streams, as in React Native, gives them all at once. */
export async function* bodyChunksOf(response: Response): AsyncGenerator<Uint8Array, void> {
  if (isStream(response.body)) return yield* chunksOf(response.body)
  const whole = new Uint8Array(await response.arrayBuffer())
  if (whole.length) yield whole
}

export async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const buffer = new ByteBuffer()
  for await (const chunk of chunks) buffer.add(buffer.size ? chunk : new Uint8Array(chunk))
  return buffer.bytes().slice()
}

/** A web stream that takes a chunk from its source only when one is asked for. */
export function streamOf(chunks: AsyncIterable<Uint8Array>, onCancel?: () => void): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]()
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await iterator.next()
        if (next.done) controller.close()
        else controller.enqueue(next.value)
      },
      cancel() {
        onCancel?.()
        // Not awaited: a generator that is waiting for its next chunk returns only once it has it.
        iterator.return?.().catch(() => {})
      },
    },
    { highWaterMark: 0 },
  )
}
