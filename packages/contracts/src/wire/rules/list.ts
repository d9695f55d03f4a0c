// Arrays and tuples. In text, a list is its key repeated, so one item looks like a plain value and none like nothing.
import { before, chain } from '../../zod/build.ts'
import { arrayOf, tupleOf } from '../../zod/containers.ts'
import { defOf, type Node } from '../../zod/node.ts'
import { hasCommas, isUnknown } from '../../zod/structure.ts'
import { isOnWire, isText, type Mode, type Rule, type Walk } from '../rule.ts'
import { readList, writeList } from '../text/spelling.ts'
import { mayBeUndefined, refusingUndefined } from './absence.ts'

function withItems(node: Node, deriveItem: (item: Node, key: string) => Node): Node {
  const { element, items = [], rest } = defOf(node)
  if (element) return arrayOf(node, deriveItem(element, '*'))
  const derived = items.map((item, index) => deriveItem(item, `${index}`))
  return tupleOf(node, derived, rest && deriveItem(rest, '*'))
}

/** JSON turns `undefined` in a list into `null`, which only an item of unknown type may become. */
export const mayLoseItem = (item: Node, mode: Mode): boolean =>
  isOnWire(mode) && mayBeUndefined(item) && !isUnknown(item)

export const joinsWithCommas = (node: Node, { place }: Mode): boolean => hasCommas(node) || place === 'headers'

function sendingItem(item: Node, key: string, walk: Walk): Node {
  // An HTTP date has a comma of its own.
  const sender = walk.derive(item, key, { httpDate: false })
  return mayLoseItem(item, walk) ? refusingUndefined(sender) : sender
}

export const list: Rule = {
  sending(node, walk) {
    const sender = withItems(node, (item, key) => sendingItem(item, key, walk))
    return isText(walk) ? chain(sender, writeList(joinsWithCommas(node, walk))) : sender
  },
  receiving(node, walk) {
    const receiver = withItems(node, walk.derive)
    return isText(walk) ? before(readList(joinsWithCommas(node, walk)), receiver) : receiver
  },
}
