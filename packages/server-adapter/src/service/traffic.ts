// The requests that a service has under way, so that a deploy can wait for them.
import { isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import type { Incoming } from '../request/incoming.ts'

/** What is needed here of a visit. */
interface Visitor {
  readonly request: Incoming
  /** `isClosing` is set on the copy of a runtime that one app has, when that app closes. */
  readonly runtime: { readonly isClosing?: boolean }
}

/** A generator that waits for something and ignores its signal never gets to its `finally`. */
const LONGEST_CLEAN_UP = 500

function cleanedUp(closed: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_CLEAN_UP)
    closed.then(resolve).finally(() => clearTimeout(timer))
  })
}

export class Traffic {
  /** A count, since a map that every request enters keeps the garbage collector busy. */
  private open = 0
  /** The answers that are streams being sent. */
  private readonly streams = new Map<Visitor, Outgoing>()
  /** How many answers have been given while draining, and have not left the process yet. */
  private unsent = 0
  private isDraining = false
  private readonly waiting: (() => void)[] = []

  enter(): void {
    this.open++
  }

  answer(visitor: Visitor, outgoing: Outgoing): void {
    if (this.isLeaving(visitor)) dismiss(visitor, outgoing)
    if (!isBodyStream(outgoing.body)) this.leave(visitor)
    else {
      this.streams.set(visitor, outgoing)
      const leave = () => this.streams.delete(visitor) && this.leave(visitor)
      outgoing.body.whenReleased((closed) => {
        if (this.isDraining) cleanedUp(closed).then(leave)
        else leave()
      })
    }
  }

  /** Cuts the streams of every app that is closing, and waits for their clean-up. */
  async dismissLeaving(): Promise<void> {
    const cleanUps: Promise<void>[] = []
    for (const [visitor, outgoing] of [...this.streams]) {
      if (!this.isLeaving(visitor)) continue
      if (isBodyStream(outgoing.body)) outgoing.body.whenReleased((closed) => cleanUps.push(cleanedUp(closed)))
      dismiss(visitor, outgoing)
    }
    await Promise.all(cleanUps)
  }

  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.isDraining = true
      this.waiting.push(resolve)
      this.dismissLeaving()
      this.settle()
    })
  }

  private isLeaving({ runtime }: Visitor): boolean {
    return this.isDraining || !!runtime.isClosing
  }

  private leave(visitor: Visitor): void {
    this.open--
    if (!this.isDraining) return
    this.unsent++
    // An adapter that cannot see its connection has handed the answer on by the next turn of the event loop.
    const sent = () => {
      this.unsent--
      this.settle()
    }
    if (visitor.request.whenSent) visitor.request.whenSent(sent)
    else setTimeout(sent)
  }

  private settle(): void {
    if (!this.open && !this.unsent) for (const resolve of this.waiting.splice(0)) resolve()
  }
}

/** Makes an answer the last on its connection. A stream is cut, unless its stated size shows that it will end. */
function dismiss({ request }: Visitor, { headers, body }: Outgoing): void {
  if (isBodyStream(body) && headers['content-length'] === undefined) request.abort()
  else request.hangUp()
}
