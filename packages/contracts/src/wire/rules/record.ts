import { isPlainObject } from '../../plain-data.ts'
import { before, chain } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { parseKey, recordOf } from '../../zod/containers.ts'
import type { NodeOf } from '../../zod/kinds.ts'
import { absenceOf, defOf, type Node, unwrap, valuesOf } from '../../zod/node.ts'
import { requiredKeysOf } from '../../zod/structure.ts'
import { droppedKey } from '../extensible/dropped-key.ts'
import { CLOSED, isOnWire, isText, type Rule, type Walk } from '../rule.ts'
import { readTextFields, writeTextFields } from '../text/text-fields.ts'
import { mayTransformUndefined, refusingMeantUndefined } from './absence.ts'
import { writeUnknown } from './untyped.ts'

/** `undefined` takes its key with it off the wire, so the receiver could not put a default in its place. */
export const fillsEntry = (valueType: Node): boolean =>
  absenceOf(valueType) === 'filled' || mayTransformUndefined(valueType)

export function sendingEntry(valueType: Node, walk: Walk): Node {
  const sender = walk.derive(valueType, '*')
  return isOnWire(walk) && fillsEntry(valueType) ? refusingMeantUndefined(sender, valueType, walk) : sender
}

/** zod reads numeric keys by itself, so a key is never converted to text. In a loose record, its bounds pick the values to check. */
function deriveKey(node: NodeOf<'record'>, walk: Walk): Node {
  const { keyType, mode } = defOf(node)
  const closed = defOf(keyType).extensibleRule ? (unwrap(keyType) as Node) : keyType
  const closing = mode === 'loose' ? CLOSED : { open: false }
  return walk.derive(closed, '*', isOnWire(walk) ? { ...closing, place: 'json' } : closing)
}

/** A key cannot be an unknown member, so its entry is left out. */
function droppingOthers(receiver: Node, listed: unknown[], { path }: Walk): Node {
  const known = new Set(listed.map(String))
  return before((given, _, run) => {
    const dropped = isPlainObject(given) ? Object.keys(given).find((key) => !known.has(key)) : undefined
    if (dropped === undefined) return given
    run?.warn?.(droppedKey(path, dropped))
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

export const record: Rule<'record'> = {
  sending(node, walk) {
    const { valueType, mode } = defOf(node)
    const values = requiredKeysOf(node) ? walk.derive(valueType, '*') : sendingEntry(valueType, walk)
    let sender = recordOf(node, deriveKey(node, walk), values)
    if (mode === 'loose' && isOnWire(walk)) sender = writingOthers(sender, deriveKey(node, walk), walk)
    return isText(walk) ? chain(sender, writeTextFields({}, walk)) : sender
  },
  receiving(node, walk) {
    const { keyType, valueType, mode, partial } = defOf(node)
    const values = walk.derive(valueType, '*')
    const listed = mode !== 'loose' && valuesOf(keyType)
    let receiver = recordOf(node, deriveKey(node, walk), values)
    if (listed && !partial && isText(walk)) {
      const shapeOf = (field: Node) => Object.fromEntries(listed.map((key) => [key, field]))
      receiver = before(readTextFields(shapeOf(valueType), shapeOf(values), walk), receiver)
    }
    const drops = listed && (walk.lenient || contains(keyType, (key) => defOf(key).extensibleRule))
    return drops ? droppingOthers(receiver, listed, walk) : receiver
  },
}
