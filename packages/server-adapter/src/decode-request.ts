import type { ValidationIssue } from '@routelock/contracts'
import {
  type Breach,
  breach,
  decodeText,
  issuesOf,
  nodeOf,
  readFields,
  readHeaders,
  splitUrlEncoded,
} from '@routelock/contracts/internal'
import { bodyBytes } from './body-bytes.ts'
import type { Endpoint } from './endpoint.ts'
import type { Limits } from './limits.ts'
import { isPlainJson, readBody, readJson } from './read-body.ts'
import type { Match } from './router.ts'
import type { Incoming } from './transport.ts'

/** A handler's input. It is a class so that `signal`, which is costly to make, is made only for those who read it. */
export class DecodedRequest {
  params: unknown
  query: unknown
  headers: unknown
  body: unknown
  context: unknown
  readonly #incoming: Incoming

  constructor(incoming: Incoming, context: unknown) {
    this.#incoming = incoming
    this.context = context
  }

  get signal(): AbortSignal {
    return this.#incoming.signal
  }

  get lastEventId(): string | undefined {
    const id = this.#incoming.header('last-event-id')
    if (!id) return undefined
    try {
      // Most runtimes give one byte in each character, and some have decoded the UTF-8 already.
      return /[^\0-\xff]/.test(id)
        ? id
        : decodeText(
            Uint8Array.from(id, (unit) => unit.charCodeAt(0)),
            'utf-8',
            'headers',
            true,
          )
    } catch {
      return id
    }
  }
}

function decodeParam(name: string, encoded: string): string {
  let text = encoded
  try {
    if (encoded.includes('%')) text = decodeURIComponent(encoded)
  } catch {
    throw breach('params', 'The percent-encoding is not valid UTF-8', [name])
  }
  if (text === '' || text === '.' || text === '..') throw breach('params', 'A param cannot be "", "." or ".."', [name])
  return text
}

export function decodeParams({ names, values }: Match<unknown>): Record<string, string | string[]> {
  const params: Record<string, string | string[]> = {}
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string
    const value = values[index] as string | string[]
    params[name] =
      typeof value === 'string' ? decodeParam(name, value) : value.map((segment) => decodeParam(name, segment))
  }
  return params
}

function gather(issues: ValidationIssue[], thrown: unknown): void {
  const found = issuesOf(thrown)
  if (!found) throw thrown
  for (const issue of found) issues.push(issue)
}

/** Validates every part of a request and fills `request` in. A breach lists the issues of all parts. */
export async function decodeRequest(
  { prepared: { route, body }, readers }: Endpoint,
  limits: Limits,
  incoming: Incoming,
  params: object,
  request: DecodedRequest,
): Promise<void> {
  const issues: ValidationIssue[] = []
  // Most schemas are synchronous, and each needless `await` costs a turn of the microtask queue.
  try {
    const parsed = readers.params?.(params)
    request.params = parsed instanceof Promise ? await parsed : parsed
  } catch (thrown) {
    gather(issues, thrown)
  }
  try {
    if (route.query) {
      const fields = splitUrlEncoded(incoming.search, 'query', limits.fields)
      request.query = await readers.query?.(readFields(fields, nodeOf(route.query), 'query', limits.depth))
    }
  } catch (thrown) {
    gather(issues, thrown)
  }
  try {
    if (route.headers) {
      const headers = readHeaders(
        nodeOf(route.headers),
        (name) => incoming.header(name),
        () => incoming.headers(),
      )
      request.headers = await readers.headers?.(headers)
    }
  } catch (thrown) {
    gather(issues, thrown)
  }
  try {
    if (body) {
      const wire = isPlainJson(body, incoming)
        ? readJson(decodeText(await bodyBytes(incoming, limits.body)), limits)
        : await readBody(body, incoming, limits)
      const parsed = readers.body ? readers.body(wire) : wire
      request.body = parsed instanceof Promise ? await parsed : parsed
    }
  } catch (thrown) {
    gather(issues, thrown)
  }
  if (issues.length) throw { '~issues': issues } satisfies Breach
}
