import type { Mode } from '../rule.ts'

const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))(?:([Tt ])(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(.*))?$/s
const USUAL_OFFSET = /^(Z|[+-]\d\d:\d\d)$/
const OFFSET = /^(?:Z|([+-]\d\d)(?::?(\d\d))?)$/i
/** The three forms of RFC 9110: `Sun, 06 Nov 1994 08:49:37 GMT`, one with `06-Nov-94`, and that of asctime. */
const HTTP_DATE = /^\w{3,9}, (\d\d)[ -]\w{3}[ -]\d{2,4} [\d:]{8} GMT$|^\w{3} \w{3} ([ \d]\d) [\d:]{8} \d{4}$/

/** `Date` rolls 30 February over into March. */
const isRealDay = (date: Date, day: string | undefined) => date.getUTCDate() === Number(day)

export function readHttpDate(text: string): Date | undefined {
  const [, day, asctimeDay] = HTTP_DATE.exec(text) ?? []
  // asctime names no zone, and means GMT.
  const date = new Date(asctimeDay ? `${text} GMT` : text)
  return isRealDay(date, day ?? asctimeDay) ? date : undefined
}

const HEADERS_WITH_DATES =
  /^(date|expires|last-modified|retry-after|sunset|if-(range|(un)?modified-since)|(accept|memento)-datetime)$/i

export const takesHttpDate = (header: string): boolean => HEADERS_WITH_DATES.test(header)

/** It has whole seconds. A year that it cannot spell is written as anywhere else. */
export function writeHttpDate(date: Date): string {
  const year = date.getUTCFullYear()
  return year >= 100 && year <= 9999 ? date.toUTCString() : date.toISOString()
}

/** A time needs an offset: without one, it would be read in the receiver's zone. */
export function readDate(text: string, { place, exact, httpDate }: Mode): Date | undefined {
  const [, calendarDate, day, separator = 'T', time = '00:00', offset = 'Z'] = ISO_DATE.exec(text) ?? []
  if (!calendarDate) return place === 'headers' && (httpDate || !exact) ? readHttpDate(text) : undefined
  const isUsual = separator === 'T' && USUAL_OFFSET.test(offset)
  const [zone, hours, minutes = '00'] = isUsual || exact ? [] : (OFFSET.exec(offset) ?? [])
  if (!isUsual && !zone) return
  const date = new Date(isUsual ? text : `${calendarDate}T${time}${hours ? `${hours}:${minutes}` : 'Z'}`)
  const exists = !Number.isNaN(date.getTime()) && (Number(day) < 29 || isRealDay(new Date(calendarDate), day))
  return exists ? date : undefined
}

/** Why some text is no date. Text that looks like one counts as a refinement, whose message a union passes on. */
export function dateProblem(text: string): { message: string; code: string; expected: string } {
  const [, calendarDate, , , , offset = 'Z'] = ISO_DATE.exec(text) ?? []
  let message = 'Expected an ISO 8601 date, such as 2027-03-01 or 2027-03-01T09:30:00Z'
  if (!offset) message = 'The time has no offset: add Z, or one such as +02:00'
  else if (/^ \d\d/.test(offset)) message = 'The offset has a space in place of "+": in a URL, write %2B'
  else if (calendarDate && OFFSET.test(offset)) message = 'The month, day, time or offset is out of range'
  return { message, code: calendarDate ? 'invalid_date' : 'invalid_type', expected: 'date' }
}
