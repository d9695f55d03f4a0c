import type { HeaderValues } from '@routelock/contracts/internal'

/** A body that is sent as it comes. If `chunks` throws, the connection must be cut. */
export interface BodyStream {
  /** None is empty: on HTTP/2, Node can send other memory in place of the chunks that follow an empty one. */
  chunks: AsyncIterable<string | Uint8Array>
  /** An adapter calls this once it is done with the body, sent or not. */
  release(): void
}

/** A response, as the pipeline hands it to an adapter. */
export interface Outgoing {
  status: number
  headers: HeaderValues
  body?: string | Uint8Array | BodyStream | undefined
}

export const isBodyStream = (body: Outgoing['body']): body is BodyStream => typeof body === 'object' && 'chunks' in body
