// Splits a multipart body. `Response.formData` replaces bytes that are not valid, and has no limits.
import { validationError } from '../issue.ts'
import { charsetOf, decodeText } from '../wire/http/charset.ts'
import { type Field, type FieldLimits, readFields } from '../wire/http/fields.ts'
import { essenceOf } from '../wire/http/media-type.ts'
import { isJsonField } from '../wire/text/field-schemas.ts'
import type { Schema } from '../zod/schema.ts'
import { readDisposition } from './file-name.ts'

const LONGEST_BOUNDARY = 70
const LONGEST_HEAD = 8192
const [TAB, LF, CR, SPACE, DASH] = [9, 10, 13, 32, 45]
const BLANK_LINE = [CR, LF, CR, LF]

const malformed = (cause: string) =>
  validationError('body', 'invalid_multipart', `The body is not valid multipart: ${cause}`)

function boundaryOf(contentType: string | null | undefined): string {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(contentType ?? '') ?? []
  const boundary = quoted ?? bare
  if (boundary && boundary.length <= LONGEST_BOUNDARY) return boundary
  const cause = boundary
    ? `The boundary is longer than ${LONGEST_BOUNDARY} characters`
    : 'The content type has no boundary'
  throw validationError('headers', 'invalid_content_type', cause, ['content-type'])
}

const delimiterOf = (boundary: string) => Array.from(`\r\n--${boundary}`, (character) => character.charCodeAt(0))

function startsWith(bytes: Uint8Array, pattern: number[], at: number): boolean {
  for (let index = 0; index < pattern.length; index++) if (bytes[at + index] !== pattern[index]) return false
  return true
}

/** Each pattern starts with a CR. A boundary holds none, so no byte is compared more than twice. */
function find(bytes: Uint8Array, pattern: number[], from: number): number {
  let at = bytes.indexOf(CR, from)
  while (at >= 0 && !startsWith(bytes, pattern, at)) at = bytes[at + 1] === CR ? at + 1 : bytes.indexOf(CR, at + 1)
  return at
}

/** Browsers escape these three characters in a name, and nothing else. */
const unquote = (name: string) => name.replace(/%(22|0D|0A)/g, decodeURIComponent)

/** What the headers of a part say. `filename` is set for a file. */
export interface PartHead {
  name: string
  filename: string | undefined
  type: string | undefined
}

function readHead(head: string, schema: Schema): PartHead {
  const headers = new Map(
    head.split('\r\n').map((line) => {
      const colon = line.indexOf(':')
      return [line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1)]
    }),
  )
  const { name, filename } = readDisposition(headers.get('content-disposition'))
  const type = headers.get('content-type')
  if (name === undefined) throw validationError('body', 'invalid_multipart', 'A part has no name')
  // `FormData` can give a part the type of JSON only by making a file of it.
  const isText = filename === undefined || isJsonField(schema, unquote(name))
  return { name: unquote(name), filename: isText ? undefined : unquote(filename), type }
}

function toField({ name, filename, type }: PartHead, content: Uint8Array): Field {
  if (filename === undefined) return [name, decodeText(content, charsetOf(type), 'body', !charsetOf(type))]
  return [name, new File([content as BlobPart], filename, { type: essenceOf(type) })]
}

/** A part that ends with its headers has no blank line, and no content. */
function splitPart(part: Uint8Array): { head: Uint8Array; content: Uint8Array } {
  const blank = find(part, BLANK_LINE, 0)
  const head = blank < 0 ? part : part.subarray(0, blank)
  if (head.length - 2 > LONGEST_HEAD) throw malformed(`the headers of a part are longer than ${LONGEST_HEAD} bytes`)
  return { head, content: part.subarray(head.length + BLANK_LINE.length) }
}

/** The fields of a multipart body. `onText` is told the size of each that is no file. */
function* readParts(
  bytes: Uint8Array,
  boundary: string,
  schema: Schema,
  onText?: (size: number) => void,
): Generator<Field> {
  const delimiter = delimiterOf(boundary)
  // The first boundary needs no line break before it.
  let at = startsWith(bytes, delimiter.slice(2), 0) ? -2 : find(bytes, delimiter, 0)
  if (at === -1) throw malformed('it has no boundary')
  for (;;) {
    at += delimiter.length
    const isLast = startsWith(bytes, [DASH, DASH], at)
    if (isLast) at += 2
    while (bytes[at] === SPACE || bytes[at] === TAB) at++
    if (isLast && at === bytes.length) return
    if (!startsWith(bytes, [CR, LF], at))
      throw malformed(at < bytes.length ? 'a boundary has more on its line' : 'it ends too soon')
    if (isLast) return

    const end = find(bytes, delimiter, at)
    if (end < 0) throw malformed('it ends too soon')
    const { head, content } = splitPart(bytes.subarray(at, end))
    const field = toField(readHead(decodeText(head), schema), content)
    if (typeof field[1] === 'string') onText?.(content.length)
    yield field
    at = end
  }
}

/** Reads a body into its wire form. A content type without a boundary is refused before there is any. */
export function multipartReader(
  contentType: string | null | undefined,
  schema: Schema,
  limits?: FieldLimits,
  onText?: (size: number) => void,
): (bytes: Uint8Array) => unknown {
  const boundary = boundaryOf(contentType)
  return (bytes) => readFields(readParts(bytes, boundary, schema, onText), schema, 'body', limits)
}

/**
 * Follows a body that is still arriving. Give the result all the bytes so far, each time there are more. `onPart` is told
 * how much of a part has certainly come. Parts past `mostParts`, and broken framing, are left for the reader to refuse.
 */
export function multipartWatcher(
  contentType: string | null | undefined,
  schema: Schema,
  mostParts: number,
  onPart: (head: PartHead, content: Uint8Array) => void,
): (bytes: Uint8Array) => void {
  const delimiter = delimiterOf(boundaryOf(contentType))
  /** Where the current part's delimiter ends, and where the search for the next goes on. */
  let start: number | undefined
  let searched = 0
  let part: { head: PartHead; content: number } | undefined
  let parts = 0
  let isOver = false

  function tell(bytes: Uint8Array, from: number, end: number): void {
    if (!part) {
      const blank = find(bytes.subarray(0, Math.min(end, from + LONGEST_HEAD + 8)), BLANK_LINE, from)
      if (blank < 0) return
      part = { head: readHead(decodeText(bytes.subarray(from, blank)), schema), content: blank + BLANK_LINE.length }
    }
    onPart(part.head, bytes.subarray(part.content, end))
  }

  return (bytes) => {
    if (bytes.length < delimiter.length) return
    if (start === undefined && startsWith(bytes, delimiter.slice(2), 0)) searched = start = delimiter.length - 2
    while (!isOver) {
      isOver = parts > mostParts || (start !== undefined && startsWith(bytes, [DASH, DASH], start))
      const next = find(bytes, delimiter, searched)
      // The last bytes may be the beginning of a delimiter.
      const end = next < 0 ? Math.max(searched, bytes.length - delimiter.length) : next
      if (start !== undefined && !isOver) tell(bytes, start, end)
      searched = end
      if (next < 0) return
      searched = start = next + delimiter.length
      part = undefined
      parts++
    }
  }
}
