import { isContainer } from './node.ts'

/** Dates and bigints are strings everywhere. Numbers and booleans are strings where the wire is text. */
export function writeScalar(value: unknown, asText: boolean): unknown {
  if (value instanceof Date) return value.toISOString()
  return typeof value === 'bigint' || (asText && value != null) ? `${value}` : value
}

// A time needs an offset: without one, it would be read in the receiver's zone.
const DATE_PATTERN = /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/
export const BIGINT_PATTERN: RegExp = /^-?\d+$/

function readDate(text: string): Date | undefined {
  const [, date, day] = DATE_PATTERN.exec(text) ?? []
  // `Date` rolls 30 February over into March.
  return date && (Number(day) < 29 || new Date(date).getUTCDate() === Number(day)) ? new Date(text) : undefined
}

/** Each gives `undefined` for text that is not of its type. */
export const scalarReaders: Record<string, (text: string) => unknown> = {
  date: readDate,
  bigint: (text) => (BIGINT_PATTERN.test(text) ? BigInt(text) : undefined),
  number: (text) => (/^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined),
  boolean: (text) => (text === 'true' ? true : text === 'false' ? false : undefined),
}

/** Whether a value that no schema describes comes back the same from JSON. */
export function survivesJson(value: unknown): boolean {
  if (Array.isArray(value)) return [...value].every((item) => item !== undefined && survivesJson(item))
  if (isContainer(value)) return Object.values(value).every(survivesJson)
  return value == null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}
