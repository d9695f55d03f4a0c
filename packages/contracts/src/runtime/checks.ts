// zod's built-in checks. Each gives the value back.
import { miscountIn, type Problem, repeatsIn } from '../wire/rules/keyword-rules.ts'
import type { Issue } from '../zod/node.ts'
import { fail, type Message, narrowable, type Parse, type Parsing } from './parse.ts'

/** A check of a size runs on whatever has one, even after other issues. */
type CompiledCheck = Parse & { measures?: 'length' | 'size' }

export function checked(parse: Parse, ...checks: CompiledCheck[]): Parse {
  const whole: Parse = (given, parsing) => {
    const { issues } = parsing
    const start = issues.length
    let value = parse(given, parsing)
    for (const check of checks) {
      const own = issues.length > start ? issues.slice(start) : undefined
      const isSkipped = check.measures
        ? value?.[check.measures] === undefined || own?.some((issue) => issue.continue === false)
        : own?.some((issue) => !issue.continue || issue.aborted)
      if (!isSkipped) value = check(value, parsing)
    }
    return value
  }
  // A check on an object or a list may read what a mask leaves out.
  return parse.narrowed ? narrowable(whole, (by) => by.inside(parse)) : whole
}

/** A check with `abort`, after whose issue no other runs. */
export const aborting = (own: CompiledCheck): CompiledCheck =>
  Object.assign((given: unknown, parsing: Parsing) => {
    const start = parsing.issues.length
    const value = own(given, parsing)
    for (const issue of parsing.issues.slice(start)) issue.continue = false
    return value
  }, own)

/** `find` gives the issue of a value, if it has one. Later checks still run. */
const check =
  // biome-ignore lint/suspicious/noExplicitAny: it is of the type that is checked
    (find: (value: any) => Issue | Problem | false, message: Message): CompiledCheck =>
    (value, parsing) => {
      const issue = find(value)
      return issue ? fail(value, parsing, { continue: true, ...issue }, (issue.message as string) ?? message) : value
    }

type Bound = number | bigint

const originOf = (value: unknown) => (value instanceof Date ? 'date' : typeof value)

export const atLeast = (minimum: Bound, inclusive: boolean, message?: Message): CompiledCheck =>
  check(
    (value) =>
      !(inclusive ? value >= minimum : value > minimum) && {
        code: 'too_small',
        origin: originOf(value),
        minimum,
        inclusive,
      },
    message,
  )

export const atMost = (maximum: Bound, inclusive: boolean, message?: Message): CompiledCheck =>
  check(
    (value) =>
      !(inclusive ? value <= maximum : value < maximum) && {
        code: 'too_big',
        origin: originOf(value),
        maximum,
        inclusive,
      },
    message,
  )

export const integer = (format: string, message?: Message): CompiledCheck =>
  check((value: number) => {
    if (!Number.isInteger(value)) return { code: 'invalid_type', expected: 'int', format, continue: false }
    const bound = value > 0 ? { code: 'too_big', maximum: 2 ** 53 - 1 } : { code: 'too_small', minimum: 1 - 2 ** 53 }
    return !Number.isSafeInteger(value) && { ...bound, origin: 'int', inclusive: true }
  }, message)

/** An integer of a given width. One that is not even safe gets only that issue. */
export function sizedInteger(format: string, minimum: number, maximum: number, message?: Message): CompiledCheck {
  const [whole, low, high] = [integer(format, message), atLeast(minimum, true, message), atMost(maximum, true, message)]
  return (value, parsing) => (Number.isSafeInteger(value) ? high(low(value, parsing), parsing) : whole(value, parsing))
}

export const multipleOf = (divisor: number, message?: Message): CompiledCheck =>
  check((value: number) => {
    const ratio = value / divisor
    const isMultiple = Math.abs(ratio - Math.round(ratio)) < 4 * Number.EPSILON * Math.max(Math.abs(ratio), 1)
    return !isMultiple && { code: 'not_multiple_of', origin: 'number', divisor }
  }, message)

function outside(count: number, origin: string, minimum: number, maximum: number, isExact?: boolean): Issue | false {
  const bound = count > maximum ? { code: 'too_big', maximum } : { code: 'too_small', minimum }
  return (
    !(count >= minimum && count <= maximum) && { ...bound, origin, inclusive: true, ...(isExact && { exact: true }) }
  )
}

/** Text is counted in code points, where that could matter. */
export function length(minimum: number, maximum: number, isExact: boolean, message?: Message): CompiledCheck {
  const find = (value: { length: number }) => {
    const isText = typeof value === 'string'
    const isClose = isText && (value.length < minimum * 2 || value.length > maximum)
    const origin = isText ? 'string' : Array.isArray(value) ? 'array' : 'unknown'
    const issue = outside(isClose ? [...value].length : value.length, origin, minimum, maximum, isExact)
    // The items of a list that is too long have not been read, so no later check may look at them.
    return issue && { ...issue, continue: origin !== 'array' || value.length < minimum }
  }
  return Object.assign(check(find, message), { measures: 'length' as const })
}

export function size(minimum: number, maximum: number, isExact: boolean, message?: Message): CompiledCheck {
  const find = (value: Blob) =>
    outside(value.size, value instanceof File ? 'file' : 'unknown', minimum, maximum, isExact)
  return Object.assign(check(find, message), { measures: 'size' as const })
}

export const mimeType = (values: string[], message?: Message): CompiledCheck =>
  check(({ type }: Blob) => !values.includes(type) && { code: 'invalid_value', values }, message)

export const matches = (format: string, pattern: RegExp, message?: Message): CompiledCheck =>
  check(
    (text: string) =>
      text.search(pattern) < 0 && { code: 'invalid_format', origin: 'string', format, pattern: `${pattern}` },
    message,
  )

/** A format whose issue has other parameters than a pattern. */
export const passes = (test: (text: string) => boolean, parameters: object, message?: Message): CompiledCheck =>
  check((text: string) => !test(text) && { code: 'invalid_format', ...parameters }, message)

function isUrl(text: string): boolean {
  try {
    return !!new URL(text)
  } catch {
    return false
  }
}

export const url =
  (message?: Message): CompiledCheck =>
  (text: string, parsing) =>
    isUrl(text.trim())
      ? text.trim().replace(/[\t\n\r]/g, '')
      : fail(text, parsing, { code: 'invalid_format', format: 'url', continue: true }, message)

interface UrlRules {
  hostname?: RegExp
  protocol?: RegExp
  normalize?: boolean
  /** What the text has to start with. `URL` would take `http:host` too. */
  start?: RegExp
}

export const urlWith =
  ({ hostname, protocol, normalize, start }: UrlRules, message?: Message): CompiledCheck =>
  (given: string, parsing) => {
    const text = given.trim()
    const refuse = (more?: object) =>
      fail(given, parsing, { code: 'invalid_format', format: 'url', continue: true, ...more }, message)
    if (start?.test(text) === false || !isUrl(text)) return refuse()
    const parts = new URL(text)
    if (hostname && parts.hostname.search(hostname) < 0) refuse({ pattern: hostname.source })
    if (protocol && parts.protocol.slice(0, -1).search(protocol) < 0) refuse({ pattern: protocol.source })
    return normalize ? parts.href : text.replace(/[\t\n\r]/g, '')
  }

export const uniqueItems = (): CompiledCheck => check(repeatsIn, undefined)

export const propertyCount = (minimum?: number, maximum?: number): CompiledCheck =>
  check((object) => miscountIn(object, minimum, maximum), undefined)
