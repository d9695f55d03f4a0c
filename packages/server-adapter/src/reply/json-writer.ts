// Writes JSON as UTF-8 straight into one reused buffer. Each function takes the position to write
// at and gives the position after. The bytes are always those of `JSON.stringify`.

const USUAL_SIZE = 64 * 1024
const LARGEST_KEPT = 1024 * 1024
/** The engine's own copy is quicker than a loop from about this length on. */
const LONG_TEXT = 160
/** Past this length, V8 gives a string pages of its own. */
const LONGEST_STRING = 120 * 1024
const DAY = 86_400_000

const encoder = new TextEncoder()
const decoder = new TextDecoder()
let bytes = new Uint8Array(0)
let view = new DataView(bytes.buffer)
let capacity = 0
/** Whether a value beyond ASCII has been written since the last `take`. It affects only speed. */
let beyondAscii = false

function grow(size: number): void {
  const larger = new Uint8Array(Math.max(size * 2, USUAL_SIZE))
  larger.set(bytes)
  bytes = larger
  view = new DataView(larger.buffer)
  capacity = larger.length
}

/** Makes room up to a position, and gives the view to write through. */
export function room(end: number): DataView {
  if (end > capacity) grow(end)
  return view
}

/**
 * The first `length` bytes, as a copy that the next response will not overwrite. The copy is a string where that
 * needs no conversion: the allocator may hand the memory of byte arrays back to the system, and fault it in again.
 */
export function take(length: number): string | Uint8Array {
  const result =
    beyondAscii || length > LONGEST_STRING ? bytes.slice(0, length) : decoder.decode(bytes.subarray(0, length))
  beyondAscii = false
  if (capacity > LARGEST_KEPT) {
    bytes = new Uint8Array(0)
    grow(0)
  }
  return result
}

export function writeAny(value: unknown, at: number): number {
  const text = JSON.stringify(value) ?? 'null'
  room(at + text.length * 3)
  const { written } = encoder.encodeInto(text, bytes.subarray(at))
  beyondAscii ||= written > text.length
  return at + written
}

/** Plain ASCII is checked and copied four characters at a time. */
export function writeString(text: string, at: number): number {
  const { length } = text
  if (length > LONG_TEXT) return writeAny(text, at)
  const out = room(at + length + 6)
  let wide = 0
  let special = 0
  out.setUint8(at, 34)
  for (let index = 0; index < length; index += 4) {
    const a = text.charCodeAt(index)
    const b = index + 1 < length ? text.charCodeAt(index + 1) : 32
    const c = index + 2 < length ? text.charCodeAt(index + 2) : 32
    const d = index + 3 < length ? text.charCodeAt(index + 3) : 32
    const word = a | (b << 8) | (c << 16) | (d << 24)
    wide |= a | b | c | d
    // Each subtraction sets the top bit of a byte that is a control character, a quote or a backslash.
    special |= (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)
    out.setInt32(at + 1 + index, word, true)
  }
  if (wide > 127) return writeWideString(text, at)
  if (special & 0x80808080) return writeAny(text, at)
  out.setUint8(at + 1 + length, 34)
  return at + length + 2
}

function writeWideString(text: string, at: number): number {
  const { length } = text
  room(at + length * 3 + 2)
  beyondAscii = true
  const target = bytes
  let end = at
  target[end++] = 34
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index)
    if (code < 128) {
      if (code < 32 || code === 34 || code === 92) return writeAny(text, at)
      target[end++] = code
    } else if (code < 0x800) {
      target[end++] = 0xc0 | (code >> 6)
      target[end++] = 0x80 | (code & 63)
    } else {
      if ((code & 0xf800) === 0xd800) return writeAny(text, at)
      target[end++] = 0xe0 | (code >> 12)
      target[end++] = 0x80 | ((code >> 6) & 63)
      target[end++] = 0x80 | (code & 63)
    }
  }
  target[end] = 34
  return end + 1
}

function writeDigits(value: number, width: number, at: number): number {
  for (let index = at + width - 1, rest = value; index >= at; index--, rest = (rest / 10) | 0)
    bytes[index] = 48 + (rest % 10)
  return at + width
}

function writeAscii(text: string, at: number): number {
  room(at + text.length)
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index)
  return at + text.length
}

/** Any scalar but a date. A number is finite, or the parse would have refused it. */
export function writeScalar(value: unknown, at: number): number {
  if (typeof value === 'string') return writeString(value, at)
  if (typeof value !== 'number' || value >>> 0 !== value || value >= 1e9) return writeAscii(`${value}`, at)
  let width = 1
  for (let bound = 10; value >= bound; bound *= 10) width++
  room(at + width)
  return writeDigits(value, width, at)
}

/** `toISOString` takes several times as long, which is most of the cost of a list with dates. */
export function writeDate(date: Date | string, at: number): number {
  const time = typeof date === 'string' ? -1 : date.getTime()
  if (time < 0 || time >= 253_402_300_800_000) return writeAny(date, at)
  const days = Math.floor(time / DAY)
  const clock = (time - days * DAY) | 0
  // Counted from 1 March of the year 0, leap days come last in each year and repeat every 400 years.
  const era = ((days + 719_468) / 146_097) | 0
  const dayOfEra = days + 719_468 - era * 146_097
  const yearOfEra =
    ((dayOfEra - ((dayOfEra / 1460) | 0) + ((dayOfEra / 36_524) | 0) - ((dayOfEra / 146_096) | 0)) / 365) | 0
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0))
  const monthFromMarch = ((5 * dayOfYear + 2) / 153) | 0

  const year = era * 400 + yearOfEra + (monthFromMarch > 9 ? 1 : 0)
  const out = room(at + 28)
  out.setUint8(at, 34)
  writePair(out, at + 1, (year / 100) | 0, '0')
  writePair(out, at + 3, year % 100, '-')
  writePair(out, at + 6, ((monthFromMarch + 2) % 12) + 1, '-')
  writePair(out, at + 9, dayOfYear - (((153 * monthFromMarch + 2) / 5) | 0) + 1, 'T')
  writePair(out, at + 12, (clock / 3_600_000) | 0, ':')
  writePair(out, at + 15, ((clock / 60_000) | 0) % 60, ':')
  writePair(out, at + 18, ((clock / 1000) | 0) % 60, '.')
  writePair(out, at + 21, ((clock % 1000) / 10) | 0, '0')
  out.setUint8(at + 23, 48 + (clock % 10))
  out.setUint8(at + 24, 90)
  out.setUint8(at + 25, 34)
  return at + 26
}

/** Two digits and the character after them, in one store. Its fourth byte is left for the next to overwrite. */
function writePair(out: DataView, at: number, value: number, after: string): void {
  out.setInt32(at, 0x3030 | ((value / 10) | 0) | ((value % 10) << 8) | (after.charCodeAt(0) << 16), true)
}
