import { decodeText } from '../wire/http/charset.ts'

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

/** An RFC 8187 value, such as `UTF-8''a%20b`. */
function readExtended(value: string): string | undefined {
  const [, charset, encoded] = /^([\w-]+)'[^']*'(.*)/s.exec(value) ?? []
  if (encoded === undefined) return
  const bytes = Uint8Array.from(encoded.match(/%[\da-f]{2}|./gis) ?? [], (unit) =>
    unit.length > 1 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  )
  return decodeText(bytes, charset, 'headers', true)
}

/**
 * Browsers leave a backslash as it is, while other senders use it to escape a quote. So a value is
 * closed by the first quote that the end or another parameter follows, whatever comes before it.
 */
function* parametersOf(header: string): Generator<[name: string, value: string]> {
  const opening = /;\s*([\w-]+\*?)=/g
  const closing = /"(?=\s*(?:;\s*[\w-]+\*?=|;?$))/g
  // Once no closing quote is left, looking again for each parameter would take quadratic time.
  let mayClose = true
  for (let found = opening.exec(header); found; found = opening.exec(header)) {
    const start = opening.lastIndex
    const name = (found[1] as string).toLowerCase()
    closing.lastIndex = start + 1
    if (header[start] === '"') mayClose &&= closing.test(header)
    if (header[start] === '"' && mayClose) {
      opening.lastIndex = closing.lastIndex
      yield [name, header.slice(start + 1, closing.lastIndex - 1).replaceAll('\\"', '"')]
    } else {
      const end = header.indexOf(';', start)
      yield [name, header.slice(start, end < 0 ? undefined : end).trim()]
    }
  }
}

/** The field name and file name in a `Content-Disposition`. A `name*` form outranks the plain one. */
export function readDisposition(header: string | null | undefined): Record<'name' | 'filename', string | undefined> {
  const parameters = new Map(parametersOf(header ?? ''))
  function read(name: string): string | undefined {
    const extended = parameters.get(`${name}*`)
    return (extended && readExtended(extended)) ?? parameters.get(name) ?? extended
  }
  return { name: read('name'), filename: read('filename') }
}
