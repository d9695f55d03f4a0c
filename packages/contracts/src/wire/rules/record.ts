import { isPlainObject } from '../../plain-data.ts'
import { before, chain } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { parseKey, recordOf } from '../../zod/containers.ts'
import { absenceOf, defOf, type Node, unwrap, valuesOf } from '../../zod/node.ts'
import { CLOSED, isOnWire, isText, type Rule, type Walk } from '../rule.ts'
import { readTextFields, writeTextFields } from '../text/text-fields.ts'
import { mayTransformUndefined, refusingMeantUndefined } from './absence.ts'
import { writeUnknown } from './untyped.ts'

/** `undefined` takes its key with it off the wire, so the receiver could not put a default in its place. */
export function sendingEntry(valueType: Node, walk: Walk): Node {
  const sender = walk.derive(valueType, '*')
  const mayMatter = absenceOf(valueType) === 'filled' || mayTransformUndefined(valueType)
  return isOnWire(walk) && mayMatter ? refusingMeantUndefined(sender, valueType, walk) : sender
}

/** zod reads numeric keys by itself, so a key is never converted to text. In a loose record, its bounds pick the values to check. */
function deriveKey(node: Node, walk: Walk): Node {
  const keyType = defOf(node).keyType as Node
  const closed = defOf(keyType).extensibleRule ? (unwrap(keyType) as Node) : keyType
  const closing = defOf(node).mode === 'loose' ? CLOSED : { open: false }
  return walk.derive(closed, '*', isOnWire(walk) ? { ...closing, place: 'json' } : closing)
}

/** A key cannot be an unknown member, so its entry is left out. */
function droppingOthers(receiver: Node, listed: unknown[], { path }: Walk): Node {
  const known = new Set(listed.map(String))
  return before((given, _, run) => {
    const dropped = isPlainObject(given) ? Object.keys(given).find((key) => !known.has(key)) : undefined
    if (dropped === undefined) return given
    run?.warn?.({ path, declared: false, dropped })
    return Object.fromEntries(Object.entries(given).filter(([key]) => known.has(key)))
  }, receiver)
}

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
  receiving(node, walk) {
    const { keyType, valueType, mode, partial } = defOf(node)
    const values = walk.derive(valueType as Node, '*')
    const listed = mode !== 'loose' && valuesOf(keyType as Node)
    let receiver = recordOf(node, deriveKey(node, walk), values)
    if (listed && !partial && isText(walk)) {
      const shapeOf = (field: Node) => Object.fromEntries(listed.map((key) => [key, field]))
      receiver = before(readTextFields(shapeOf(valueType as Node), shapeOf(values), walk), receiver)
    }
    const drops = listed && (walk.lenient || contains(keyType as Node, (key) => defOf(key).extensibleRule))
    return drops ? droppingOthers(receiver, listed, walk) : receiver
  },
}
