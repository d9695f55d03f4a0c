// Reads a response that is not handed out as a stream, within bounds.
import { ByteBuffer, type PreparedResponse } from '@routelock/contracts/internal'

export const MAX_RESPONSE_SIZE = 67_108_864

/** What is read of a body that is not the declared one. It may be an error page, worth keeping, or never end. */
const GLANCE = { size: 1_048_576, milliseconds: 1000 }

export interface Buffered {
  /** It is text where `fetch` has no streams, as in React Native. */
  content: Uint8Array | string
  /** Whether there was more. */
  isCut?: boolean
}

export const fitsType = ({ headers }: Response, { body }: PreparedResponse): boolean =>
  !!body?.fits?.(headers.get('content-type'))

async function read(response: Response, declared: PreparedResponse | undefined, limit: number): Promise<Buffered> {
  const reader = response.body?.getReader?.()
  if (!reader) {
    const content = declared?.body?.bytes ? new Uint8Array(await response.arrayBuffer()) : await response.text()
    return { content, isCut: content.length > limit }
  }
  const buffer = new ByteBuffer()
  const isGlance = declared && !fitsType(response, declared)
  let isCut = false
  const cut = () => {
    isCut = true
    reader.cancel().catch(() => {})
  }
  const timer = isGlance ? setTimeout(cut, GLANCE.milliseconds) : undefined
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const size = buffer.size + next.value.length
      if (size > limit || (isGlance && size > GLANCE.size)) cut()
      else buffer.add(next.value)
    }
  } finally {
    clearTimeout(timer)
  }
  return { content: isCut ? buffer.bytes().slice(0, GLANCE.size) : buffer.bytes(), isCut }
}

const kept = new WeakMap<Response, Promise<Buffered>>()

/** Reads a body, unless `keepBody` has. It rejects if the connection fails. */
export const bufferBody = (
  response: Response,
  declared: PreparedResponse | undefined,
  limit: number = MAX_RESPONSE_SIZE,
): Promise<Buffered> => kept.get(response) ?? read(response, declared, limit)

/** The same for a body that will be asked for again. To keep each one would double the work of the garbage collector. */
export function keepBody(...given: Parameters<typeof bufferBody>): Promise<Buffered> {
  const buffered = bufferBody(...given)
  kept.set(given[0], buffered)
  return buffered
}
