// Promises that are ready never let the event loop turn. So a stream whose items are ready, and whose reader keeps up,
// has to stop by itself, or no other request is answered.

/** The milliseconds that all streams together may take in one turn of the event loop. */
const BUDGET = 4

/** On Workers the clock stands still while code runs, so steps are counted too. */
const MOST_STEPS = 4096

/** Next.js's edge runtime has a `setImmediate` that throws. It is read once, so that a test's fake timers stop no stream. */
const nextTurn: (task: () => void) => unknown =
  (globalThis.process?.versions?.node && globalThis.setImmediate) || setTimeout

/** The streams that are waiting for their next slice. */
let waiting = 0

/** One stream's share of the event loop. */
export class TimeSlice {
  private end = performance.now() + BUDGET / (waiting + 1)
  private steps = 0

  /** Counts a step, and tells whether the stream has to wait for its next slice first. */
  isOver(): boolean {
    return ++this.steps > MOST_STEPS || performance.now() > this.end
  }

  /** Settles once the event loop has turned. */
  async next(): Promise<void> {
    waiting++
    await new Promise<void>((resolve) => nextTurn(resolve))
    this.end = performance.now() + BUDGET / waiting--
    this.steps = 0
  }
}
