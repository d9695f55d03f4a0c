// `asJson`: where the wire is text, one value travels as JSON.
import { isContainer } from '../plain-data.ts'
import { before, chain, rebuild } from '../zod/build.ts'
import { type Node, nodeOf, type Step } from '../zod/node.ts'
import { refuse } from '../zod/run.ts'
import type { Schema } from '../zod/schema.ts'
import { isText, type Rule } from './rule.ts'

const MOST_DEPTH = 128

const isTooDeep = (value: unknown, depth = 1): boolean =>
  isContainer(value) && (depth > MOST_DEPTH || Object.values(value).some((member) => isTooDeep(member, depth + 1)))

/** A header holds no more than Latin-1, so there all beyond ASCII is escaped. */
const toAscii = (text: string) =>
  text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

const read: Step = (text, payload) => {
  if (text === undefined) return text
  try {
    const value = JSON.parse(typeof text === 'string' ? text : '')
    return isTooDeep(value) ? refuse(payload, `The JSON is nested more than ${MOST_DEPTH} deep`).value : value
  } catch {
    return refuse(payload, 'Expected one value, as JSON text').value
  }
}

const contentOf = (node: Node) => rebuild(node, { jsonRule: undefined })

const jsonText: Rule = {
  sending(node, walk) {
    if (!isText(walk)) return walk.derive(contentOf(node))
    const write: Step = (wire) => {
      const text = JSON.stringify(wire)
      return text && walk.place === 'headers' ? toAscii(text) : text
    }
    return chain(walk.derive(contentOf(node), undefined, { place: 'json' }), write)
  },
  receiving(node, walk) {
    if (!isText(walk)) return walk.derive(contentOf(node))
    return before(read, walk.derive(contentOf(node), undefined, { place: 'json' }))
  },
}

/**
 * Makes one value of a path, query, header, cookie or form travel as JSON text.
 * @example query: z.object({ filter: asJson(Filter).optional() })
 */
/* @__NO_SIDE_EFFECTS__ */
export function asJson<S extends Schema>(schema: S): S {
  // The copy is of the same class as the original.
  return rebuild(nodeOf(schema), { jsonRule: jsonText }) as Schema as S
}
