// Which versions have changed a schema, at any depth. It is worked out once for each schema, cycles included.
import { childrenOf, fieldsOf } from '../zod/children.ts'
import type { Node } from '../zod/node.ts'
import { isOrdinary } from '../zod/structure.ts'
import { type Mark, marksOf, marksOnField } from './marks.ts'
import type { Version } from './version.ts'

/** `null` stands for any mark. A renamed field changes the value of its object, and not its own. */
type Found = Set<Version | null>

const NOTHING: Found = new Set()
const known = new WeakMap<Node, Found>()

/** The children of a schema, and the older schemas of its marks. */
const schemasBelow = (node: Node): Node[] => [
  ...childrenOf(node).map(([child]) => child),
  ...marksOf(node).flatMap((mark) => ('was' in mark ? mark.was : [])),
]

function ownChanges(node: Node): (Version | null)[] {
  const ofFields = fieldsOf(node).flatMap(([, field]) => marksOnField(field))
  const own = marksOf(node).flatMap((mark) => ('was' in mark ? [null, mark.version] : [null]))
  return [...own, ...ofFields.map(({ version }) => version)]
}

function foundIn(root: Node): Found {
  const found = known.get(root) ?? (isOrdinary(root) ? NOTHING : undefined)
  if (found) return found
  const parents = new Map<Node, Node[]>([[root, []]])
  const spreading: [Node, Version | null][] = []
  for (const node of parents.keys()) {
    for (const change of ownChanges(node)) spreading.push([node, change])
    for (const child of schemasBelow(node)) {
      const settled = known.get(child) ?? (isOrdinary(child) ? NOTHING : undefined)
      if (settled) for (const change of settled) spreading.push([node, change])
      else parents.get(child)?.push(node) ?? parents.set(child, [node])
    }
  }
  for (const node of parents.keys()) known.set(node, new Set())
  for (const [node, change] of spreading) {
    const changes = known.get(node) as Found
    if (changes.has(change)) continue
    changes.add(change)
    for (const parent of parents.get(node) as Node[]) spreading.push([parent, change])
  }
  return known.get(root) as Found
}

export const holdsMarks = (node: Node): boolean => foundIn(node).size > 0

export const versionsInside = (node: Node): Version[] => [...foundIn(node)].filter((version) => version !== null)

/** Whether a caller of this date has other values for a schema than today's. */
export function differsAt(node: Node, date: string): boolean {
  for (const version of foundIn(node)) if (version && version.date > date) return true
  return false
}

/** Every mark in a schema, and in the older schemas of those. */
export function marksIn(root: Node): Mark[] {
  const nodes = new Set([root].filter(holdsMarks))
  for (const node of nodes) for (const child of schemasBelow(node).filter(holdsMarks)) nodes.add(child)
  return [...new Set([...nodes].flatMap(marksOf))]
}
