import type { Media, Operation } from '../read-openapi/api.ts'
import { webhookNameOf } from '../read-openapi/webhooks.ts'
import { enclose, HELPER, quote } from './source.ts'
import { isJson, writeBody } from './write-body.ts'
import { type Writing, writeInfo } from './write-route.ts'

/** Why a request that the server sends cannot be a webhook, if it cannot. */
export function obstacleToWebhook(operation: Operation): string | undefined {
  if (webhookNameOf(operation) === undefined) return 'it is a callback, which contracts do not describe'
  if (operation.method !== 'POST') return 'a webhook is sent with POST'
  if (!operation.body.some(isJson)) return 'a webhook has a JSON body'
}

/** The call that defines a webhook, which is exported as `exported`. */
export function writeWebhook(operation: Operation, exported: string, writing: Writing): string {
  const { query, headers, cookies, body, security, documentErrors } = operation
  const { unit, components } = writing
  const kept = body.find(isJson) as Media
  const lost = [
    ...documentErrors,
    ...Object.entries({ query, 'request headers': headers, cookies }).flatMap(([part, { list }]) =>
      list.map(({ name }) => `${part}.${name}: a webhook has only its body, and the headers of Standard Webhooks`),
    ),
    ...body.flatMap((media) => (media === kept ? [] : `request body: a webhook has one type, and not ${media.type}`)),
    ...(security.length ? ['security: a webhook is signed as Standard Webhooks says'] : []),
  ]
  for (const loss of lost) unit.losses.set(loss, 'drops')
  for (const note of operation.ignored) unit.losses.set(note, 'unchecked')
  const name = webhookNameOf(operation) as string
  const fields = {
    name: name !== exported && quote(name),
    ...writeInfo(operation, writing),
    // The server sends it, so it has the fields of a response.
    body: writeBody([kept], operation.bodyRequired, components.scope(unit, 'response', 'request body')),
  }
  const written = Object.entries(fields).flatMap(([key, code]) => (code ? `${key}: ${code}` : []))
  return enclose(`${HELPER}defineWebhook({`, written, '})')
}
