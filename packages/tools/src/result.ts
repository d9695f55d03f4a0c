// What a model gets back. It is plain JSON, and holds no text that the contract does not declare.
import type { AnyFailure } from '@routelock/client'
import type { ValidationIssue } from '@routelock/contracts'
import {
  asReceived,
  inspect,
  jsonOrText,
  type PreparedRoute,
  parseJson,
  type RouteWire,
  toWire,
} from '@routelock/contracts/internal'
import { forStatus, isJsonType, textOf, validationError } from '@routelock/contracts/internal-http'
import type { Credentials } from './credentials.ts'
import type { Withheld } from './input.ts'

/** What an answer holds, if the route declares it. */
interface Content {
  body?: unknown
  headers?: Record<string, string>
}

/** What `execute` resolves to. */
export type ToolResult =
  | ({ ok: true; status: number } & Content)
  | ({ ok: false; status: AnyFailure['status']; message: string; issues: ValidationIssue[] } & Content)

/** A wire whose responses, once they are validated, are the JSON that came. A codec's value may have no JSON of its own. */
export function givingJson(wire: RouteWire, { route, responses }: PreparedRoute, credentials: Credentials): RouteWire {
  /** The declared ones that are no credentials, as text. */
  function headersOf({ status, headers }: Response): Record<string, string> | undefined {
    const schema = forStatus(responses, status)?.headers
    const entries = (schema ? inspect(schema).fields : []).flatMap(([name]) => {
      const isSecret = /^set-cookie$/i.test(name) || credentials.has('headers', name)
      return isSecret || !headers.has(name) ? [] : [[name, headers.get(name)]]
    })
    return entries.length ? Object.fromEntries(entries) : undefined
  }

  async function jsonOf(value: unknown, response: Response, content: Uint8Array | string): Promise<unknown> {
    const declared = forStatus(responses, response.status)?.body
    const type = response.headers.get('content-type')
    const kind = declared?.members?.[declared.keyFor?.(type) ?? ''] ?? declared
    if (!kind || (!content.length && kind.kind !== 'text')) return
    if (kind.anyType && value instanceof Blob)
      throw validationError('body', 'invalid_content_type', 'The body is a file')
    if (!kind.schema || kind.kind === 'text' || (kind.anyType && !isJsonType(type))) return textOf(content, response)
    const data = declared?.members ? Object(value).data : value
    // A form's fields have their types only after they have been read.
    if (kind.kind !== 'json') return toWire(kind.schema, 'json', data)
    if (kind.tolerance) return jsonOrText(textOf(content, response))
    return asReceived(kind.schema, parseJson(textOf(content, response)), data, route.extensible)
  }
  return {
    ...wire,
    readerFor(answer) {
      const reader = wire.readerFor(answer)
      return (
        reader && {
          ...reader,
          async read(response, content, call) {
            const { body } = await reader.read(response, content, call)
            return { body: await jsonOf(body, response, content), headers: headersOf(response) }
          },
        }
      )
    },
  }
}

export const contentOf = ({ body, headers }: { body?: unknown; headers?: unknown }): object => ({
  ...(body !== undefined && { body }),
  ...(headers !== undefined && { headers }),
})

/** zod names the types that JSON lacks. */
const AS_TEXT = new Map([
  ['bigint', 'Invalid input: expected a whole number as text, such as "12"'],
  ['date', 'Invalid input: expected a date and time as text, such as "2027-01-31T09:00:00Z"'],
])

/** An issue of the input as a whole has to name some part, but lies in none. */
const lineFor = ({ in: part, path, code, message }: ValidationIssue) =>
  code === 'unknown_input' ? message : `${[part, ...path].join('.')}: ${message}`

export function invalidInput(given: ValidationIssue[]): ToolResult {
  const issues = given.map((issue) => ({
    ...issue,
    message: AS_TEXT.get(`${issue.expected}`.toLowerCase()) ?? issue.message,
  }))
  const message = `The input is not valid. ${issues.slice(0, 5).map(lineFor).join('; ')}`
  return { ok: false, status: 'invalid-request', message, issues }
}

const UNANSWERED = {
  network: 'The server could not be reached, or its answer was cut. The call may have run.',
  timeout: 'The server did not answer in time. The call may have run.',
  aborted: 'The call was cancelled. It may have run.',
}

/** A cause may quote the URL, and an answer that is not declared may quote anything, so neither is passed on. */
export function failureOf(failure: AnyFailure, isWithheld: Withheld, limit: number): ToolResult {
  const failed = (message: string, more?: object): ToolResult => ({
    ok: false,
    status: failure.status,
    message,
    issues: [],
    ...more,
  })
  const answered = `The server answered with status ${failure.response?.status}`
  switch (failure.status) {
    case 'network':
    case 'timeout':
    case 'aborted':
      return failed(UNANSWERED[failure.status])
    case 'undeclared':
      return failed(`${answered}, which the route does not declare.`)
    case 'invalid-request': {
      // The issue of a credential may list the values that are right.
      const isOpen = ({ in: part, path }: ValidationIssue) =>
        !((part === 'headers' || part === 'query') && isWithheld(part, path?.[0]))
      const issues = failure.issues.filter(isOpen)
      return issues.length
        ? invalidInput(issues)
        : failed('The server refused what the tool itself sends. No other input can help.')
    }
    case 'invalid-response': {
      const size = limit % 2 ** 20 ? `${limit} bytes` : `${limit / 2 ** 20} MiB`
      if (failure.issues.some(({ code }) => code === 'too_large'))
        return failed(`${answered}, but the result is too large: it is more than ${size}. Ask for less.`)
      return failed(`${answered}, but its answer breaks the contract. The call has run.`)
    }
    default:
      return failed(`${answered}.`, contentOf(failure))
  }
}
