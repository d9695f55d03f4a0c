// What a model gets back. It is plain JSON, and holds no text that the contract does not declare.
import type { AnyFailure } from '@routelock/client'
import type { ValidationIssue } from '@routelock/contracts'
import {
  fromOpenWire,
  fromWire,
  type PreparedRoute,
  parseJson,
  type RouteWire,
  toWire,
  withoutUndeclared,
} from '@routelock/contracts/internal'
import { forStatus, isJsonType, textOf, validationError } from '@routelock/contracts/internal-http'
import type { Withheld } from './input.ts'

/** What `execute` resolves to. A failure that the route declares has its `body` too. */
export type ToolResult =
  | { ok: true; status: number; body?: unknown }
  | { ok: false; status: AnyFailure['status']; message: string; issues: ValidationIssue[]; body?: unknown }

/** A wire whose responses, once they are validated, are the JSON that came. A codec's value may have no JSON of its own. */
export function givingJson(wire: RouteWire, { route, responses }: PreparedRoute): RouteWire {
  async function jsonOf(value: unknown, response: Response, content: Uint8Array | string): Promise<unknown> {
    const declared = forStatus(responses, response.status)?.body
    const type = response.headers.get('content-type')
    const kind = declared?.members?.[declared.keyFor?.(type) ?? ''] ?? declared
    if (!kind || (!content.length && kind.kind !== 'text')) return
    if (kind.anyType && value instanceof Blob)
      throw validationError('body', 'invalid_content_type', 'The body is a file')
    if (!kind.schema || kind.kind === 'text' || (kind.anyType && !isJsonType(type))) return textOf(content, response)
    // A form's fields have their types only after they have been read.
    if (kind.kind !== 'json') return toWire(kind.schema, 'json', declared?.members ? Object(value).data : value)
    return withoutUndeclared(
      kind.schema,
      parseJson(textOf(content, response)),
      route.extensible ? fromOpenWire : fromWire,
    )
  }
  return {
    ...wire,
    readerFor(answer) {
      const reader = wire.readerFor(answer)
      return (
        reader && {
          ...reader,
          async read(response, content, call) {
            const { body, headers } = await reader.read(response, content, call)
            return { body: await jsonOf(body, response, content), headers }
          },
        }
      )
    },
  }
}

const placeOf = ({ in: part, path }: ValidationIssue) => [part, ...path].join('.')

export function invalidInput(issues: ValidationIssue[]): ToolResult {
  const listed = issues.slice(0, 5).map((issue) => `${placeOf(issue)}: ${issue.message}`)
  return { ok: false, status: 'invalid-request', message: `The input is not valid. ${listed.join('; ')}`, issues }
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
      return failed(`${answered}.`, failure.body === undefined ? {} : { body: failure.body })
  }
}
