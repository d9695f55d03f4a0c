// What all compiled readers and writers have in common. Their issues have the form of zod's.
import type { Issue, Parsed, Run } from '../zod/node.ts'

/** The state of one parse. All its issues are in one list, and each container puts its key before those from inside it. */
export interface Parsing extends Parsed, Pick<Run, 'warn'> {
  limit: number
  /** The headers or cookies that may be left out. */
  supplied?: readonly string[] | undefined
}

// biome-ignore lint/suspicious/noExplicitAny: it is whatever the step before has let through
export type Parse = (value: any, parsing: Parsing) => any

/** A contract's own words for an issue. */
export type Message = string | ((issue: object) => string | { message: string } | null | undefined) | undefined

function usualMessage({ code, expected, minimum, maximum, format }: Issue): string {
  if (code === 'too_small') return `Too small: the limit is ${minimum}`
  if (code === 'too_big') return `Too big: the limit is ${maximum}`
  return expected ? `Invalid input: expected ${expected}` : `Invalid ${format ?? 'input'}`
}

/** Adds an issue, and gives the value back. */
export function fail<T>(input: T, parsing: Parsing, issue: Issue, message?: Message): T {
  const own = typeof message === 'function' ? message({ ...issue, input }) : message
  parsing.issues.push({ ...issue, message: (typeof own === 'string' ? own : own?.message) ?? usualMessage(issue) })
  return input
}

export const wrongType = <T>(input: T, parsing: Parsing, expected: string, message?: Message): T =>
  fail(input, parsing, { code: 'invalid_type', expected }, message)

/** Parses one member of a container. */
export function parseAt(key: PropertyKey, parse: Parse, value: unknown, parsing: Parsing): unknown {
  const { issues } = parsing
  const start = issues.length
  const result = parse(value, parsing)
  for (let index = start; index < issues.length; index++) {
    const issue = issues[index] as Issue
    issues[index] = { ...issue, aborted: false, path: [key, ...(issue.path ?? [])] }
  }
  return result
}

/** Parses a value apart from the rest, to see whether it fits. */
export function attempt(parse: Parse, value: unknown, parsing: Parsing): Parsed {
  const own = { ...parsing, issues: [] }
  own.value = parse(value, own)
  return own
}

export function adopt({ value, issues }: Parsed, parsing: Parsing): unknown {
  for (const issue of issues) parsing.issues.push(issue)
  return value
}

/** Goes on to `next` unless `first` has an issue with more than unknown keys. `aborts` says that no union is to pass that on. */
export const piped =
  (first: Parse, next: Parse, aborts?: boolean): Parse =>
  (given, parsing) => {
    const { issues } = parsing
    const start = issues.length
    const value = first(given, parsing)
    const own = issues.length > start ? issues.slice(start) : undefined
    if (!own || own.every(({ code, path }) => code === 'unrecognized_keys' && (aborts || !path)))
      return next(value, parsing)
    for (const issue of own) issue.aborted ||= aborts
    return value
  }

/** Stands for what a function builds, once and only when it is needed. So a schema can be shared, or contain itself. */
export function shared(build: () => Parse): Parse {
  let parse: Parse | undefined
  return (value, parsing) => {
    parse ??= build()
    return parse(value, parsing)
  }
}

/** User code gets the value alone. */
export const running =
  (code: (value: unknown) => unknown): Parse =>
  (value) =>
    code(value)
