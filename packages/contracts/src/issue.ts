/** One way in which a value breaks its contract. */
export interface ValidationIssue {
  in: 'params' | 'query' | 'headers' | 'body'
  path: (string | number)[]
  message: string
  /** zod's code, such as `too_small`, or one of Routelock's. Only the 400 of an older server has none. */
  code?: string
  expected?: string
  origin?: string
  /** The bound of a date counts milliseconds, and that of a bigint is text. */
  minimum?: number | string
  maximum?: number | string
  inclusive?: boolean
  exact?: boolean
  divisor?: number | string
  format?: string
  pattern?: string
  prefix?: string
  suffix?: string
  includes?: string
  algorithm?: string
  values?: unknown[]
  discriminator?: string
  options?: unknown[]
  /** What a refinement has given as its `params`. */
  params?: Record<string, unknown>
}

/** These come from the schema. zod's other parameters, such as `keys`, hold what the sender gave. */
const PARAMETER =
  /^(code|expected|origin|m..imum|inclusive|exact|divisor|format|pattern|...?fix|includes|algorithm|values|discriminator|options|params)$/

function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member)))
  } catch {
    return
  }
}

/** An issue of zod's as one that can travel. Its path holds a symbol only if the value did, and none comes off the wire. */
export function issueIn(part: Part, issue: { path?: PropertyKey[]; message: string }): ValidationIssue {
  const parameters = Object.entries(issue)
    .filter(([name]) => PARAMETER.test(name))
    .map(([name, value]) => [name, asJson(value)])
  return {
    in: part,
    path: issue.path ?? [],
    message: issue.message,
    ...Object.fromEntries(parameters.filter(([, value]) => value !== undefined)),
  }
}

/** Whether an issue of a union's member is reported in place of "Invalid input". A mere wrong type is not. */
export const isTelling = ({ code }: { code: string }): boolean =>
  /^(custom|unwritable|invalid_date|too_deep|not_unique|unknown_member)$/.test(code)

/** The `type` of the problem document with which the server refuses invalid input. */
export const INVALID_REQUEST_TYPE = 'urn:routelock:invalid-request'

export type Part = ValidationIssue['in']

/** Thrown inside the packages when a value breaks its contract. It is no `Error`: bad input needs no stack trace. */
export interface ValidationError {
  '~issues': ValidationIssue[]
}

type IssueCode =
  | 'unwritable'
  | 'invalid_type'
  | 'invalid_value'
  | 'invalid_format'
  | 'invalid_content_type'
  | 'invalid_encoding'
  | 'invalid_json'
  | 'invalid_multipart'
  | 'too_large'
  | 'too_deep'

export function validationError(
  part: Part,
  code: IssueCode,
  message: string,
  path: ValidationIssue['path'] = [],
): ValidationError {
  return { '~issues': [{ in: part, path, message, code }] }
}

/** For a valid value that its place cannot hold. */
export const cannotWrite = (part: Part, message: string, path?: ValidationIssue['path']): ValidationError =>
  validationError(part, 'unwritable', message, path)

/** The issues of a caught value, if it is a validation error. */
export function issuesOf(thrown: unknown): ValidationIssue[] | undefined {
  return (thrown as Partial<ValidationError> | undefined)?.['~issues']
}

/** The issues of a caught value. Anything else that a schema's own code has thrown becomes one issue. */
export const issuesIn = (thrown: unknown, part: Part): ValidationIssue[] =>
  issuesOf(thrown) ?? [{ in: part, path: [], message: `${thrown}`, code: 'custom' }]
