// Finds the differences that one body or set of parameters reaches, and where each lies.
import type { Term } from '../../value-sets/term.ts'
import { emptySchemaChanged, unionMemberStripsField } from '../kinds/meanings.ts'
import type { ComparisonNode } from './comparison-graph.ts'
import { type Difference, type Edge, inOrder, needsReview, type Options, stepTo } from './difference.ts'

interface Place {
  /** The component in which it lies, if any, and the way from there or from the root. */
  component: string | undefined
  path: string
  /** The same for every occurrence of one change. Absent if the change is known by its location. */
  identity: string | undefined
}

/** A difference, as it is reached from one body or set of parameters. */
export interface Occurrence extends Place, Difference {
  /** Tells this change from a later one at the same place. */
  outcome: string
  /** The schemas at the place of the change. */
  local: Term
  localReceiver: Term
  /** The way there. */
  edges(): Edge[]
  /** The same in words, which no component's name is part of. */
  way(): string
  depth: number
}

interface Visit {
  node: ComparisonNode
  harmless: boolean
  detour: Edge['detour']
  /** Whether it lies inside a schema that accepts nothing, which has been reported. */
  isVoid: boolean
  depth: number
  /** The last step on the way here. */
  from?: Visit
  edge?: Edge
}

function into(from: Place, step: Edge['step']): Place {
  if (typeof step === 'string')
    return { component: from.component, path: from.path + step, identity: from.identity && from.identity + step }
  return step.owner
    ? { component: step.owner, path: stepTo(step), identity: undefined }
    : { component: from.component, path: from.path + stepTo(step), identity: step.identity }
}

/** A field that switches to another component has changed itself, and the component has not. */
function placeOf({ node, from, edge }: Visit, root: Place): Place {
  if (node.name && (node.keepsName || !from)) return { component: node.name, path: '', identity: undefined }
  return from && edge ? into(placeOf(from, root), edge.step) : root
}

function edgesTo(visit: Visit): Edge[] {
  const edges: Edge[] = []
  for (let at: Visit | undefined = visit; at?.edge; at = at.from) edges.push(at.edge)
  return edges.reverse()
}

/** On a detour the two schemas are unrelated, so only what is misread there is news. */
function asSeenFrom({ detour, harmless, isVoid }: Visit, difference: Difference): Difference | undefined {
  const { rejected: _, ...others } = difference
  if (isVoid) return
  if (!detour) return harmless ? others : difference
  if (difference.isStripped && detour === 'beside its counterpart')
    return {
      ...others,
      ...unionMemberStripsField({ member: undefined }),
    }
  return needsReview(difference) ? others : undefined
}

function occurrencesAt(visit: Visit, root: Place, options: Options): Occurrence[] {
  const { sender, receiver, differences } = visit.node
  return differences.flatMap((given) => {
    const difference = asSeenFrom(visit, given)
    if (!difference) return []
    const place = difference.field ? into(placeOf(visit, root), difference.field) : placeOf(visit, root)
    const outcome =
      difference.field?.identity.split(' ').at(-1) ?? `${inOrder(options, sender, receiver)[1].origin.hash}`
    return {
      ...difference,
      ...place,
      outcome,
      local: sender,
      localReceiver: receiver,
      edges: () => edgesTo(visit),
      way: () => [...edgesTo(visit).map(({ step }) => step), difference.field ?? ''].map(stepTo).join(''),
      depth: visit.depth,
    }
  })
}

export const rootPlace = ({ sender, receiver }: ComparisonNode, options: Options): Place => ({
  component: undefined,
  path: '',
  identity: `${inOrder(options, sender, receiver).map(({ origin }) => origin.hash)}`,
})

const DETOURS = [undefined, 'beside its counterpart', 'for want of a counterpart']

let walks = 0

/** Breadth first, so that each difference is reached by its shortest way and gets a small witness. */
export function walk(start: ComparisonNode, options: Options): Occurrence[] {
  const id = ++walks
  const root = rootPlace(start, options)
  const found: Occurrence[] = []
  const visits: Visit[] = [{ node: start, harmless: false, detour: undefined, isVoid: false, depth: 0 }]
  for (const visit of visits) {
    const { differences, links } = visit.node
    if (differences.length) for (const occurrence of occurrencesAt(visit, root, options)) found.push(occurrence)
    const isVoid = visit.isVoid || differences.some(({ kind }) => kind === emptySchemaChanged.kind)
    for (const link of links) {
      const { edge, node } = link
      const harmless = visit.harmless || edge.harmless
      const detour = visit.detour ?? edge.detour
      // A component is reported in the same way from wherever it is reached, so it is entered once.
      const { walks: seen } = node.keepsName ? node : link
      const state = DETOURS.indexOf(detour) * 2 + Number(harmless)
      if (seen[state] === id) continue
      seen[state] = id
      visits.push({ node, harmless, detour, isVoid, depth: visit.depth + 1, from: visit, edge })
    }
  }
  return found
}
