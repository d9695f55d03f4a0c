import { readHttpDate } from '../wire/text/dates.ts'

/** A timer cannot wait longer than this, and would fire at once. */
export const LONGEST_TIMER = 0x7fffffff

/** The milliseconds that a response asks a client to wait. */
export function retryAfter({ headers }: Response): number {
  const value = headers.get('retry-after') ?? ''
  if (/^\d+$/.test(value)) return Number(value) * 1000
  return Math.max(Number(readHttpDate(value) ?? Date.parse(value)) - Date.now(), 0) || 0
}

/** Doubles with each failure, with jitter so that clients who failed together do not return together. */
export const backOff = (first: number, failures: number, longest: number): number =>
  Math.min(first * 2 ** failures, longest) * (0.5 + Math.random() / 2)

/** Waits, and rejects at once with the signal's reason if it aborts. */
export function sleep(milliseconds: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve, reject) => {
    const finish = () => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', finish)
      if (signal?.aborted) reject(signal.reason)
      else resolve()
    }
    const timer = setTimeout(finish, Math.min(milliseconds, LONGEST_TIMER))
    if (signal?.aborted) finish()
    else signal?.addEventListener('abort', finish)
  })
}

/** The statuses after which the same request may well succeed. */
export const PASSING_TROUBLE: ReadonlySet<number> = /* @__PURE__ */ new Set([429, 502, 503, 504])
