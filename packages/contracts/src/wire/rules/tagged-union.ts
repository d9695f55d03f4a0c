// A discriminated union travels as its member, and the receiver finds that by the tag's wire form.
import { OPAQUE, rebuild } from '../../zod/build.ts'
import type { NodeOf } from '../../zod/kinds.ts'
import { defOf, type Node, tagsOf } from '../../zod/node.ts'
import { refuseAs, runOn } from '../../zod/run.ts'
import { isText, type Mode, type Rule, type Walk } from '../rule.ts'
import { listedReader, writeListed } from '../text/spelling.ts'
import { union } from './union.ts'

type Tagged = NodeOf<'taggedUnion'>

/** The tags of each member. */
export const tagsByMember = (node: Tagged): unknown[][] =>
  defOf(node).options.map((option) => tagsOf(option, defOf(node).discriminator))

export const spellsTags = (tags: unknown[], mode: Mode): boolean =>
  isText(mode) || tags.some((tag) => writeListed(tag, mode) !== tag)

/** Tags such as `1` and `'1'` are one and the same in text, and so are `null` and none. */
function tagsClash(node: Tagged, walk: Mode): boolean {
  const tags = tagsByMember(node)
  const written = tags.flatMap((own) => [...new Set(own.map((tag) => writeListed(tag, walk) ?? undefined))])
  return spellsTags(tags.flat(), walk) && new Set(written).size < written.length
}

/** Picks the member before anything else is read, so a recursive union takes linear time and a 400 names the field. */
function byWrittenTag(node: Tagged, members: Node[], walk: Walk): Node {
  const [key, tags] = [defOf(node).discriminator, tagsByMember(node)]
  const readTag = listedReader(tags.flat(), walk)
  const byTag = new Map(tags.flatMap((own, index) => own.map((tag) => [tag, members[index]])))
  const untagged = byTag.get(undefined) ?? (isText(walk) ? byTag.get(null) : undefined)
  return rebuild(node, { ...OPAQUE, options: members }, (payload, run) => {
    const written = payload.value?.[key]
    const isAbsent = written === undefined || (written === '' && isText(walk))
    const member = byTag.get(readTag(written)) ?? (isAbsent ? untagged : undefined)
    return member ? runOn(member, payload, run) : refuseAs(node, payload, run)
  })
}

export const isTriedInTurn = (node: Tagged, walk: Mode): boolean => !!defOf(node).unionFallback || tagsClash(node, walk)

const membersOf = (node: Tagged, walk: Walk) => defOf(node).options.map((option) => walk.derive(option))

export const taggedUnion: Rule<'taggedUnion'> = {
  sending: (node, walk) =>
    isTriedInTurn(node, walk) ? union.sending(node, walk) : rebuild(node, { options: membersOf(node, walk) }),
  receiving(node, walk) {
    if (isTriedInTurn(node, walk)) return union.receiving(node, walk)
    const members = membersOf(node, walk)
    return spellsTags(tagsByMember(node).flat(), walk)
      ? byWrittenTag(node, members, walk)
      : rebuild(node, { options: members })
  },
}
