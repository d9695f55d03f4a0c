// Readers and writers that stand around one other.
import { attempt, type Message, narrowable, type Parse, piped, wrongType } from './parse.ts'

/** A mask looks through a wrapper. */
export const wrapping = (inner: Parse, around: (inner: Parse) => Parse): Parse =>
  narrowable(around(inner), (by) => wrapping(by.inside(inner), around))

export const optional = (inner: Parse): Parse =>
  wrapping(inner, (parse) => (value, parsing) => (value === undefined ? value : parse(value, parsing)))

export const nullable = (inner: Parse): Parse =>
  wrapping(inner, (parse) => (value, parsing) => (value === null ? value : parse(value, parsing)))

export const required = (inner: Parse, message?: Message): Parse =>
  wrapping(inner, (parse) => (given, parsing) => {
    const known = parsing.issues.length
    const value = parse(given, parsing)
    return value === undefined && parsing.issues.length === known
      ? wrongType(value, parsing, 'nonoptional', message)
      : value
  })

export const withDefault = (inner: Parse, give: () => unknown): Parse =>
  wrapping(inner, (parse) => (given, parsing) => {
    const value = given === undefined ? given : parse(given, parsing)
    return value === undefined ? give() : value
  })

export const withPrefault = (inner: Parse, give: () => unknown): Parse =>
  wrapping(inner, (parse) => (value, parsing) => parse(value === undefined ? give() : value, parsing))

export const caught = (inner: Parse, give: () => unknown): Parse =>
  wrapping(inner, (parse) => (given, parsing) => {
    const { value, issues } = attempt(parse, given, parsing)
    return issues.length ? give() : value
  })

/** An `optional` around a default. It gives that default, unless its own schema refuses it. */
export const optionalDefault = (inner: Parse): Parse =>
  wrapping(inner, (parse) => {
    const filling = caught(parse, () => undefined)
    return (value, parsing) => (value === undefined ? filling : parse)(value, parsing)
  })

export const frozen = (inner: Parse): Parse => wrapping(inner, (parse) => piped(parse, Object.freeze))
