// `replies: 'observe'`: a reply that departs from its contract is reported, and sent all the same.
import { asGiven, type Convert, despiteMismatches, type Mismatch, toWire } from '@routelock/contracts/internal'

export const OBSERVING =
  "replies: 'observe' is on, so replies are sent with every key that their handlers give them, passwords too. Turn it off once nothing is reported."

/** The most mismatches that are remembered for one route. */
const MOST = 200

const WORDS: Record<string, string> = { undeclared: 'is not declared', missing: 'is missing' }

/** Reports each mismatch of one route once. */
export class MismatchLog {
  private readonly seen = new Set<string>()
  private readonly warn: (warning: string) => void

  constructor(warn: (warning: string) => void) {
    this.warn = warn
  }

  note(status: string | number, { path, kind }: Mismatch): void {
    const place = `responses.${status}${path}`
    if (this.seen.has(place) || this.seen.size >= MOST) return
    this.seen.add(place)
    this.warn(`${place} ${WORDS[kind] ?? `departs from its schema (${kind})`}. The reply was sent as it is.`)
    if (this.seen.size === MOST) this.warn(`its replies depart in ${MOST} places. No more are reported.`)
  }

  converterFor(status: string): Convert {
    const convert: Convert = (schema, place, value, part = 'body') =>
      despiteMismatches(schema, value, {
        convert: toWire,
        place,
        report: ({ path, kind }) => this.note(status, { path: `.${part}${path}`, kind }),
      })
    convert.undeclared = (value) => {
      this.note(status, { path: '.body.event', kind: 'undeclared' })
      return asGiven(value)
    }
    return convert
  }
}
