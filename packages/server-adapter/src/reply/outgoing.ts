import type { HeaderValues } from '@routelock/contracts/internal'

/** A body that is sent as it comes. If `chunks` throws, the connection must be cut. */
export interface BodyStream {
  /** None is empty: on HTTP/2, Node can send other memory in place of the chunks that follow an empty one. */
  chunks: AsyncIterable<string | Uint8Array>
  /** An adapter calls this once it is done with the body, sent or not. */
  release(): void
  /** Calls a listener once the handler's stream is released, for whatever reason. `closed` resolves after its clean-up. */
  whenReleased(listener: (closed: Promise<void>) => void): void
}

/** What a handler or guard returns, before anything has been checked. */
export interface Reply {
  status: number
  body?: unknown
  headers?: object
  cookies?: readonly string[]
}

/** A response, as the pipeline hands it to an adapter. */
export interface Outgoing {
  status: number
  headers: HeaderValues
  body?: string | Uint8Array | BodyStream | undefined
  /** What it was written from, where a middleware may ask. */
  reply?: Reply
  /** Set on the 500 for an error that the adapter has asked to hand to its framework. */
  error?: Error
}

/** Thrown where the framework's own middleware has answered, or has an error for the framework. */
export class HandOver extends Error {
  readonly outgoing: Outgoing

  constructor(outgoing: Outgoing) {
    super('A middleware of the framework has taken over the request')
    this.outgoing = outgoing
  }
}

/** The status for a client that has left. Nobody gets it, and unlike a 500, it counts as no error in a host's log. */
export const CLIENT_LEFT = 499

export const isBodyStream = (body: Outgoing['body']): body is BodyStream => typeof body === 'object' && 'chunks' in body

/** For an answer that will not be sent after all. */
export function release({ body }: Outgoing): void {
  if (isBodyStream(body)) body.release()
}

/** What adapters see. The cause stays with `onError`, where no framework can show it to the client. */
export const streamFailure = (): Error => new Error('The response stream failed')
