import { decodeResponse } from '@routelock/client/internal'
import type { ValidationIssue } from '@routelock/contracts'
import { type PreparedRoute, type RouteWire, undeclaredKeysIn, wireOf } from '@routelock/contracts/internal'
import { chunksOf, essenceOf, forStatus, issuesOf, matchesType, streamOf } from '@routelock/contracts/internal-http'
import type { Verdict } from '../report/report.ts'
import { pathInWords } from '../text/prose.ts'
import type { Seen } from './correction.ts'
import type { Sent } from './target.ts'

export interface Mismatch {
  verdict: Verdict
  /** Where in the response, such as `200 response body.id`. */
  part: string
  message: string
  seen?: Seen
  /** Set if it is likely a habit of the whole server, so that it is reported once for all routes. */
  isGeneral?: true
}

export interface ProbeResult {
  status: number
  mismatches: Mismatch[]
  /** What was sent, even if it does not match. */
  body?: unknown
}

const UNDECLARED = 'The status is not declared'
const MOST_BYTES = 32 * 1024 * 1024
const MOST_REDIRECTS = 5
/** A stream may never end, so only its start is checked. */
const STREAM = { items: 50, milliseconds: 1000 }

async function* bounded(response: Response): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunksOf(response.body)) {
    size += chunk.length
    if (size > MOST_BYTES) throw new Error('the body is larger than 32 MiB')
    yield chunk
  }
}

const mismatchesOf = (status: number, issues: ValidationIssue[], body?: unknown): Mismatch[] =>
  issues.slice(0, 100).map((issue) => ({
    verdict: 'breaking',
    part: `${status} response ${issue.in}${pathInWords(issue.path)}`,
    message: issue.message,
    seen: { status, issue, body },
  }))

/** Keys that the contract lacks harm no client, so they do not fail the run. */
async function undeclaredKeys(
  { responses }: PreparedRoute,
  { status, headers }: Response,
  sent: unknown,
): Promise<Mismatch[]> {
  const declared = forStatus(responses, status)?.body
  const { schema } = declared?.readerFor?.(headers.get('content-type')) ?? declared ?? {}
  const paths = schema && sent ? await undeclaredKeysIn(schema, sent) : []
  const message = 'The contract lacks this key, so a move to Routelock would strip it'
  return paths.slice(0, 100).map((path) => ({ verdict: 'safe', part: `${status} response body${path}`, message }))
}

/** Sends one request and holds the answer against the contract. It rejects if no whole answer comes. */
export async function probe(
  prepared: PreparedRoute,
  sent: Sent,
  deadline: AbortSignal,
  redirects = 0,
): Promise<ProbeResult> {
  const { method, url, headers, body = null } = sent
  const done = new AbortController()
  const signal = AbortSignal.any([deadline, done.signal])
  try {
    const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' })
    const { status } = response
    const location =
      [301, 302, 303, 307, 308].includes(status) && !prepared.responses[status] && response.headers.get('location')
    if (!location) return await judge(prepared, response, done)

    const next = URL.canParse(location, url) ? new URL(location, url) : undefined
    const stop = (why: string): ProbeResult => ({
      status,
      mismatches: [
        { verdict: 'review', part: `${status} response`, message: `The redirect was not followed, because ${why}` },
      ],
    })
    if (next?.origin !== url.origin) return stop('it leads to another origin')
    if (redirects >= MOST_REDIRECTS) return stop('there are too many in a row')
    const again = status >= 307 || method === 'HEAD' ? sent : { ...sent, method: 'GET', body: undefined }
    return await probe(prepared, { ...again, url: next }, deadline, redirects + 1)
  } finally {
    done.abort()
  }
}

const mismatching = (status: number, message: string, part = '', seen?: Seen): ProbeResult => ({
  status,
  mismatches: [{ verdict: 'breaking', part: `${status} response${part}`, message, ...(seen && { seen }) }],
})

/** JSON lines have several names. */
const hasTypeOf = ({ kind, contentType }: { kind: string; contentType: string }, type: string | null) =>
  matchesType(contentType, type) || (kind === 'ndjson' && matchesType('application/x-ndjson', type))

async function judge(prepared: PreparedRoute, response: Response, done: AbortController): Promise<ProbeResult> {
  const { status } = response
  // A server is held to the schemas as they are written, whatever its clients would put up with.
  const wire = wireOf(prepared.route.extensible ? { ...prepared.route, extensible: false } : prepared.route)
  const declared = wire.readerFor(response)
  const kind = declared?.body
  const type = response.headers.get('content-type')
  const isProblem = status === 400 && essenceOf(type) === 'application/problem+json'
  if (!declared && !isProblem)
    return mismatching(
      status,
      `${UNDECLARED}${status === 404 || status === 405 ? '. The server may lack this route' : ''}`,
      '',
      {
        status,
      },
    )
  const mayBeEmpty = !type && !Number(response.headers.get('content-length')) && kind?.kind === 'json'
  const isFitting = !kind || kind.anyType || isProblem || mayBeEmpty || hasTypeOf(kind, type)
  if (isFitting) return judgeBody(prepared, wire, response, done)

  const message = `Expected ${kind.contentType}, received ${essenceOf(type) || 'none'}`
  const mistyped: Mismatch = {
    verdict: 'breaking',
    part: `${status} response headers.content-type`,
    message,
    isGeneral: true,
  }
  if (kind.kind !== 'json' || type?.includes('event-stream')) return { status, mismatches: [mistyped] }
  // A client reads JSON under any type, so the body is still worth checking, if it is JSON.
  const result = await judgeBody(prepared, wire, response, done)
  const isJson = !result.mismatches.some(({ seen }) => seen?.issue?.code === 'invalid_json')
  return isJson ? { ...result, mismatches: [mistyped, ...result.mismatches] } : { status, mismatches: [mistyped] }
}

async function judgeBody(
  prepared: PreparedRoute,
  wire: RouteWire,
  response: Response,
  done: AbortController,
): Promise<ProbeResult> {
  const { status } = response
  const kind = wire.readerFor(response)?.body
  const limited = response.body && !kind?.streamed ? new Response(streamOf(bounded(response)), response) : response
  const copy = kind?.kind === 'json' ? limited.clone() : undefined
  const decoded = await decodeResponse(wire, limited, {
    method: prepared.route.method,
    options: { reconnect: false },
    signal: () => done.signal,
    close: () => done.abort(),
    open: () => Promise.reject(new Error('A stream is not resumed here')),
    invalid: (issues) => ({ '~issues': issues }),
    refused: async () => new Error('A stream is not resumed here'),
    unanswered: (cause) => cause,
  })
  if (decoded.status === 'undeclared') return mismatching(status, UNDECLARED, '', { status })
  if (decoded.status === 'invalid-request')
    return mismatching(
      status,
      `The server refuses a request that the contract allows, at ${decoded.issues
        ?.slice(0, 3)
        .map((issue) => [issue.in, issue.path].flat().join('.'))
        .join(', ')}`,
    )
  const sent = await copy?.json().catch(() => undefined)
  if (decoded.issues) return { status, mismatches: mismatchesOf(status, decoded.issues, sent), body: sent }
  const body = forStatus(prepared.responses, status)?.body?.members ? Object(decoded.body).data : decoded.body
  if (kind?.kind === 'json') return { status, mismatches: await undeclaredKeys(prepared, response, sent), body }
  if (kind?.kind !== 'sse' && kind?.kind !== 'ndjson') return { status, mismatches: [] }

  const timer = setTimeout(() => done.abort('enough'), STREAM.milliseconds)
  try {
    let count = 0
    for await (const _ of body as AsyncIterable<unknown>) if (++count >= STREAM.items) break
  } catch (thrown) {
    const issues = issuesOf(thrown)
    if (issues) return { status, mismatches: mismatchesOf(status, issues) }
    if (done.signal.reason !== 'enough' && (thrown as Error).name !== 'TimeoutError')
      return mismatching(status, 'The stream failed before its end', ' body')
  } finally {
    clearTimeout(timer)
  }
  return { status, mismatches: [] }
}
