// What an operation under `webhooks` has that a route lacks.

/** The headers of Standard Webhooks. Every webhook has them, so a snapshot leaves them unsaid. */
export const SIGNATURE_HEADERS: readonly { name: string; description: string; schema: object }[] = [
  {
    name: 'webhook-id',
    description: 'The id of the message. It is the same in each attempt, so use it to drop repeats.',
    schema: { type: 'string' },
  },
  {
    name: 'webhook-timestamp',
    description: 'The time of this attempt, in seconds since 1970.',
    schema: { type: 'integer' },
  },
  {
    name: 'webhook-signature',
    description:
      'Signatures of Standard Webhooks, with spaces between them. Each is `v1,` and the base64 of the HMAC-SHA256 of the id, the timestamp and the body, joined with dots.',
    schema: { type: 'string' },
  },
]

export const ANY_SUCCESS: object = { '2XX': { description: 'Any status from 200 to 299 says that it has arrived.' } }
