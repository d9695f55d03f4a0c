// A body that the host has read before the service got the request.
import type { BodyKind } from '@routelock/contracts'
import type { Field } from '@routelock/contracts/internal'
import { charsetOf, essenceOf, matchesType } from '@routelock/contracts/internal-http'
import type { Incoming, ParsedBody } from './incoming.ts'
import { Refusal } from './refusal.ts'

const encode = (text: string) => new TextEncoder().encode(text)

/** The bytes that a host's text was decoded from, if nothing can have been dropped or replaced on the way. */
export function bytesOfText(text: string, incoming: Incoming): Uint8Array | undefined {
  const isUtf8 = /^utf-?8$/i.test(charsetOf(incoming.header('content-type')) ?? 'utf-8')
  if (!isUtf8 || incoming.header('content-encoding') || text.includes('\ufffd')) return
  const bytes = encode(text)
  return bytes.length === Number(incoming.header('content-length')) ? bytes : undefined
}

/** Whether a kind can be read from what the host has parsed, with no need for the bytes. */
export function isEnoughFor({ kind }: BodyKind, parsed: ParsedBody): boolean {
  if ('fields' in parsed) return kind === 'form' || kind === 'multipart'
  return kind === 'json' || kind === 'form' || (kind === 'text' && 'text' in parsed)
}

export const isEmptyObject = (value: unknown): boolean =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !Object.keys(value).length

/** A JSON parser gives `{}` for an empty body, and the length of a compressed one does not tell the two apart. */
export const mayHaveBeenEmpty = (parsed: ParsedBody, incoming: Incoming): boolean =>
  'value' in parsed &&
  !/^(identity)?$/i.test(incoming.header('content-encoding') ?? '') &&
  incoming.nativeBody === undefined &&
  isEmptyObject(parsed.value)

export const isForm = (contentType: string | undefined): boolean =>
  essenceOf(contentType) === 'application/x-www-form-urlencoded'

function parserFor(contentType: string | undefined): string {
  if (matchesType('application/json', contentType)) return 'A JSON parser, such as express.json(),'
  if (matchesType('multipart/*', contentType)) return 'A multipart parser, such as multer,'
  return isForm(contentType) ? 'A form parser, such as express.urlencoded(),' : 'A body parser, such as express.text(),'
}

export const consumed = (incoming: Incoming): Refusal =>
  new Refusal(
    415,
    `${parserFor(incoming.header('content-type'))} has consumed the body, and this route needs its bytes. Mount the service before the parser, or keep the bytes in request.rawBody.`,
  )

const sizeOfField = ([name, value]: Field) => name.length + (typeof value === 'string' ? value.length : value.size)

/** The size of the body, or the least that it can have been if the request does not say. */
export function sizeOf(parsed: ParsedBody, incoming: Incoming): number {
  const stated = incoming.header('content-length')
  if (stated && !incoming.header('content-encoding')) return Number(stated)
  if ('text' in parsed) return parsed.text.length
  if ('fields' in parsed) return parsed.fields.reduce((size, field) => size + sizeOfField(field), 0)
  return JSON.stringify(parsed.value, (_, member) => (typeof member === 'bigint' ? 0 : member))?.length ?? 0
}

/** Undoes a framework's form parser, so that the fields are read by the same rules as everywhere else. */
export function fieldsOf(value: unknown, name = ''): Field[] {
  if (typeof value !== 'object' || !value) return [[name, `${value}`]]
  const isRepeated = Array.isArray(value) && value.every((item) => typeof item !== 'object')
  const nameOf = (key: string) => (name ? `${name}[${key}]` : key)
  return Object.entries(value).flatMap(([key, member]) => fieldsOf(member, isRepeated ? name : nameOf(key)))
}
