// Finds the differences that one body or set of parameters reaches, and where each lies.
import { emptySchemaChanged, unionMemberStripsField } from '../changes/meanings.ts'
import type { ComparisonNode } from './comparison-graph.ts'
import {
  type ComparisonOptions,
  type Difference,
  type Edge,
  inOrder,
  needsReview,
  type Occurrence,
  type SchemaLocation,
  stepTo,
} from './difference.ts'

interface Visit {
  node: ComparisonNode
  harmless: boolean
  fallbackMember: Edge['fallbackMember']
  /** Whether the node is inside a schema that accepts nothing. That schema has been reported already. */
  isInEmptySchema: boolean
  depth: number
  /** The last step on the way here. */
  from?: Visit
  edge?: Edge
}

function into(from: SchemaLocation, step: Edge['step']): SchemaLocation {
  if (typeof step === 'string')
    return { component: from.component, path: from.path + step, identity: from.identity && from.identity + step }
  return step.owner
    ? { component: step.owner, path: stepTo(step), identity: undefined }
    : { component: from.component, path: from.path + stepTo(step), identity: step.identity }
}

/** A field that switches to another component has changed itself, and the component has not. */
function placeOf({ node, from, edge }: Visit, root: SchemaLocation): SchemaLocation {
  if (node.name && (node.keepsName || !from)) return { component: node.name, path: '', identity: undefined }
  return from && edge ? into(placeOf(from, root), edge.step) : root
}

function useOf({ node, from, edge }: Visit, root: SchemaLocation): SchemaLocation | undefined {
  if (node.isUsedAnew) return from && edge ? into(placeOf(from, root), edge.step) : root
}

function edgesTo(visit: Visit): Edge[] {
  const edges: Edge[] = []
  for (let at: Visit | undefined = visit; at?.edge; at = at.from) edges.push(at.edge)
  return edges.reverse()
}

/** Inside a fallback member the two schemas are unrelated, so only a value that is misread there is reported. */
function asSeenFrom(
  { fallbackMember, harmless, isInEmptySchema }: Visit,
  difference: Difference,
): Difference | undefined {
  const { rejected: _, ...others } = difference
  if (isInEmptySchema) return
  if (!fallbackMember) return harmless ? others : difference
  if (difference.isStripped && fallbackMember === 'besideCounterpart')
    return {
      ...others,
      ...unionMemberStripsField({ member: undefined }),
    }
  return needsReview(difference) ? others : undefined
}

function occurrencesAt(visit: Visit, root: SchemaLocation, options: ComparisonOptions): Occurrence[] {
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
      use: difference.field ? undefined : useOf(visit, root),
      local: sender,
      localReceiver: receiver,
      edges: () => edgesTo(visit),
      way: () => [...edgesTo(visit).map(({ step }) => step), difference.field ?? ''].map(stepTo).join(''),
      depth: visit.depth,
    }
  })
}

export const rootPlace = ({ sender, receiver }: ComparisonNode, options: ComparisonOptions): SchemaLocation => ({
  component: undefined,
  path: '',
  identity: `${inOrder(options, sender, receiver).map(({ origin }) => origin.hash)}`,
})

const FALLBACK_MEMBERS = [undefined, 'besideCounterpart', 'withoutCounterpart']

let walks = 0

/** A walk that is over within this many visits gives each difference its shortest way. */
const SHORT_WALK = 50

/** The occurrences that an earlier walk found from the place of a visit, if they are all that this one would find. */
function foundEarlier(start: ComparisonNode, visit: Visit): Occurrence[] | undefined {
  const { finds } = visit.node.reachable
  if (!finds || finds.walk !== start.reachable.coveredBy || visit.fallbackMember || visit.isInEmptySchema) return
  if (visit.harmless && finds.occurrences.some(({ rejected }) => rejected)) return
  return finds.occurrences.map((occurrence) => ({
    ...occurrence,
    edges: () => [...edgesTo(visit), ...occurrence.edges()],
    way: () =>
      edgesTo(visit)
        .map(({ step }) => stepTo(step))
        .join('') + occurrence.way(),
    depth: visit.depth + occurrence.depth,
  }))
}

/**
 * Breadth first, so that each difference is reached by its shortest way and gets a small witness. In a web of
 * references every route leads to the same differences, so a long walk ends where it meets the start of an earlier one.
 */
export function walk(start: ComparisonNode, options: ComparisonOptions): Occurrence[] {
  const id = ++walks
  const root = rootPlace(start, options)
  const found: Occurrence[] = []
  const visits: Visit[] = [
    { node: start, harmless: false, fallbackMember: undefined, isInEmptySchema: false, depth: 0 },
  ]
  for (const visit of visits) {
    const { differences, links } = visit.node
    if (differences.length) for (const occurrence of occurrencesAt(visit, root, options)) found.push(occurrence)
    const earlier = visits.length > SHORT_WALK && foundEarlier(start, visit)
    if (earlier) {
      start.reachable.finds = { walk: start.reachable.coveredBy as number, occurrences: earlier }
      return [...found, ...earlier]
    }
    const isInEmptySchema = visit.isInEmptySchema || differences.some(({ kind }) => kind === emptySchemaChanged.kind)
    for (const link of links) {
      const { edge, node } = link
      const harmless = visit.harmless || edge.harmless
      const fallbackMember = visit.fallbackMember ?? edge.fallbackMember
      // A component is reported in the same way from wherever it is reached, so it is entered once.
      const { walks: seen } = node.keepsName && !node.isUsedAnew ? node : link
      const state = FALLBACK_MEMBERS.indexOf(fallbackMember) * 2 + Number(harmless)
      if (seen[state] === id) continue
      seen[state] = id
      visits.push({ node, harmless, fallbackMember, isInEmptySchema, depth: visit.depth + 1, from: visit, edge })
    }
  }
  for (const { node, harmless, fallbackMember, isInEmptySchema } of visits.length > SHORT_WALK ? visits : [])
    if (!fallbackMember && !isInEmptySchema && (!harmless || node.links.every(({ edge }) => edge.harmless)))
      node.reachable.coveredBy ??= id
  start.reachable.finds ??= { walk: id, occurrences: found.filter(({ depth }) => depth) }
  return found
}
