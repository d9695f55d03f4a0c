// Dates and bigints are text everywhere. Numbers and booleans are text where the wire is.
import { before, chain, rebuild, standIn } from '../../zod/build.ts'
import { configuredMessage } from '../../zod/messages.ts'
import { checksOf, defOf, type Node, type Parser, typeOf } from '../../zod/node.ts'
import { refuse, runOn } from '../../zod/run.ts'
import { isOnWire, isText, keep, type Mode, type Rule, type Walk } from '../rule.ts'
import { dateProblem, readDate, writeHttpDate } from '../text/dates.ts'
import { readBigint, readBoolean, readNumber, readsAsText, writeScalar } from '../text/spelling.ts'
import { checkedByReceiver } from './read-back.ts'

/** Each gives `undefined` for text that is not of its type. */
const READERS = {
  string: keep,
  number: readNumber,
  boolean: readBoolean,
  bigint: readBigint,
  date: readDate,
}

type ScalarType = keyof typeof READERS

export interface ScalarSpelling {
  type: ScalarType
  /** Coercion would read "false" as true, and an empty field as 0. */
  stopsCoercing: boolean
  /** Whether text that is no date gets a reason of its own, in place of zod's "received string". */
  explains: boolean
  isHttpDate: boolean
}

/** How a scalar is written as text in a place, or `undefined` if it travels as it is. */
export function spellingOf(type: ScalarType, node: Node, mode: Mode): ScalarSpelling | undefined {
  const { coerce, error } = defOf(node)
  const stopsCoercing = !!coerce && isText(mode)
  const isSpelled =
    type === 'date' || type === 'bigint' ? isOnWire(mode) : type === 'string' ? stopsCoercing : isText(mode)
  if (!isSpelled) return
  const explains = type === 'date' && !error && (!coerce || stopsCoercing)
  return { type, stopsCoercing, explains, isHttpDate: type === 'date' && mode.place === 'headers' && !!mode.httpDate }
}

function reading(node: Node, { type, stopsCoercing, explains }: ScalarSpelling, walk: Walk): Node {
  // A member that coerces comes before later ones in zod, whatever form the text has.
  const mode = defOf(node).coerce ? { ...walk, exact: false } : walk
  return before(
    (text, payload) => {
      if (typeof text !== 'string') return text
      const value = READERS[type](text, mode)
      const problem = value === undefined && explains && dateProblem(text)
      if (problem)
        refuse(payload, '', {
          ...problem,
          message: configuredMessage({ code: 'invalid_type', expected: type, input: text }) ?? problem.message,
        })
      return value ?? text
    },
    stopsCoercing ? rebuild(node, { coerce: false }) : node,
  )
}

function coercing(node: Node, asText: Node): Node {
  const parse: Parser = (payload, run) =>
    runOn(readsAsText(payload.value, typeOf(node) === 'boolean') ? asText : node, payload, run)
  return standIn(() => node, parse)
}

export const scalar = (type: ScalarType): Rule => ({
  sending(node, walk) {
    const spelling = spellingOf(type, node, walk)
    if (!spelling) return node
    const checked = spelling.stopsCoercing ? coercing(node, reading(node, spelling, walk)) : node
    const sender = chain(checked, spelling.isHttpDate ? writeHttpDate : writeScalar)
    // A bound may lie within the second that an HTTP date cuts off.
    return walk.httpDate && checksOf(node).length ? checkedByReceiver(sender, node, walk) : sender
  },
  receiving(node, walk) {
    const spelling = spellingOf(type, node, walk)
    return spelling ? reading(node, spelling, walk) : node
  },
})

export const verbatim: Rule = { sending: keep, receiving: keep }
