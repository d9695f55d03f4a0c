// `asJson`: where the wire is text, one value travels as JSON.
import { before, chain, rebuild } from '../../zod/build.ts'
import { type Node, nodeOf, typeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { alternativesOf } from '../../zod/structure.ts'
import { isText, type Rule } from '../rule.ts'
import { readJsonText, writeJsonText } from './json-spelling.ts'

const contentOf = (node: Node) => rebuild(node, { jsonRule: undefined })

export const mayBeString = (node: Node): boolean =>
  alternativesOf(node).some((one) => !/^(object|array|tuple|record|number|boolean|null)$/.test(typeOf(one)))

const jsonText: Rule = {
  sending(node, walk) {
    if (!isText(walk)) return walk.derive(contentOf(node))
    return chain(walk.derive(contentOf(node), undefined, { place: 'json' }), (wire) => writeJsonText(wire, walk.place))
  },
  receiving(node, walk) {
    if (!isText(walk)) return walk.derive(contentOf(node))
    return before(readJsonText(mayBeString(node)), walk.derive(contentOf(node), undefined, { place: 'json' }))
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
