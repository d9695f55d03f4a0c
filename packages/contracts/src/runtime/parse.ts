// What all compiled readers and writers have in common. Their issues have the form of zod's.
import type { Issue, Parsed, Run } from '../zod/node.ts'
import { refusedKeys } from '../zod/run.ts'

/** The state of one parse. All its issues are in one list, and each container puts its key before those from inside it. */
export interface Parsing extends Parsed, Pick<Run, 'warn'> {
  limit: number
  /** The headers or cookies that may be left out. */
  supplied?: readonly string[] | undefined
  /** What each recursive union has made of each object so far. */
  remembered?: Map<Parse, Map<unknown, Parsed>>
}

export interface Parse {
  // biome-ignore lint/suspicious/noExplicitAny: it is whatever the step before has let through
  (value: any, parsing: Parsing): any
  /** Makes a reader again, around narrowed members. A mask does not look inside one that lacks this. */
  narrowed?(by: Narrowing): Parse
}

/** One mask of `narrow`, as it applies to the readers inside another. */
export interface Narrowing {
  /** For a reader of the same value. */
  inside(parse: Parse): Parse
  item(parse: Parse): Parse
  fields<Field extends [key: string, parse: Parse, ...unknown[]]>(fields: Field[]): Field[]
  /** For a member of a tagged union, which keeps its tag. */
  member(parse: Parse, tag: string): Parse
  /** For the members of a union with no tag. */
  rivals(members: Parse[]): Parse[]
}

export const narrowable = (parse: Parse, narrowed: NonNullable<Parse['narrowed']>): Parse =>
  Object.assign(parse, { narrowed })

/** A contract's own words for an issue. */
export type Message = string | ((issue: object) => string | { message: string } | null | undefined) | undefined

function usualMessage({ code, expected, minimum, maximum, format }: Issue): string {
  if (code === 'too_small') return `Too small: the limit is ${minimum}`
  if (code === 'too_big') return `Too big: the limit is ${maximum}`
  return expected ? `Invalid input: expected ${expected}` : `Invalid ${format ?? 'input'}`
}

export const wordsFor = (issue: object, message: Message): string | undefined => {
  const own = typeof message === 'function' ? message(issue) : message
  return typeof own === 'string' ? own : own?.message
}

/** Adds an issue, and gives the value back. */
export function fail<T>(input: T, parsing: Parsing, issue: Issue, message?: Message): T {
  const own = wordsFor({ input, ...issue }, message)
  parsing.issues.push({ input, ...issue, message: own ?? (issue.message || usualMessage(issue)), isUsual: !own })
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

/** The same, but a record's refused keys do not stop it, since the other side of an intersection may yet take them. */
export const whenWritten =
  (writer: Parse, next: Parse): Parse =>
  (given, parsing) => {
    const start = parsing.issues.length
    const wire = writer(given, parsing)
    return parsing.issues.slice(start).every(refusedKeys) ? next(wire, parsing) : wire
  }

/** Stands for what a function builds, once and only when it is needed. So a schema can be shared, or contain itself. */
export function shared(build: () => Parse): Parse {
  let parse: Parse | undefined
  const built = () => (parse ??= build())
  return narrowable(
    (value, parsing) => built()(value, parsing),
    (by) => by.inside(built()),
  )
}
