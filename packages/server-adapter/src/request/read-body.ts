import type { BodyKind } from '@routelock/contracts'
import {
  binaryBody,
  breach,
  charsetOf,
  decodeText,
  matchesType,
  parseJson,
  readFields,
  readUrlEncoded,
  type Schema,
} from '@routelock/contracts/internal'
import { bodyBytes, bodyChunks, checkLength } from './body-bytes.ts'
import type { Incoming } from './incoming.ts'
import type { Limits } from './limits.ts'
import { type Field, readMultipart } from './read-multipart.ts'
import { Refusal } from './refusal.ts'

/** Nearly every body is plain JSON, which needs none of the decisions in `readBody`. */
export const isPlainJson = (kind: BodyKind, incoming: Incoming): boolean =>
  kind.kind === 'json' && incoming.header('content-type') === 'application/json' && !incoming.parsed

/** Reads a request's body into its wire form, within the limits. An absent body gives `undefined`. */
export async function readBody(kind: BodyKind, incoming: Incoming, limits: Limits): Promise<unknown> {
  const contentType = incoming.header('content-type')
  if (contentType !== kind.contentType && !matchesType(kind.contentType, contentType)) {
    if (kind.kind !== 'binary' && kind.kind !== 'text' && (await isEmpty(incoming))) return
    throw new Refusal(415, `Content-Type must be ${kind.contentType}`)
  }
  if (kind.kind === 'binary') return binaryBody(bodyChunks(incoming, limits.upload), (name) => incoming.header(name))
  if (incoming.parsed) {
    checkLength(incoming, limits.body)
    checkDepth(incoming.parsed.value, limits.depth)
    return kind.kind === 'form' ? toTree(kind, fieldsOf(incoming.parsed.value), limits) : incoming.parsed.value
  }
  if (kind.kind === 'multipart') return toTree(kind, await readMultipart(incoming, limits), limits)

  const charset = supportedCharset(contentType)
  const text = decodeText(await bodyBytes(incoming, limits.body), charset)
  if (kind.kind === 'text') return text
  if (kind.kind === 'form') {
    // In UTF-16 the escapes are themselves UTF-16 text, and stand for UTF-8 bytes.
    const escaped = /^utf-16/i.test(charset ?? '') ? undefined : charset
    return readUrlEncoded(text, kind.schema as Schema, 'body', limits, escaped)
  }
  return readJson(text, limits)
}

export function readJson(text: string, limits: Limits): unknown {
  const value = parseJson(text)
  // Each level takes two characters, so a short text cannot be too deep.
  if (text.length > 2 * limits.depth) checkDepth(value, limits.depth)
  return value
}

const toTree = (kind: BodyKind, fields: Field[] | undefined, limits: Limits) =>
  fields && readFields(fields, kind.schema as Schema, 'body', limits)

async function isEmpty(incoming: Incoming): Promise<boolean> {
  if (incoming.parsed) return false
  try {
    await bodyBytes(incoming, 0)
    return true
  } catch {
    return false
  }
}

function supportedCharset(contentType: string | undefined): string | undefined {
  const charset = charsetOf(contentType)
  try {
    return charset && decodeText(new Uint8Array(), charset) + charset
  } catch {
    throw new Refusal(415, 'The charset is not supported. Send UTF-8.')
  }
}

function checkDepth(value: unknown, limit: number, depth = 1): void {
  if (typeof value !== 'object' || !value) return
  if (depth > limit) throw breach('body', `The body is nested more than ${limit} deep`)
  // These loops allocate nothing, where `Object.values` would take a tenth of a large request's time.
  if (Array.isArray(value))
    for (let index = 0; index < value.length; index++) checkDepth(value[index], limit, depth + 1)
  else for (const key in value) checkDepth(value[key as keyof object], limit, depth + 1)
}

/** Undoes a framework's form parser, so that the fields are read by the same rules as everywhere else. */
function fieldsOf(value: unknown, name = ''): Field[] {
  if (typeof value !== 'object' || !value) return [[name, `${value}`]]
  const isRepeated = Array.isArray(value) && value.every((item) => typeof item !== 'object')
  const nameOf = (key: string) => (name ? `${name}[${key}]` : key)
  return Object.entries(value).flatMap(([key, member]) => fieldsOf(member, isRepeated ? name : nameOf(key)))
}
