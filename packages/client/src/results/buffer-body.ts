// Reads a response that is not handed out as a stream, within bounds.

import type { ResponseReader } from '@routelock/contracts/internal'
import { ByteBuffer, isStream, textOf } from '@routelock/contracts/internal-http'

export const MAX_RESPONSE_SIZE = 67_108_864

/** What is read of a body that is not the declared one. It may be an error page, worth keeping, or never end. */
const GLANCE = { size: 1_048_576, milliseconds: 1000 }

export interface Buffered {
  /** It is text where `fetch` cannot give bytes. */
  content: Uint8Array | string
  /** Why the rest was not read, if there was more. */
  cut?: 'too large' | 'not declared' | undefined
}

/** Under a status that is not declared, only JSON is waited for. */
function isWorthReading({ headers }: Response, declared: ResponseReader | undefined, start?: Uint8Array): boolean {
  const type = headers.get('content-type')
  return declared ? !!declared.body?.fits?.(type, start) : !!type?.includes('json')
}

/** For a `fetch` without streams. That of an older React Native cannot give bytes either. */
async function readWhole(response: Response, needsBytes: boolean | undefined): Promise<Buffered['content']> {
  const spare = needsBytes || response.body ? undefined : (response.clone?.() ?? response)
  try {
    return new Uint8Array(await response.arrayBuffer())
  } catch (error) {
    if (spare) return spare.text()
    throw error
  }
}

async function read(response: Response, declared: ResponseReader | undefined, limit: number): Promise<Buffered> {
  if (!isStream(response.body)) {
    const content = await readWhole(response, declared?.body?.bytes)
    return { content, cut: content.length > limit ? 'too large' : undefined }
  }
  const reader = response.body.getReader()
  const buffer = new ByteBuffer()
  let cut: Buffered['cut']
  let isLate = false

  function cutIfNeeded(): void {
    const { size } = buffer
    const hasHadGlance = isLate || (declared && size > GLANCE.size)
    if (size > limit) cut = 'too large'
    if ((cut || hasHadGlance) && declared?.body && !isWorthReading(response, declared, buffer.bytes()))
      cut = 'not declared'
    if (hasHadGlance && !declared?.body) cut ??= 'not declared'
    if (cut) reader.cancel().catch(() => {})
  }

  function endGlance(): void {
    isLate = true
    cutIfNeeded()
  }

  const timer = isWorthReading(response, declared) ? undefined : setTimeout(endGlance, GLANCE.milliseconds)
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      buffer.add(next.value)
      cutIfNeeded()
    }
  } finally {
    clearTimeout(timer)
  }
  return { content: cut ? buffer.bytes().slice(0, Math.min(limit, GLANCE.size)) : buffer.bytes(), cut }
}

const kept = new WeakMap<Response, Promise<Buffered>>()

/** Reads a body, unless `keepBody` has. It rejects if the connection fails. */
export const bufferBody = (
  response: Response,
  declared: ResponseReader | undefined,
  limit: number = MAX_RESPONSE_SIZE,
): Promise<Buffered> => kept.get(response) ?? read(response, declared, limit)

/** The same for a body that will be asked for again. To keep each one would double the work of the garbage collector. */
export function keepBody(...given: Parameters<typeof bufferBody>): Promise<Buffered> {
  const buffered = bufferBody(...given)
  kept.set(given[0], buffered)
  return buffered
}

/** For a failure's `body`, where a wrong byte is no reason to show nothing. */
export function shownText(content: Buffered['content'], response: Response): string {
  try {
    return textOf(content, response)
  } catch {
    const bytes = content as Uint8Array
    if (typeof TextDecoder === 'function') return new TextDecoder().decode(bytes)
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : '\ufffd')).join('')
  }
}
