import type { HeaderValues } from '@routelock/contracts/internal'

/** A response, as the pipeline hands it to an adapter. A stream that throws must cut the connection. */
export interface Outgoing {
  status: number
  headers: HeaderValues
  body?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined
}
