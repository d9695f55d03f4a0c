// A change of any kind in a schema is `breaking` if a witness shows that the receiver rejects a value because of it.
// If there may be such a value and none is found, it is `review`.
import type { BySender } from './change-kind.ts'

export const REJECTED: BySender = {
  client: 'Deployed clients can send a value that the server now rejects',
  server: 'The server can now send a value that deployed clients reject',
}

export const MAYBE_REJECTED: BySender = {
  client: 'The server may now reject what deployed clients send, but no such value could be confirmed',
  server: 'Deployed clients may reject what the server now sends, but no such value could be confirmed',
}

export const UNCHECKED_INPUT =
  'Deployed clients do not check that, so their transform or codec may get a value that it was not written for'

export const MAKE_IT_EXTENSIBLE =
  'It would be safe for clients that were built with the line `extensible: true` in the route or its group: ship that first. For one enum or union alone, there is extensible()'
