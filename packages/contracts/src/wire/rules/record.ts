import { chain } from '../../zod/build.ts'
import { parseKey, recordOf } from '../../zod/containers.ts'
import { absenceOf, defOf, type Node, valuesOf } from '../../zod/node.ts'
import { mayTransformUndefined, refusingMeantUndefined } from '../absence.ts'
import { isOnWire, isText, type Rule, type Walk } from '../rule.ts'
import { writeTextFields } from '../text-fields.ts'
import { writeUnknown } from './undescribed.ts'

/** `undefined` takes its key with it off the wire, so the receiver could not put a default in its place. */
export function sendingEntry(valueType: Node, walk: Walk): Node {
  const sender = walk.derive(valueType, '*')
  const mayMatter = absenceOf(valueType) === 'filled' || mayTransformUndefined(valueType)
  return isOnWire(walk) && mayMatter ? refusingMeantUndefined(sender, valueType, walk) : sender
}

/** zod reads numeric keys by itself, so a key is never converted to text. */
const deriveKey = (node: Node, walk: Walk) =>
  walk.derive(defOf(node).keyType as Node, '*', isOnWire(walk) ? { place: 'json' } : {})

/** A loose record lets the values of other keys through without a schema. */
function writingOthers(sender: Node, keyType: Node, walk: Walk): Node {
  const write = writeUnknown(walk)
  return chain(sender, (record, payload, run = {}) =>
    Object.fromEntries(
      Object.entries(record).map(([key, value]) => [key, parseKey(keyType, key, run) ? value : write(value, payload)]),
    ),
  )
}

export const record: Rule = {
  sending(node, walk) {
    const { keyType, valueType, partial, mode } = defOf(node)
    const hasEveryKey = !partial && valuesOf(keyType as Node)
    const values = hasEveryKey ? walk.derive(valueType as Node, '*') : sendingEntry(valueType as Node, walk)
    let sender = recordOf(node, deriveKey(node, walk), values)
    if (mode === 'loose' && isOnWire(walk)) sender = writingOthers(sender, deriveKey(node, walk), walk)
    return isText(walk) ? chain(sender, writeTextFields({}, walk)) : sender
  },
  receiving: (node, walk) => recordOf(node, deriveKey(node, walk), walk.derive(defOf(node).valueType as Node, '*')),
}
