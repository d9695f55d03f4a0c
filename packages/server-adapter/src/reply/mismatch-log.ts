// `replies: 'strip'` and `'observe'`: a reply that does not match its contract is reported, and sent all the same.
import type { Schema } from '@routelock/contracts'
import { type Convert, despiteMismatches, type Mismatch, type Place } from '@routelock/contracts/internal'

export const OBSERVING =
  "replies: 'observe' is on, so replies are sent with every key that their handlers give them, passwords too. If your server has stripped any so far, use 'strip'."

/** The most mismatches that are remembered for one route. */
const MOST = 200

const WORDS: Record<string, string> = {
  undeclared: 'is not declared',
  missing: 'is missing',
  changed: "would be written otherwise under 'enforce', which coerces values and calls no toJSON",
}

/** Reports each mismatch of one route once. */
export class MismatchLog {
  /** Whether undeclared keys are left out. */
  readonly strips: boolean
  private readonly isOpen: boolean | undefined
  private readonly seen = new Set<string>()
  private readonly warn: (warning: string) => void

  constructor(strips: boolean, warn: (warning: string) => void, isOpen?: boolean) {
    this.isOpen = isOpen
    this.strips = strips
    this.warn = warn
  }

  note(status: string | number, { path, kind }: Mismatch): void {
    const place = `responses.${status}${path}`
    if (this.seen.has(place) || this.seen.size >= MOST) return
    this.seen.add(place)
    const isStripped = this.strips && (path !== '' || kind !== 'undeclared')
    const outcome = `The reply was sent as it is${isStripped ? ', less any undeclared keys' : ''}.`
    this.warn(`${place} ${WORDS[kind] ?? `does not match its schema (${kind})`}. ${outcome}`)
    if (this.seen.size === MOST) this.warn(`its replies have mismatches in ${MOST} places. No more are reported.`)
  }

  /** Gives the wire form of one part of a reply. Its mismatches are noted only if it can be sent. */
  async write(
    status: string | number,
    schema: Schema | undefined,
    place: Place,
    value: unknown,
    part = 'body',
  ): Promise<unknown> {
    const found = new Map<string, string>()
    const report = ({ path, kind }: Mismatch) => found.has(path) || found.set(path, kind)
    const wire = await despiteMismatches(schema, place, value, { strips: this.strips, isOpen: this.isOpen, report })
    for (const [path, kind] of found) this.note(status, { path: `.${part}${path}`, kind })
    return wire
  }

  converterFor(status: string): Convert {
    const convert: Convert = (schema, place, value, part) => this.write(status, schema, place, value, part)
    convert.undeclared = (value) => {
      this.note(status, { path: '.body.event', kind: 'undeclared' })
      return this.write(status, undefined, 'json', value)
    }
    return convert
  }
}
