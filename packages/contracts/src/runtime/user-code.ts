// Runs the functions that were copied from a contract, and gives each what zod would.
import { copyData } from '../plain-data.ts'
import type { Place } from '../wire/rule.ts'
import { asArriving } from '../wire/rules/arriving.ts'
import type { Issue } from '../zod/node.ts'
import {
  adopt,
  attempt,
  fail,
  type Message,
  narrowable,
  type Parse,
  type Parsing,
  whenWritten,
  wordsFor,
} from './parse.ts'

/** The compiler leaves a function that looks asynchronous to the original. No promise may pass for the value of another. */
function atOnce<T>(result: T): T {
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new TypeError('A function of this compiled route has returned a promise. Declare it async.')
}

/** User code gets the value alone. */
export const running =
  (code: (value: unknown) => unknown): Parse =>
  (value) =>
    atOnce(code(value))

/** `issue` has the refinement's `path` and `params`. */
export const refined =
  (test: (value: unknown) => unknown, issue?: object, message?: Message): Parse =>
  (value, parsing) =>
    atOnce(test(value)) ? value : fail(value, parsing, { code: 'custom', continue: true, ...issue }, message)

interface Context {
  value: unknown
  issues: Issue[]
  addIssue(issue: string | Partial<Issue>): void
}

/** `usual` is what `addIssue` adds to an issue. */
function contextFor(value: unknown, usual?: object): Context {
  const context: Context = {
    value,
    issues: [],
    addIssue: (issue) =>
      context.issues.push(
        typeof issue === 'string'
          ? { code: 'custom', message: issue }
          : { code: 'custom', ...usual, ...issue, ...(!!issue.fatal && { continue: false }) },
      ),
  }
  return context
}

function report({ value, issues }: Context, parsing: Parsing, message: Message): void {
  for (const issue of issues) fail(value, parsing, issue, (issue.message as string | undefined) || message)
}

/** A `superRefine`, which may replace the value. */
export const refinedInContext =
  (code: (value: unknown, context: Context) => unknown, message?: Message): Parse =>
  (value, parsing) => {
    const context = contextFor(value, { continue: true })
    atOnce(code(value, context))
    report(context, parsing, message)
    return context.value
  }

/** A function that was given to `check`. */
export const checkedInContext = (code: (context: Context) => unknown, message?: Message): Parse =>
  refinedInContext((_, context) => code(context), message)

/** A transform or a codec's function that may report issues. */
export const runningInContext =
  (code: (value: unknown, context: Context) => unknown): Parse =>
  (value, parsing) => {
    const context = contextFor(value)
    const result = atOnce(code(value, context))
    report(context, parsing, undefined)
    return result
  }

/** Refuses what `writer` writes if the receiver would. Its code gets a copy, since the wire form is about to be sent. */
export const readBack = (writer: Parse, reader: Parse, place: Place): Parse =>
  whenWritten(writer, (written, parsing) => {
    const wire = asArriving(written, { place })
    return adopt({ value: wire, issues: attempt(reader, copyData(wire), parsing).issues }, parsing)
  })

/** A rule across headers or cookies is left to the receiver if some of them are added later. */
export const unlessSupplied =
  (whole: Parse, fields: Parse): Parse =>
  (value, parsing) =>
    (parsing.supplied ? fields : whole)(value, parsing)

/** Gives the issues that have no words of their own those of `z.config`. */
export const configured = (parse: Parse, customError: Message): Parse =>
  narrowable(
    (given, parsing) => {
      const value = parse(given, parsing)
      for (const issue of parsing.issues) {
        const asZods = issue.code === 'invalid_date' ? { ...issue, code: 'invalid_type' } : issue
        if (issue.isUsual) issue.message = wordsFor({ ...asZods, message: undefined }, customError) ?? issue.message
      }
      return value
    },
    (by) => configured(by.inside(parse), customError),
  )

/** Asks each message in turn, as zod asks a check and then its schema. */
export const firstMessage =
  (first: Message, second: Message): Message =>
  (issue) =>
    wordsFor(issue, first) ?? wordsFor(issue, second)
