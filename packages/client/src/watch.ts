/** Joins all that can stop a call into one signal, without `AbortSignal.any`, which React Native lacks. */
export interface Watch {
  controller: AbortController
  /** Why the call was stopped, if it was. */
  stopped?: { status: 'timeout' | 'aborted'; cause: unknown }
  /** Whether anything can stop the call. If not, `fetch` is spared the cost of a signal. */
  active?: boolean | undefined
  stop(cause: unknown, timedOut?: unknown): void
  follow(signal: AbortSignal | null | undefined, timedOut?: () => unknown): void
  /** Lets go of the signals, which may outlive the call by far. */
  release(): void
}

export const isTimeout = (cause: unknown): boolean => (cause as Error | undefined)?.name === 'TimeoutError'

export function createWatch(onStop: () => void): Watch {
  const removals: (() => void)[] = []
  const watch: Watch = {
    controller: new AbortController(),
    stop(cause, timedOut) {
      watch.stopped ??= { status: timedOut || isTimeout(cause) ? 'timeout' : 'aborted', cause }
      watch.controller.abort(cause)
      onStop()
    },
    follow(signal, timedOut) {
      if (!signal) return
      const stop = () => watch.stop(signal.reason, timedOut?.())
      watch.active = true
      if (signal.aborted) stop()
      signal.addEventListener('abort', stop)
      removals.push(() => signal.removeEventListener('abort', stop))
    },
    release() {
      for (const remove of removals) remove()
    },
  }
  return watch
}
