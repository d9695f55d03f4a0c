import { decodeText } from '../wire/charset.ts'

/** A `Content-Disposition` for any name: an ASCII stand-in for old clients, then the name itself (RFC 8187). */
export function writeDisposition(name: string): string {
  const encoded = [...new TextEncoder().encode(name)]
    .map((byte) =>
      /[\w.-]/.test(String.fromCharCode(byte))
        ? String.fromCharCode(byte)
        : `%${byte.toString(16).padStart(2, '0').toUpperCase()}`,
    )
    .join('')
  return `attachment; filename="${name.replace(/[^ -~]|["\\%]/g, '_')}"; filename*=UTF-8''${encoded}`
}

/** The parameters of a `Content-Disposition`, with `name*` forms decoded and stored under `name`. */
export function readDisposition(header: string | null | undefined): Record<string, string | undefined> {
  const plain: Record<string, string> = Object.create(null)
  const extended: Record<string, string> = Object.create(null)
  // Browsers leave a backslash as it is, while other senders use it to escape a quote.
  for (const [, key = '', star, quoted, bare = ''] of (header ?? '').matchAll(
    /;\s*([\w-]+)(\*?)=(?:"(.*?)"(?=\s*(?:;\s*[\w-]+\*?=|;?$))|([^;]*))/g,
  )) {
    const value = quoted?.replaceAll('\\"', '"') ?? bare.trim()
    const [, charset, encoded] = (star && /^([\w-]+)'[^']*'(.*)/.exec(value)) || []
    if (encoded === undefined) plain[key.toLowerCase()] = value
    else {
      const bytes = Uint8Array.from(encoded.match(/%[\da-f]{2}|./gi) ?? [], (unit) =>
        unit.length > 1 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
      )
      extended[key.toLowerCase()] = decodeText(bytes, charset, 'headers', true)
    }
  }
  return { ...plain, ...extended }
}
