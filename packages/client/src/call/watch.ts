import { LONGEST_TIMER } from '@routelock/contracts/internal-http'
import type { AnyResult } from './call.ts'

export const WATCH: unique symbol = Symbol.for('routelock.watch')

/** For a middleware, the call that a request belongs to. */
export const watchOf = (options: object): Watch | undefined => (options as { [WATCH]?: Watch })[WATCH]

export const isTimeout = (cause: unknown): boolean => (cause as Error | undefined)?.name === 'TimeoutError'

/** The reasons for which calls have been stopped. */
const reasons = new WeakSet<object>()

/** Joins all that can stop a call into one signal, without `AbortSignal.any`, which React Native lacks. */
export class Watch {
  /** Why the call was stopped, if it was. */
  stopped: { status: 'timeout' | 'aborted'; cause: unknown } | undefined
  /** Whether anything can stop the call. If not, `fetch` is spared the cost of a signal. */
  active = false
  private readonly onStop: () => void
  /** The call's result, once it has one, and who else is waiting for it. */
  result: AnyResult | undefined
  onResult: ((result: AnyResult) => void) | undefined
  /** Whether a middleware has answered without sending, as a cache does with the outcome of another call. */
  isShared = false
  /** Rejects if a response's body, which the call would read whole, does not arrive. */
  awaitBody: ((response: Response) => Promise<void>) | undefined
  /** When the call times out, as a value of `Date.now()`. */
  deadline: number | undefined
  private own: AbortController | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  private readonly removals: (() => void)[] = []

  constructor(onStop: () => void) {
    this.onStop = onStop
  }

  get controller(): AbortController {
    this.own ??= new AbortController()
    return this.own
  }

  private stop(cause: unknown, timedOut: unknown): void {
    this.stopped ??= { status: timedOut || isTimeout(cause) ? 'timeout' : 'aborted', cause }
    reasons.add(Object(cause))
    this.controller.abort(cause)
    this.onStop()
  }

  /** Whether the call has failed only because it shared the request of one that was stopped. */
  failedWithAnother(cause: unknown): boolean {
    const isStop = Object(cause) !== cause || reasons.has(cause as object) || (cause as Error).name === 'AbortError'
    return this.isShared && !this.stopped && (isStop || isTimeout(cause))
  }

  startTimer(milliseconds = Infinity): void {
    if (!(milliseconds <= LONGEST_TIMER)) return
    this.active = true
    this.deadline = Date.now() + milliseconds
    this.timer = setTimeout(() => this.stop(new Error(`No response in ${milliseconds} ms`), true), milliseconds)
  }

  stopTimer(): void {
    clearTimeout(this.timer)
  }

  follow(signal: AbortSignal | null | undefined, timedOut?: () => unknown): void {
    if (!signal) return
    const stop = () => this.stop(signal.reason, timedOut?.())
    this.active = true
    if (signal.aborted) stop()
    signal.addEventListener('abort', stop)
    this.removals.push(() => signal.removeEventListener('abort', stop))
  }

  /** Lets go of the signals, which may outlive the call by far. */
  release(): void {
    for (const remove of this.removals) remove()
  }
}
