// One call from top to bottom: encode, send, decode.
import type { CallContext, RequestInput, RouteWire, WrittenRequest } from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import { decodeResponse } from '../results/decode-response.ts'
import { createFailure, type Details } from '../results/failure.ts'
import { exchange } from '../wretch/exchange.ts'
import { optionsOf, type WretchInstance } from '../wretch/internals.ts'
import type { AnyResult } from './call.ts'
import { isFrameworkSignal } from './framework-signal.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import { warnOfUnknownOptions } from './unknown-options.ts'
import { isTimeout, Watch } from './watch.ts'

export type PerformOptions = CallOptions & ClientOptions<string>

/** A call under way. */
interface Attempt {
  http: WretchInstance
  wire: RouteWire
  options: PerformOptions
  watch: Watch
  /** For messages: the template, until the params are encoded. */
  path: string
}

const LIMITS = ['maxResponseSize', 'maxIssues'] as const

const fail = ({ wire, path }: Attempt, details: Details) => createFailure(wire.route, path, details)

function unanswered(attempt: Attempt, cause?: unknown): AnyResult {
  return fail(attempt, attempt.watch.stopped ?? { status: isTimeout(cause) ? 'timeout' : 'network', cause })
}

const isOpenStream = ({ streamed, readerFor }: RouteWire, { status, response }: AnyResult) =>
  streamed && typeof status === 'number' && !!readerFor(response as Response)?.body?.streamed

/** Gives the result of a call. It rejects only for a mistake in the definition, or a framework's signal. */
export function perform(
  http: WretchInstance,
  findWire: () => RouteWire,
  input: RequestInput,
  options: PerformOptions,
): Promise<AnyResult> {
  return new Promise((resolve, reject) => {
    const wire = findWire()
    for (const limit of LIMITS)
      if (!((options[limit] ?? 1) >= 1)) throw new RangeError(`${limit} must be a number of at least 1`)
    warnOfUnknownOptions(wire, options, optionsOf(http))
    // A middleware that is waiting to retry does not listen to the signal, so the call does not wait for it.
    const watch: Watch = new Watch(() => settle(unanswered(attempt)))
    const attempt = { http, wire, options, watch, path: wire.template }

    function settle(result: AnyResult): void {
      watch.stopTimer()
      // A stream goes on listening to the signal until it is closed.
      if (!isOpenStream(wire, result)) watch.release()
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

async function encodeAndSend(attempt: Attempt, input: RequestInput): Promise<AnyResult> {
  const { wire, options, watch } = attempt
  try {
    if (wire.load) await wire.load()
  } catch (cause) {
    return unanswered(attempt, cause)
  }
  const request = await wire.writeRequest(input, options)
  attempt.path = request.path
  return watch.stopped ? unanswered(attempt) : await sendAndDecode(attempt, request)
}

async function sendAndDecode(attempt: Attempt, request: WrittenRequest): Promise<AnyResult> {
  const { http, wire, options, watch } = attempt
  const context = contextOf(attempt, request)
  try {
    const decoded = await decodeResponse(wire, await exchange(http, wire, request, options, watch), context, options)
    return decoded.ok ? (decoded as AnyResult) : fail(attempt, decoded)
  } catch (cause) {
    if (isFrameworkSignal(cause)) throw cause
    if (options.skipCache || !watch.failedWithAnother(cause)) return unanswered(attempt, cause)
    return sendAndDecode({ ...attempt, options: { ...options, skipCache: true, skipDedupe: true } }, request)
  }
}

function contextOf(attempt: Attempt, request: WrittenRequest): CallContext {
  const { http, wire, options, watch } = attempt
  const context: CallContext = {
    method: wire.route.method,
    options,
    signal: () => watch.controller.signal,
    close() {
      watch.release()
      watch.controller.abort()
    },
    open: (more) => exchange(http, wire, { ...request, headers: { ...request.headers, ...more } }, options, watch),
    invalid: (issues, response) => fail(attempt, { status: 'invalid-response', body: '', issues, response }),
    refused: (response) =>
      decodeResponse(wire, response, context, options)
        .then((decoded) =>
          decoded.ok ? Promise.reject(new Error('The stream was not resumed')) : fail(attempt, decoded),
        )
        .catch(context.unanswered),
    unanswered: (cause) => unanswered(attempt, cause),
  }
  return context
}
