// A mark may rename or change the tag of a discriminated union.
import { anyOf, rebuild } from '../zod/build.ts'
import { onSameValue } from '../zod/children.ts'
import { isKind, type NodeOf } from '../zod/kinds.ts'
import { defOf, type Node, valuesOf } from '../zod/node.ts'
import { fieldsAt, marksOnField, replacementAt, travelling, unmarked } from './marks.ts'

/** The fields of the objects that a member was made of at a date. */
function fieldsIn(node: Node, date: string): ReturnType<typeof fieldsAt> {
  const inner = replacementAt(node, date)?.was ?? travelling(node)
  if (inner) return fieldsIn(inner, date)
  if (isKind(node, 'object')) return fieldsAt(node, date)
  return onSameValue(node).flatMap(([child]) => fieldsIn(child, date))
}

function listedAt(node: Node, date: string): unknown[] | undefined {
  const replacement = replacementAt(node, date)
  if (replacement) return listedAt(replacement.was, date)
  const inner = travelling(node)
  const isReplacedInside = marksOnField(inner, date).some((mark) => 'was' in mark && mark.version.date > date)
  return inner && isReplacedInside ? listedAt(inner, date) : valuesOf(node)
}

/** Whether each member had listed values of its own under this name. */
function tellsApart(options: Node[], name: string, date: string): boolean {
  const tags = options.map((option) => {
    const lists = fieldsIn(option, date).flatMap((field) => (field.name === name ? [listedAt(field.schema, date)] : []))
    return lists.length && lists.every(Boolean) ? [...new Set(lists.flat())] : undefined
  })
  return tags.every(Boolean) && new Set(tags.flat()).size === tags.flat().length
}

/** A union of these members, under the tag that they had at a date. If they had none, they are tried in turn. */
export function withOlderTag(declared: NodeOf<'taggedUnion'>, date: string, memberAt: (option: Node) => Node): Node {
  const { options, discriminator, checks } = defOf(declared)
  const names = options.flatMap((option) =>
    fieldsIn(option, date).flatMap(({ key, name }) => (key === discriminator && name !== undefined ? name : [])),
  )
  const tag = [...new Set([...names, discriminator])].find((name) => tellsApart(options, name, date))
  const members = options.map(memberAt)
  return tag === undefined
    ? rebuild(anyOf(members), { checks })
    : rebuild(unmarked(declared), { discriminator: tag, options: members })
}
