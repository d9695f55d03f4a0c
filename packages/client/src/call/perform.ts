// One call from top to bottom: encode, send, decode.
import type { Route } from '@routelock/contracts'
import {
  converter,
  derived,
  forStatus,
  issuesOf,
  type PreparedRoute,
  prepareRoute,
  type Reading,
  writeHeaders,
} from '@routelock/contracts/internal'
import { decodeResponse } from '../results/decode-response.ts'
import { createFailure, type Details } from '../results/failure.ts'
import { exchange } from '../wretch/exchange.ts'
import type { WretchInstance } from '../wretch/internals.ts'
import type { AnyResult } from './call.ts'
import { type EncodedRequest, encodeRequest, type Input } from '../../../contracts/src/caller/write-request.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import { isTimeout, Watch } from './watch.ts'

export type Options = CallOptions & ClientOptions<string>

/** A call under way. */
interface Attempt {
  http: WretchInstance
  prepared: PreparedRoute
  options: Options
  watch: Watch
  /** For messages: the template, until the params are encoded. */
  path: string
}

const LIMITS = ['maxResponseSize', 'maxIssues'] as const

const fail = ({ prepared, path }: Attempt, details: Details) => createFailure(prepared.route, path, details)

function unanswered(attempt: Attempt, cause?: unknown): AnyResult {
  return fail(attempt, attempt.watch.stopped ?? { status: isTimeout(cause) ? 'timeout' : 'network', cause })
}

/** Gives the result of a call. It rejects only for a mistake in the definition. */
export function perform(
  http: WretchInstance,
  route: Route,
  input: Input,
  options: Options,
  name?: string,
): Promise<AnyResult> {
  return new Promise((resolve, reject) => {
    const prepared = prepareRoute(route, name)
    for (const limit of LIMITS)
      if (!((options[limit] ?? 1) >= 1)) throw new RangeError(`${limit} must be a number of at least 1`)
    // A middleware that is waiting to retry does not listen to the signal, so the call does not wait for it.
    const watch: Watch = new Watch(() => settle(unanswered(attempt)))
    const attempt = { http, prepared, options, watch, path: prepared.template.text }

    function settle(result: AnyResult): void {
      watch.stopTimer()
      // A stream goes on listening to the signal until it is closed.
      if (!prepared.streamed || !forStatus(prepared.responses, result.status as number)?.body?.streamed) watch.release()
      watch.result ??= result
      watch.onResult?.(result)
      resolve(result)
    }

    watch.startTimer(options.timeout)
    watch.follow(options.signal)
    encodeAndSend(attempt, input).then(settle, (thrown) => {
      const issues = issuesOf(thrown)
      if (!issues) reject(thrown)
      settle(fail(attempt, { status: 'invalid-request', issues }))
    })
  })
}

async function encodeAndSend(attempt: Attempt, input: Input): Promise<AnyResult> {
  const { prepared, options, watch } = attempt
  const request = await encodeRequest(prepared, input, options)
  attempt.path = request.params
  const asking = prepared.asked?.ask?.(options, input.accept)
  if (asking || options.headers) request.headers = { ...asking, ...writeHeaders(options.headers), ...request.headers }
  return watch.stopped ? unanswered(attempt) : await sendAndDecode(attempt, request)
}

async function sendAndDecode(attempt: Attempt, request: EncodedRequest): Promise<AnyResult> {
  const { http, prepared, options, watch } = attempt
  const reading = readingFor(attempt, request)
  try {
    const decoded = await decodeResponse(
      prepared,
      await exchange(http, prepared, request, options, watch),
      reading,
      options,
    )
    return decoded.ok ? (decoded as AnyResult) : fail(attempt, decoded)
  } catch (cause) {
    if (options.skipCache || !watch.failedWithAnother(cause)) return unanswered(attempt, cause)
    return sendAndDecode({ ...attempt, options: { ...options, skipCache: true, skipDedupe: true } }, request)
  }
}

function readingFor(attempt: Attempt, request: EncodedRequest): Reading {
  const { http, prepared, options, watch } = attempt
  const reading: Reading = {
    fromWire: converter(derived, false, { issueLimit: options.maxIssues }),
    method: prepared.route.method,
    options,
    signal: () => watch.controller.signal,
    close() {
      watch.release()
      watch.controller.abort()
    },
    open: (more) => exchange(http, prepared, { ...request, headers: { ...request.headers, ...more } }, options, watch),
    invalid: (issues, response) => fail(attempt, { status: 'invalid-response', body: '', issues, response }),
    refused: (response) =>
      decodeResponse(prepared, response, reading, options)
        .then((decoded) =>
          decoded.ok ? Promise.reject(new Error('The stream was not resumed')) : fail(attempt, decoded),
        )
        .catch(reading.unanswered),
    unanswered: (cause) => unanswered(attempt, cause),
  }
  return reading
}
