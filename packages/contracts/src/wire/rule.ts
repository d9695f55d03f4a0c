import type { NodeOf } from '../zod/kinds.ts'
import type { Node, Parsed } from '../zod/node.ts'
import { refuse } from '../zod/run.ts'

/** Where a value travels. `value` is no wire at all: it is the decoded side of a codec, or what follows a pipe. */
export type Place = 'json' | 'query' | 'form' | 'multipart' | 'params' | 'headers' | 'value'

/** What a derived schema is for. */
export interface Mode {
  place: Place
  /**
   * `sending` turns a sender's value into its wire form, and `receiving` turns that into the
   * receiver's value. `meaning` goes from the one value to the other with no wire in between.
   */
  direction: 'sending' | 'receiving' | 'meaning'
  /** Takes a value only in its usual form. The members of a union get their first try in this way. */
  exact?: boolean
  /** Writes a value even if it may not read back. Whoever asks for this checks the outcome. */
  draft?: boolean
  /** The value is a copy already, so user code may have it as it is. */
  copied?: boolean
  /** The value is that of a header in which HTTP has a form of its own for dates. */
  httpDate?: boolean
  /** On an extensible route, a client reads the members that its enums and unions lack, and may send them back. */
  open?: boolean
  /** There it also leaves bounds and formats to the server, and drops the keys that it does not know. */
  lenient?: boolean
}

/** What the walker offers a rule. */
export interface Walk extends Mode {
  /** The first place in which the schema was met. */
  path: string[]
  /** Whether a sender runs this schema, perhaps as a round-trip check of what the receiver will do. */
  roundTrip: boolean
  /** Derives a schema inside this one. `key` is the way to it, if it is a member. */
  derive(child: Node, key?: string, mode?: Partial<Mode>): Node
  /** The same, but not before it is needed. */
  later(node: Node, mode: Partial<Mode>): () => Node
  /** Whether a derived schema may give another value than its declared one would. */
  converts(derived: Node): boolean
}

/** How one family of schemas travels. Each function gives the schema to run in place of the declared one. */
export interface Rule<Kind = unknown> {
  sending(node: NodeOf<Kind>, walk: Walk): Node
  receiving(node: NodeOf<Kind>, walk: Walk): Node
  /** The default is `receiving`, which converts nothing where there is no wire. */
  meaning?(node: NodeOf<Kind>, walk: Walk): Node
}

const FLAGS = ['exact', 'draft', 'copied', 'httpDate', 'open', 'lenient'] as const

/** The same text for modes that mean the same, to key a cache by. */
export const nameOfMode = (mode: Mode): string => `${mode.place} ${mode.direction} ${FLAGS.map((flag) => !mode[flag])}`

/** For the sender to learn what the receiver will make of a wire value. */
export const RECEIVER: Partial<Mode> = { direction: 'receiving', exact: false, draft: false, copied: false }

/** As on a route that is not extensible. */
export const CLOSED: Partial<Mode> = { open: false, lenient: false }

export const isOnWire = ({ place }: Mode): boolean => place !== 'value'

/** Whether all that travels here is text, so that only the schema knows a number from a string. */
export const isText = ({ place }: Mode): boolean => place !== 'value' && place !== 'json'

export const keep = <T>(same: T): T => same

/** Refuses a valid value that its place cannot hold. */
export function unwritable(
  payload: Parsed,
  message = 'This value cannot be written here without changing it',
  path: PropertyKey[] = [],
): Parsed {
  return refuse(payload, message, { code: 'unwritable', path, unwritable: true })
}
