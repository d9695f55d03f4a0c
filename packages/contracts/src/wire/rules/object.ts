import { before, chain, undefinedIfAbsent } from '../../zod/build.ts'
import { fieldsOf } from '../../zod/children.ts'
import { objectOf } from '../../zod/containers.ts'
import { absenceOf, defOf, type Node } from '../../zod/node.ts'
import { mayTakeUndefined } from '../../zod/structure.ts'
import { isOnWire, isText, type Mode, type Rule, type Walk } from '../rule.ts'
import { fieldMode, leaveOutBlanks, readTextFields, writeTextFields } from '../text/text-fields.ts'
import { sendingEntry } from './record.ts'

const mapShape = (node: Node, derive: (field: Node, key: string) => Node) =>
  Object.fromEntries(fieldsOf(node).map(([key, field]) => [key, derive(field, key)]))

/** zod requires the key of a field such as `z.unknown()`, but `undefined` takes its key with it off the wire. */
export const losesKey = (field: Node, mode: Mode): boolean =>
  isOnWire(mode) && absenceOf(field) === 'refused' && mayTakeUndefined(field)

function receivingField(field: Node, key: string, walk: Walk): Node {
  const receiver = walk.derive(field, key, fieldMode(key, walk))
  return losesKey(field, walk) ? undefinedIfAbsent(receiver) : receiver
}

/** Keys that the schema lacks are stripped by the sender too, unless it has a catchall. */
export const object: Rule<'object'> = {
  sending(node, walk) {
    const { shape, catchall } = defOf(node)
    const fields = mapShape(node, (field, key) => walk.derive(field, key, fieldMode(key, walk)))
    const sender = objectOf(node, fields, catchall && sendingEntry(catchall, walk))
    return isText(walk) ? chain(leaveOutBlanks(shape, sender), writeTextFields(shape, walk)) : sender
  },
  receiving(node, walk) {
    const { shape, catchall } = defOf(node)
    const fields = mapShape(node, (field, key) => receivingField(field, key, walk))
    const receiver = objectOf(node, fields, catchall && walk.derive(catchall, '*'))
    // The router fills in every param.
    return isText(walk) && walk.place !== 'params' ? before(readTextFields(shape, fields, walk), receiver) : receiver
  },
}
