// A webhook of a document, as far as one of the contracts can be like it.
import { SIGNATURE_HEADERS } from '@routelock/openapi/internal-json-schema'
import { NO_FIELDS, type Operation } from './api.ts'

/** What stands before a webhook's name, in the place of a path. */
export const WEBHOOK = 'webhook '

/** A callback has none. */
export const webhookNameOf = ({ path }: { path: string }): string | undefined =>
  path.startsWith(WEBHOOK) ? path.slice(WEBHOOK.length) : undefined

export const isSignatureHeader = ({ name }: { name: string }): boolean =>
  SIGNATURE_HEADERS.some((header) => header.name === name.toLowerCase())

/** Its body is always sent, whether or not the document remembers to say so, and any 2xx answers it. */
export function usualWebhook(operation: Operation, listed: Operation['responses']): Operation {
  const answered = Object.keys(listed).filter((key) => key.startsWith('2') && listed[key]?.content.length)
  return {
    ...operation,
    bodyRequired: operation.body.length > 0,
    responses: { '2xx': { name: undefined, headers: NO_FIELDS, content: [] } },
    documentErrors: answered.map((key) => `${key} response body: the answer to a webhook is not checked`),
  }
}
