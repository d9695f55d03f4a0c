/** Joins all that can stop a call into one signal, without `AbortSignal.any`, which React Native lacks. */
export class Watch {
  readonly controller: AbortController = new AbortController()
  /** Why the call was stopped, if it was. */
  stopped?: { status: 'timeout' | 'aborted'; cause: unknown }
  /** Whether anything can stop the call. If not, `fetch` is spared the cost of a signal. */
  active = false
  onStop?: () => void
  private timer?: ReturnType<typeof setTimeout>
  private listeners: (() => void)[] = []

  stop(cause: unknown, timedOut?: unknown): void {
    this.stopped ??= { status: timedOut || isTimeout(cause) ? 'timeout' : 'aborted', cause }
    this.controller.abort(cause)
    this.onStop?.()
  }

  follow(signal: AbortSignal | null | undefined, timedOut?: () => unknown): void {
    if (!signal) return
    const stop = () => this.stop(signal.reason, timedOut?.())
    this.active = true
    if (signal.aborted) stop()
    signal.addEventListener('abort', stop)
    this.listeners.push(() => signal.removeEventListener('abort', stop))
  }

  /** Sets the deadline, or clears it. Timers cannot wait longer than 2³¹ ms, and would fire at once. */
  deadline(timeout?: number): void {
    clearTimeout(this.timer)
    if (timeout === undefined || timeout >= 2 ** 31) return
    this.active = true
    this.timer = setTimeout(
      () => this.stop(Object.assign(new Error(`No response in ${timeout} ms`), { name: 'TimeoutError' })),
      timeout,
    )
  }

  release(): void {
    for (const remove of this.listeners) remove()
  }
}

export const isTimeout = (cause: unknown): boolean => (cause as Error | undefined)?.name === 'TimeoutError'
