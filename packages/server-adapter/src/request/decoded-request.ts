import { decodeText } from '@routelock/contracts/internal-http'
import type { Bytes } from '../service/guard.ts'
import { bodyBytes } from './body-bytes.ts'
import type { Incoming } from './incoming.ts'
import type { Limits } from './limits.ts'
import { consumed } from './parsed-body.ts'

/** A handler's input. It is a class so that `signal`, which is costly to make, is made only for those who read it. */
export class DecodedRequest {
  params: unknown
  query: unknown
  headers: unknown
  cookies: unknown
  body: unknown
  prefers: string | undefined
  context: object = {}
  readonly #incoming: Incoming
  readonly #limits: Limits

  constructor(incoming: Incoming, limits: Limits) {
    this.#incoming = incoming
    this.#limits = limits
  }

  /** Gives a copy of the body's bytes, so that a guard or handler cannot change what is validated. */
  get rawBody(): () => Promise<Bytes> {
    return async () => {
      const incoming = this.#incoming
      if (incoming.parsed && !incoming.kept) throw consumed(incoming)
      return new Uint8Array(await bodyBytes(incoming, this.#limits.body))
    }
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
