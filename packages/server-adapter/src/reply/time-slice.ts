// Promises that are ready never let the event loop turn. So a stream whose items are ready, and whose reader keeps up,
// has to stop by itself, or no other request is answered.

/** The milliseconds that all streams together may take in one turn of the event loop. */
const BUDGET = 4

/** On Workers the clock stands still while code runs, so steps are counted too. */
const MOST_STEPS = 4096

/** Reading the clock costs a tenth of a small item. So it is read less often while steps take under `QUICK` ms. */
const QUICK = 0.02
const LONGEST_STRIDE = 8

/** Next.js's edge runtime has a `setImmediate` that throws. It is read once, so that a test's fake timers stop no stream. */
const nextTurn: (task: () => void) => unknown =
  (globalThis.process?.versions?.node && globalThis.setImmediate) || setTimeout

/** The streams that are waiting for their next slice. */
let waiting = 0

/** One stream's share of the event loop. */
export class TimeSlice {
  private lastRead = performance.now()
  private end = this.lastRead + BUDGET / (waiting + 1)
  private steps = 0
  /** The steps from the last reading of the clock to the next, and how many of them are left. */
  private stride = 1
  private left = 1

  /** Counts a step, and tells whether the stream has to wait for its next slice first. */
  isOver(): boolean {
    if (--this.left > 0) return false
    const now = performance.now()
    this.steps += this.stride
    this.stride = now - this.lastRead < QUICK * this.stride ? Math.min(2 * this.stride, LONGEST_STRIDE) : 1
    this.left = this.stride
    this.lastRead = now
    return now > this.end || this.steps > MOST_STEPS
  }

  /** Settles once the event loop has turned. */
  async next(): Promise<void> {
    waiting++
    await new Promise<void>((resolve) => nextTurn(resolve))
    this.lastRead = performance.now()
    this.end = this.lastRead + BUDGET / waiting--
    this.steps = 0
  }
}
