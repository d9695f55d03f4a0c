// Arrays and tuples. In text, a list is its key repeated, so one item looks like a plain value and none like nothing.
import { isContainer } from '../../plain-data.ts'
import { before, chain } from '../../zod/build.ts'
import { arrayOf, tupleOf } from '../../zod/containers.ts'
import { defOf, type Node, type Step } from '../../zod/node.ts'
import { isUnknown } from '../../zod/structure.ts'
import { mayBeUndefined, refusingUndefined, writesNothing } from '../absence.ts'
import { isOnWire, isText, type Rule, unwritable, type Walk } from '../rule.ts'

function withItems(node: Node, deriveItem: (item: Node, key: string) => Node): Node {
  const { element, items = [], rest } = defOf(node)
  if (element) return arrayOf(node, deriveItem(element, '*'))
  return tupleOf(
    node,
    items.map((item, index) => deriveItem(item, `${index}`)),
    rest && deriveItem(rest, '*'),
  )
}

/** JSON turns `undefined` in a list into `null`, which only an item of unknown type may become. */
function sendingItem(item: Node, key: string, walk: Walk): Node {
  // An HTTP date has a comma of its own.
  const sender = walk.derive(item, key, { httpDate: false })
  return isOnWire(walk) && mayBeUndefined(item) && !isUnknown(defOf(item)) ? refusingUndefined(sender) : sender
}

const joinsWithCommas = (node: Node, { place }: Walk) => !!defOf(node).commas || place === 'headers'

const fitsBetweenCommas = (item: unknown) => typeof item === 'string' && !/^$|,|^\s|\s$/.test(item)

const writeList =
  (commas: boolean): Step =>
  (items: unknown[], payload) => {
    const lost = items.findIndex((item) => writesNothing(item) || (commas && !fitsBetweenCommas(item)))
    if (lost >= 0) return unwritable(payload, undefined, [lost]).value
    // Items with parts of their own need their index: `sort[0][by]`.
    if (items.some(isContainer)) return { ...items }
    if (items.length === 1) return items[0]
    return commas && items.length ? items.join() : items
  }

const isIndexed = (value: unknown): value is object =>
  isContainer(value) && Object.keys(value).every((key, index) => key === `${index}`)

function splitAtCommas(item: unknown): unknown {
  if (typeof item !== 'string') return item
  return item
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean)
}

const readList =
  (commas: boolean): Step =>
  (value) => {
    if (value == null) return value
    const items = isIndexed(value) ? Object.values(value) : [value]
    return commas ? items.flatMap(splitAtCommas) : items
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
