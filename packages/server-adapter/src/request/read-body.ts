import type { BodyKind, Schema } from '@routelock/contracts'
import {
  binaryBody,
  type Field,
  isJsonField,
  multipartReader,
  parseJson,
  readFields,
  readUrlEncoded,
} from '@routelock/contracts/internal'
import { charsetOf, decodeText, matchesType, validationError } from '@routelock/contracts/internal-http'
import { bodyBytes, bodyChunks } from './body-bytes.ts'
import type { Incoming, ParsedBody } from './incoming.ts'
import type { Limits } from './limits.ts'
import { consumed, fieldsOf, isEnoughFor, isForm, mayHaveBeenEmpty, sizeOf } from './parsed-body.ts'
import { tooLarge, tooMuchText, unsupportedCharset, wrongType } from './refusal.ts'
import { watchUpload } from './upload-watch.ts'

/** Nearly every body is plain JSON, which needs none of the decisions in `readBody`. */
export const isPlainJson = ({ kind, contentType }: BodyKind, incoming: Incoming): boolean =>
  kind === 'json' &&
  contentType === 'application/json' &&
  incoming.header('content-type') === contentType &&
  !incoming.parsed &&
  !incoming.wire &&
  !incoming.passedOver &&
  incoming.nativeBody === undefined

/** The kind that reads a request of this content type, if it is one that a framework would parse: JSON, a form or text. */
export function parsedKindOf(body: BodyKind | undefined, contentType: string | undefined): BodyKind | undefined {
  const kind = body?.members ? body.members[body.keyFor?.(contentType) as string] : body
  const isParsed = kind?.kind === 'json' || kind?.kind === 'form' || kind?.kind === 'text'
  return isParsed && matchesType(kind.contentType, contentType) ? kind : undefined
}

/** Reads a request's body into its wire form, within the limits. An absent body gives `undefined`. */
export async function readBody(kind: BodyKind, incoming: Incoming, limits: Limits): Promise<unknown> {
  const contentType = incoming.header('content-type')
  if (contentType !== kind.contentType && !matchesType(kind.contentType, contentType)) {
    if (kind.kind === 'json' && incoming.parsed && incoming.nativeBody !== undefined && isForm(contentType))
      return readParsed(kind, { value: incoming.nativeBody }, incoming, limits)
    if (kind.kind !== 'binary' && kind.kind !== 'text' && (await isEmpty(incoming))) return
    throw wrongType(kind.contentType)
  }
  const { parsed } = incoming
  if (parsed && kind.kind === 'json' && mayHaveBeenEmpty(parsed, incoming)) {
    if (!incoming.kept) throw consumed(incoming)
    if (!incoming.kept.length) return
  }
  if (parsed && isEnoughFor(kind, parsed)) return readParsed(kind, parsed, incoming, limits)
  if (parsed && !incoming.kept) throw consumed(incoming)
  if (kind.kind === 'binary') return binaryBody(bodyChunks(incoming, limits.upload), (name) => incoming.header(name))
  if (kind.kind === 'multipart') return readMultipart(kind, incoming, limits)
  const charset = supportedCharset(contentType)
  return readText(kind, decodeText(await bodyBytes(incoming, limits.body), charset), charset, limits)
}

function readText(kind: BodyKind, text: string, charset: string | undefined, limits: Limits): unknown {
  if (kind.kind === 'form') return readUrlEncoded(text, kind.schema as Schema, 'body', limits, charset)
  return kind.kind === 'text' ? text : readJson(text, limits)
}

/** The fields of a multipart body that are no files share the limit of other bodies. */
function textCounter(limits: Limits): (size: number) => void {
  let total = 0
  return (size) => {
    total += size
    if (total > limits.body) throw tooMuchText(limits.body)
  }
}

/** A host's parser takes a part with a file name for a file, even where JSON text is declared. */
async function withJsonAsText(fields: Field[], schema: Schema, limits: Limits): Promise<Field[]> {
  const count = textCounter(limits)
  const read = async ([name, value]: Field): Promise<Field> => {
    if (typeof value === 'string' || !isJsonField(schema, name)) return [name, value]
    count(value.size)
    return [name, decodeText(new Uint8Array(await value.arrayBuffer()), charsetOf(value.type))]
  }
  return Promise.all(fields.map(read))
}

async function readMultipart(kind: BodyKind, incoming: Incoming, limits: Limits): Promise<unknown> {
  const [contentType, schema] = [incoming.header('content-type'), kind.schema as Schema]
  const read = multipartReader(contentType, schema, limits, textCounter(limits))
  const bytes = await bodyBytes(incoming, limits.upload, watchUpload(contentType, schema, limits))
  return bytes.length ? read(bytes) : undefined
}

async function readParsed(kind: BodyKind, parsed: ParsedBody, incoming: Incoming, limits: Limits): Promise<unknown> {
  const limit = kind.kind === 'multipart' ? limits.upload : limits.body
  if ('value' in parsed) checkDepth(parsed.value, limits.depth)
  if (sizeOf(parsed, incoming) > limit) throw tooLarge(limit)
  if ('text' in parsed) return readText(kind, parsed.text, charsetOf(incoming.header('content-type')), limits)
  if ('fields' in parsed)
    return toTree(kind, await withJsonAsText(parsed.fields, kind.schema as Schema, limits), limits)
  return kind.kind === 'form' ? toTree(kind, fieldsOf(parsed.value), limits) : parsed.value
}

export function readJson(text: string, limits: Limits): unknown {
  const value = parseJson(text)
  // Each level takes two characters, so a short text cannot be too deep.
  if (text.length > 2 * limits.depth) checkDepth(value, limits.depth)
  return value
}

const toTree = (kind: BodyKind, fields: Iterable<Field>, limits: Limits) =>
  readFields(fields, kind.schema as Schema, 'body', limits)

export async function isEmpty(incoming: Incoming): Promise<boolean> {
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
    throw unsupportedCharset()
  }
}

function checkDepth(value: unknown, limit: number, depth = 1): void {
  if (typeof value !== 'object' || !value) return
  if (depth > limit) throw validationError('body', 'too_deep', `The body is nested more than ${limit} deep`)
  // These loops allocate nothing, where `Object.values` would take a tenth of a large request's time.
  if (Array.isArray(value))
    for (let index = 0; index < value.length; index++) checkDepth(value[index], limit, depth + 1)
  else for (const key in value) checkDepth(value[key as keyof object], limit, depth + 1)
}
