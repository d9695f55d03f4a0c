// A codec travels as its encoded side. Both the sender and the receiver hold its decoded value.
import { andThen } from '../../maybe-promise.ts'
import { anything, before, rebuild, standIn } from '../../zod/build.ts'
import { defOf, type Issue, type Node, type Parsed, type Parser } from '../../zod/node.ts'
import { rememberingInput } from '../../zod/recursion.ts'
import { adopt, parseWith, refusedKeys, runOn } from '../../zod/run.ts'
import type { Rule, Walk } from '../rule.ts'
import { checkedByReceiver, tryOut } from './read-back.ts'

/** As opposed to a bound or a format, which a value of the right type can miss. */
const isAboutType = (issue: Issue) => !(issue.cut ?? issue).continue && !issue.format && !issue.origin

/**
 * An annotation such as `z.ZodType<Date, string>` hides the codec from the compiler, which then asks
 * for the encoded value. So that is taken too, but only if it is not of the decoded type.
 */
function orEncoded(decoded: Node, fromDecoded: Node, fromEncoded: Node, walk: Walk): Node {
  const parse: Parser = (payload, run) =>
    andThen(parseWith(decoded, payload.value, run), (parsed) => {
      if (parsed.issues.every(refusedKeys)) return runOn(fromDecoded, adopt(payload, parsed), run)
      const mayBeEncoded = !walk.exact && parsed.issues.some(isAboutType)
      const second = mayBeEncoded ? tryOut(fromEncoded, payload.value, run) : undefined
      return andThen(second, (taken) => adopt(payload, taken ?? parsed))
    })
  return standIn(() => decoded, parse)
}

export const codec: Rule<'codec'> = {
  sending(node, walk) {
    const { in: encoded, out: decoded } = defOf(node)
    const checked = walk.derive(decoded, undefined, { place: 'value' })
    const writer = walk.derive(encoded)
    const encode = (value: unknown, payload: Parsed) => defOf(node).reverseTransform(value, payload)
    return orEncoded(checked, before(encode, writer), checkedByReceiver(writer, node, walk), walk)
  },
  receiving(node, walk) {
    const { in: encoded, out: decoded } = defOf(node)
    const out = walk.derive(decoded, undefined, { place: 'value', direction: 'receiving' })
    return rememberingInput(node, rebuild(node, { in: walk.derive(encoded), out }))
  },
  meaning: (node, walk) => orEncoded(walk.derive(defOf(node).out), anything, codec.receiving(node, walk), walk),
}
