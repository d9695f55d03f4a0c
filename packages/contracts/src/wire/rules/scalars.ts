// Dates and bigints are text everywhere. Numbers and booleans are text where the wire is.
import { before, chain, rebuild, standIn } from '../../zod/build.ts'
import { checksOf, defOf, type Node } from '../../zod/node.ts'
import { refuse, runOn } from '../../zod/run.ts'
import { isOnWire, isText, keep, type Mode, type Rule, type Walk } from '../rule.ts'
import { dateProblem, readDate, writeHttpDate } from '../text/dates.ts'
import { readBigint, readBoolean, readNumber, writeScalar } from '../text/spelling.ts'
import { checkedByReceiver } from './read-back.ts'

interface ScalarSpelling {
  /** Whether the value is written as text in this place. */
  applies(mode: Mode, node: Node): boolean
  /** Gives `undefined` for text that is not of this type. */
  read(text: string, mode: Mode): unknown
  /** The default is `writeScalar`. */
  write?(value: never, mode: Mode): string
  /** Says why some text could not be read, where zod's "received string" would not. */
  explain?(text: string): { message: string; code: string }
}

function reading({ read, explain }: ScalarSpelling, node: Node, walk: Walk): Node {
  const { coerce, error } = defOf(node)
  // Coercion would read "false" as true, and an empty field as 0.
  const stopsCoercing = coerce && isText(walk)
  const explains = explain && !error && (!coerce || stopsCoercing)
  // A member that coerces comes before later ones in zod, whatever form the text has.
  const mode = coerce ? { ...walk, exact: false } : walk
  return before(
    (text, payload) => {
      if (typeof text !== 'string') return text
      const value = read(text, mode)
      const problem = value === undefined && explains && explain(text)
      if (problem) refuse(payload, problem.message, problem)
      return value ?? text
    },
    stopsCoercing ? rebuild(node, { coerce: false }) : node,
  )
}

/** A sender's text means what it would in a URL, and nothing is not coerced into something. */
function coercing(node: Node, asText: Node): Node {
  const isBoolean = defOf(node).type === 'boolean'
  const readsAsText = (value: unknown) => value == null || (typeof value === 'string' && (isBoolean || !value.trim()))
  return standIn(
    () => node,
    (payload, run) => runOn(readsAsText(payload.value) ? asText : node, payload, run),
  )
}

function spelled(spelling: ScalarSpelling): Rule {
  return {
    sending(node, walk) {
      if (!spelling.applies(walk, node)) return node
      const coercesText = defOf(node).coerce && isText(walk)
      const { write = writeScalar } = spelling
      const checked = coercesText ? coercing(node, reading(spelling, node, walk)) : node
      const sender = chain(checked, (value) => write(value as never, walk))
      // A bound may lie within the second that an HTTP date cuts off.
      return walk.httpDate && checksOf(node).length ? checkedByReceiver(sender, node, walk) : sender
    },
    receiving: (node, walk) => (spelling.applies(walk, node) ? reading(spelling, node, walk) : node),
  }
}

export const verbatim: Rule = { sending: keep, receiving: keep }

/** A string needs no spelling, unless it has to be kept from coercing a repeated or absent field. */
export const string: Rule = /* @__PURE__ */ spelled({
  applies: (mode, node) => isText(mode) && !!defOf(node).coerce,
  read: (text) => text,
})

export const number: Rule = /* @__PURE__ */ spelled({
  applies: isText,
  read: readNumber,
})

export const boolean: Rule = /* @__PURE__ */ spelled({ applies: isText, read: readBoolean })

export const bigint: Rule = /* @__PURE__ */ spelled({
  applies: isOnWire,
  read: readBigint,
})

export const date: Rule = /* @__PURE__ */ spelled({
  applies: isOnWire,
  read: readDate,
  write: (value: Date, { place, httpDate }) =>
    place === 'headers' && httpDate ? writeHttpDate(value) : value.toISOString(),
  explain: dateProblem,
})
