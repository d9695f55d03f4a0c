import { backOff, isStream, PASSING_TROUBLE, retryAfter, sleep } from '@routelock/contracts/internal-http'
import { isFrameworkSignal } from '../call/framework-signal.ts'
import type { Middleware } from '../call/options.ts'
import { watchOf } from '../call/watch.ts'

export interface RetryOptions {
  /** Tries in all, the first included. The default is 3. */
  attempts?: number
  /** The first wait in milliseconds. It doubles each time, less up to half for jitter. The default is 250. */
  delay?: number
  /** The longest wait. A `Retry-After` beyond it, or beyond the call's `timeout`, ends the retries. The default is 30 seconds. */
  maxDelay?: number
  /** The header that makes any method safe to repeat. The default is `idempotency-key`. */
  idempotencyHeader?: string
}

const IDEMPOTENT = /^(GET|HEAD|OPTIONS|PUT|DELETE)$/i

/**
 * A wretch middleware that repeats a request only when that is safe and may help: an idempotent
 * method or an idempotency key, after a network error, a body that is cut, 429, 502, 503 or 504.
 * @example const http = wretch(baseUrl).middlewares([safeRetry({ attempts: 4 })])
 */
export function safeRetry({
  attempts = 3,
  delay = 250,
  maxDelay = 30_000,
  idempotencyHeader = 'idempotency-key',
}: RetryOptions = {}): Middleware {
  return (next) => async (url, options) => {
    const { method = 'GET', body, signal } = options
    const safe = IDEMPOTENT.test(method) || !!new Headers(options.headers).get(idempotencyHeader)
    // A stream can be sent only once.
    const repeatable = safe && !(isStream(body) || Symbol.asyncIterator in Object(body))
    // To wait past the call's timeout would hide the last answer behind a 'timeout'.
    const mayWait = (wait: number) => wait <= maxDelay && Date.now() + wait < (watchOf(options)?.deadline ?? Infinity)
    for (let failures = 0; ; failures++) {
      const isLast = !repeatable || failures + 1 >= attempts
      let wait = backOff(delay, failures, maxDelay)
      try {
        const response = await next(url, options)
        if (isLast) return response
        if (!PASSING_TROUBLE.has(response.status)) {
          await watchOf(options)?.awaitBody?.(response)
          return response
        }
        wait = Math.max(wait, retryAfter(response))
        if (!mayWait(wait)) return response
        response.body?.cancel().catch(() => {})
      } catch (error) {
        if (isLast || !mayWait(wait) || signal?.aborted || isFrameworkSignal(error)) throw error
      }
      await sleep(wait, signal)
    }
  }
}
