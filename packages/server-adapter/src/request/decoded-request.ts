import { decodeText } from '@routelock/contracts/internal'
import type { Incoming } from './incoming.ts'

/** A handler's input. It is a class so that `signal`, which is costly to make, is made only for those who read it. */
export class DecodedRequest {
  params: unknown
  query: unknown
  headers: unknown
  body: unknown
  context: unknown
  readonly #incoming: Incoming

  constructor(incoming: Incoming, context: unknown) {
    this.#incoming = incoming
    this.context = context
  }

  get signal(): AbortSignal {
    return this.#incoming.signal
  }

  get lastEventId(): string | undefined {
    const id = this.#incoming.header('last-event-id')
    // Most runtimes give one byte in each character, and some have decoded the UTF-8 already.
    if (!id || /[^\0-\xff]/.test(id)) return id || undefined
    try {
      const bytes = Uint8Array.from(id, (unit) => unit.charCodeAt(0))
      return decodeText(bytes, 'utf-8', 'headers', true)
    } catch {
      return id
    }
  }
}
