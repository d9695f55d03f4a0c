// What tells one caller's data from another's goes into a query key as a digest, since keys are logged and stored.
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import type { Route } from '@routelock/contracts'
import { baseUrlOf, optionsOf, type WretchInstance } from '../wretch/internals.ts'

/** These differ with each request, and the answer does not. In a key, they would make every render a new query. */
const TRACING = new Set([
  'b3',
  'baggage',
  'idempotency-key',
  'request-id',
  'sentry-trace',
  'traceparent',
  'tracestate',
  'x-correlation-id',
  'x-request-id',
  'x-trace-id',
])

export function digest(value: unknown): { $digest: string } {
  const bytes = value instanceof Uint8Array ? value : utf8ToBytes(JSON.stringify(value))
  return { $digest: bytesToHex(sha256(bytes)).slice(0, 32) }
}

export type Fields = Record<string, unknown>

const hiding = (fields: Fields, isSecret: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, isSecret(name) ? digest(value) : value]))

/** The parts of a request, with its headers, its cookies and the API keys in its query hidden. */
export function withoutSecrets(input: Fields, { security = [] }: Route): Fields {
  const schemes = security.flatMap((alternative) => Object.values(alternative))
  const isKey = (name: string) =>
    schemes.some((scheme) => scheme.in === 'query' && name.replace(/^\$(?=\$)/, '') === scheme.name)
  const { headers, cookies, query } = input as Record<string, Fields | undefined>
  return {
    ...input,
    ...(headers && { headers: hiding(headers, () => true) }),
    ...(cookies && { cookies: hiding(cookies, () => true) }),
    ...(query && { query: hiding(query, isKey) }),
  }
}

/** The part of a key for some `fetch` options, or nothing if they do not change the answer. */
export function keyOfOptions(
  {
    headers = {},
    credentials = 'same-origin',
    redirect = 'follow',
    lastEventId,
  }: {
    headers?: object
    credentials?: unknown
    redirect?: unknown
    lastEventId?: unknown
  } = {},
  declared: readonly string[] = [],
): object[] {
  const isTracing = (name: string) => TRACING.has(name) && !declared.some((own) => own.toLowerCase() === name)
  const entries: [string, unknown][] = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers)
  const telling = entries
    .filter(([name, value]) => value !== undefined && !isTracing(name.toLowerCase()))
    .map(([name, value]) => `${name.toLowerCase()}: ${value}`)
  if (credentials !== 'same-origin') telling.push(`credentials=${credentials}`)
  if (redirect !== 'follow') telling.push(`redirect=${redirect}`)
  if (lastEventId !== undefined) telling.push(`last-event-id: ${lastEventId}`)
  return telling.length ? [digest(telling.sort())] : []
}

/** The same for an instance, whose URL may hold credentials or a query too. */
export function keyOfInstance(http: WretchInstance, shownUrl: string, declared?: readonly string[]): object[] {
  return [
    ...(baseUrlOf(http) === shownUrl ? [] : [digest(baseUrlOf(http))]),
    ...keyOfOptions(optionsOf(http), declared),
  ]
}
