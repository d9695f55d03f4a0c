import { copyData } from '../plain-data.ts'
import { type Mode, unwritable } from '../wire/rule.ts'
import { dateProblem, readDate, writeHttpDate } from '../wire/text/dates.ts'
import {
  listedReader,
  readBigint,
  readBoolean,
  readNumber,
  readsAsText,
  writeListed,
  writeScalar,
} from '../wire/text/spelling.ts'
import { fail, type Message, type Parse, piped, wrongType } from './parse.ts'

const ofType =
  (expected: string, fits: (value: unknown) => unknown, message: Message): Parse =>
  (value, parsing) =>
    fits(value) ? value : wrongType(value, parsing, expected, message)

export const string = (message?: Message): Parse => ofType('string', (value) => typeof value === 'string', message)
export const number = (message?: Message): Parse => ofType('number', Number.isFinite, message)
export const boolean = (message?: Message): Parse => ofType('boolean', (value) => typeof value === 'boolean', message)
export const bigint = (message?: Message): Parse => ofType('bigint', (value) => typeof value === 'bigint', message)
export const date = (message?: Message): Parse =>
  ofType('date', (value) => value instanceof Date && !Number.isNaN(+value), message)
export const file = (message?: Message): Parse => ofType('file', (value) => value instanceof File, message)
export const onlyNull = (message?: Message): Parse => ofType('null', (value) => value === null, message)
export const never = (message?: Message): Parse => ofType('never', () => false, message)
export const nothing = (expected: string, message?: Message): Parse =>
  ofType(expected, (value) => value === undefined, message)
export const anything = (): Parse => (value) => value

/** The objects that are read from text have no prototype, so users get copies. */
export const copying = (): Parse => copyData

export const instanceOf = (Class: abstract new () => unknown, message?: Message): Parse =>
  ofType(Class.name, (value) => value instanceof Class, message)

export const template = (pattern: RegExp, format: string, message?: Message): Parse =>
  piped(string(message), (text, parsing) =>
    pattern.test(text)
      ? text
      : fail(text, parsing, { code: 'invalid_format', format, pattern: pattern.source }, message),
  )

/** Decodes a `z.stringbool`. */
export const booleanFromWord =
  (truthy: string[], falsy: string[], isCaseSensitive: boolean, message?: Message): Parse =>
  (text: string, parsing) => {
    const word = isCaseSensitive ? text : text.toLowerCase()
    if (truthy.includes(word) || falsy.includes(word)) return truthy.includes(word)
    const values = [...new Set([...truthy, ...falsy])]
    return fail(text, parsing, { code: 'invalid_value', expected: 'stringbool', values, continue: false }, message)
  }

export function oneOf(values: unknown[], message?: Message): Parse {
  const known = new Set(values)
  return (value, parsing) =>
    known.has(value) ? value : fail(value, parsing, { code: 'invalid_value', values }, message)
}

/** A value that cannot be coerced is left for its type to refuse. */
export const coerced =
  (coerce: (value: unknown) => unknown, parse: Parse): Parse =>
  (given, parsing) => {
    let value = given
    try {
      value = coerce(given)
    } catch {}
    return parse(value, parsing)
  }

const fromText =
  (read: (text: string) => unknown, parse: Parse): Parse =>
  (value, parsing) =>
    parse(typeof value === 'string' ? (read(value) ?? value) : value, parsing)

export const numberFromText = (parse: Parse): Parse => fromText(readNumber, parse)
export const bigintFromText = (parse: Parse): Parse => fromText(readBigint, parse)
export const booleanFromText = (parse: Parse, mode: Mode): Parse => fromText((text) => readBoolean(text, mode), parse)

/** `explains` says that text which is no date gets a reason of its own. */
export const dateFromText =
  (parse: Parse, mode: Mode, explains: boolean): Parse =>
  (value, parsing) => {
    const read = typeof value === 'string' ? readDate(value, mode) : value
    if (read !== undefined || typeof value !== 'string' || !explains)
      return parse(read === undefined ? value : read, parsing)
    return fail(value, parsing, dateProblem(value))
  }

export const asText = (parse: Parse): Parse => piped(parse, writeScalar)
export const asHttpDate = (parse: Parse): Parse => piped(parse, writeHttpDate)

export const coercedInText =
  (coercing: Parse, reading: Parse, isBoolean: boolean): Parse =>
  (value, parsing) =>
    (readsAsText(value, isBoolean) ? reading : coercing)(value, parsing)

export function listedFromText(values: unknown[], parse: Parse, mode: Mode): Parse {
  const read = listedReader(values, mode)
  return (wire, parsing) => parse(read(wire), parsing)
}

export function listedAsText(values: unknown[], parse: Parse, mode: Mode): Parse {
  const read = listedReader(values, mode)
  return piped(parse, (value, parsing) => {
    const wire = writeListed(value, mode)
    if (!mode.draft && read(wire) !== value) unwritable(parsing)
    return wire
  })
}
