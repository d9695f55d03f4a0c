// What a route's declared response headers mean for headers that come from elsewhere: from guards, or beside the schema.
import type { Schema } from '@routelock/contracts'
import {
  currentForm,
  type HeaderValues,
  headersAt,
  headersMadeOf,
  inspect,
  type PreparedRoute,
  readAsSent,
} from '@routelock/contracts/internal'
import { byStatus, forStatus, type MaybePromise, promised } from '@routelock/contracts/internal-http'
import type { Reply } from './outgoing.ts'

interface Declared {
  status: string
  fields: Map<string, Schema>
  stripsOthers: boolean
}

/** A gateway may pass on any number of names. */
const MOST_WARNINGS = 20

/** Guards and handlers are today's at every date, so these are today's schemas. */
export class DeclaredHeaders {
  private readonly responses = byStatus<Declared>()
  private readonly prepared: PreparedRoute
  private readonly warned = new Set<string>()
  private readonly warn: (warning: string) => void

  constructor(prepared: PreparedRoute, strips: boolean, warn: (warning: string) => void) {
    this.prepared = prepared
    this.warn = warn
    for (const [status, { headers }] of Object.entries(currentForm(prepared).responses)) {
      const { fields, takesAnyKey } = headers ? inspect(headers) : { fields: [], takesAnyKey: true }
      this.responses[status] = { status, fields: new Map(fields as never), stripsOthers: strips && !takesAnyKey }
    }
  }

  /**
   * Gives a reply the declared headers that guards have supplied and it lacks, so that they are validated with it.
   * It adds their keys to `borrowed`.
   */
  complete(reply: Reply, supplied: HeaderValues | undefined, borrowed: Set<string>): MaybePromise<Reply> {
    const declared = forStatus(this.responses, reply?.status)
    if (!declared) return reply
    const own: Record<string, unknown> = Object(reply.headers)
    if (declared.stripsOthers) this.warnOfStripped(own, declared)
    if (!supplied || !declared.fields.size) return reply
    const lacking = [...declared.fields].flatMap(([key, field]) => {
      const text = supplied[key.toLowerCase()]
      // Cookies add up, so they would be sent twice.
      if (text === undefined || own[key] !== undefined || key.toLowerCase() === 'set-cookie') return []
      borrowed.add(key)
      // Text that cannot be read stays text, and the reply's validation names the header.
      const value = promised(() => readAsSent(field, 'headers', text, 'headers')).catch(() => text)
      return value.then((settled) => [key, settled] as const)
    })
    if (!lacking.length) return reply
    return Promise.all(lacking).then((added) => ({ ...reply, headers: { ...own, ...Object.fromEntries(added) } }))
  }

  /** The headers of guards, as an older caller reads them under a status. */
  forOlderCaller(supplied: HeaderValues, status: number, date: string): HeaderValues {
    const schema = forStatus(this.prepared.responses, status)?.headers
    return schema ? headersAt(schema, supplied, date) : supplied
  }

  /** The names under which borrowed headers have been sent. */
  namesOf(borrowed: Set<string> | undefined, status: number, date: string): string[] {
    const schema = borrowed?.size && forStatus(this.prepared.responses, status)?.headers
    return schema ? headersMadeOf(schema, borrowed, date) : []
  }

  private warnOfStripped(own: Record<string, unknown>, { status, fields }: Declared): void {
    for (const name in own) {
      if (fields.has(name) || own[name] === undefined || this.warned.size >= MOST_WARNINGS) continue
      this.warned.add(name)
      const twin = [...fields.keys()].find((key) => key.toLowerCase() === name.toLowerCase())
      const advice = twin ? `Spell it ${twin}.` : 'Declare it there, or add it with a guard.'
      this.warn(`the header ${name} was stripped from a reply, since responses.${status}.headers lacks it. ${advice}`)
    }
  }
}
