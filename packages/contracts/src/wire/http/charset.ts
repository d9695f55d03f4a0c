import { type Part, type ValidationError, validationError } from '../../issue.ts'

export const charsetOf = (contentType: string | null | undefined): string | undefined =>
  /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(contentType ?? '')?.[1]

type Decoder = { decode(bytes: Uint8Array): string }

const decoders = new Map<string, Decoder>()

export const noDecoderFor = (what: string, part: Part): ValidationError =>
  validationError(part, 'invalid_encoding', `Reading ${what} needs TextDecoder, which this runtime lacks`)

const UNSUPPORTED = 'The charset is not supported'

export const undecodable = (charset: string, isSupported: boolean, part: Part = 'body'): ValidationError =>
  validationError(part, 'invalid_encoding', isSupported ? `The bytes are not valid ${charset}` : UNSUPPORTED)

const escaped = (byte: number) => `%${byte.toString(16).padStart(2, '0')}`

/** React Native may have no `TextDecoder`. This too refuses bytes that are not valid. */
const plainUtf8: Decoder = { decode: (bytes) => decodeURIComponent(Array.from(bytes, escaped).join('')) }

function markedCharset({ 0: first, 1: second, 2: third }: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined
}

/**
 * Decodes text and refuses bytes that are not valid. A byte-order mark outranks the declared
 * charset and is dropped, unless the bytes are only a `fragment` of a document.
 */
export function decodeText(bytes: Uint8Array, declared = 'utf-8', part: Part = 'body', fragment = false): string {
  const marked = fragment ? undefined : markedCharset(bytes)
  let charset = marked ?? declared.toLowerCase()
  // Plain "utf-16" leaves the byte order open. Text that starts with a zero byte is big-endian.
  if (charset === 'utf-16' && bytes[0] === 0) charset = 'utf-16be'
  const lacksDecoders = typeof TextDecoder !== 'function'
  if (lacksDecoders && !/^utf-?8$/.test(charset)) throw noDecoderFor('a charset other than UTF-8', part)
  try {
    let decoder = lacksDecoders ? plainUtf8 : decoders.get(charset)
    if (!decoder) {
      decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true })
      decoders.set(charset, decoder)
    }
    const text = decoder.decode(bytes)
    return marked ? text.slice(1) : text
  } catch (error) {
    decoders.delete(charset)
    throw undecodable(charset, !(error instanceof RangeError), part)
  }
}

/** The body of a response, decoded by its charset. */
export const textOf = (content: Uint8Array | string, { headers }: Response): string =>
  typeof content === 'string' ? content : decodeText(content, charsetOf(headers.get('content-type')))
