import type { Json } from '@routelock/openapi/internal-json-schema'
import type { Api } from '../../read-openapi/api.ts'
import type { Linked } from '../../read-openapi/linked.ts'
import { and, not } from '../../value-sets/algebra.ts'
import { Solver } from '../../value-sets/solver.ts'
import { type Direction, Space } from '../../value-sets/space.ts'
import type { RunCode, Term } from '../../value-sets/term.ts'
import { asRead, asSent, type Medium, withFallbacks, withUnknownMembers } from '../../value-sets/views.ts'
import { keywordDifference } from '../changes/keyword-difference.ts'
import { overlappingMembersChanged } from '../changes/meanings.ts'
import { ComparisonGraph, type ComparisonNode } from './comparison-graph.ts'
import { areEqual, type ComparisonOptions, inOrder, type Occurrence } from './difference.ts'
import { rootPlace, walk } from './walk.ts'

/** Compares the schemas of values that travel in one direction. Work on a schema is shared by all routes that use it. */
export class ValueComparison {
  readonly solver: Solver
  readonly space: Space
  private readonly graphs: Record<'json' | 'text', ComparisonGraph>
  private readonly isExtensible: boolean
  private readonly roots = new Map<ComparisonNode, Occurrence[]>()

  constructor(direction: Direction, senderIsOld: boolean, apis: Api[], run: RunCode) {
    const exact = apis.every((api) => api.exact)
    const isMixed = !exact && apis.some((api) => api.exact)
    this.isExtensible = apis.some((api) => api.isExtensible)
    this.space = new Space(direction, exact, run)
    this.solver = new Solver(this.space)
    const graphFor = (isText: boolean) =>
      new ComparisonGraph({ solver: this.solver, space: this.space, senderIsOld, exact, isMixed, isText })
    this.graphs = { json: graphFor(false), text: graphFor(true) }
  }

  /** `isOpened` says that the receiver's schema has been opened for an extensible route. */
  compare(senderSchema: Linked, receiverSchema: Linked, medium: Medium, isOpened = false): Occurrence[] {
    const [sent, declared] = [this.space.termOf(senderSchema), this.space.termOf(receiverSchema)]
    if (areEqual(sent, declared)) return []
    const graph = this.graphs[medium === 'json' ? medium : 'text']
    const { options } = graph
    const open = this.isExtensible || isOpened ? withUnknownMembers(declared, options.isText) : declared
    const read = options.isText ? asRead(open, medium) : open
    const root = graph.nodeFor(asSent(sent, medium), options.exact && !options.senderIsOld ? withFallbacks(read) : read)
    const found = this.roots.get(root) ?? this.proved(root, walk(root, options), options)
    this.roots.set(root, found)
    return found
  }

  /** A whole value that holds a value of `term` at the place of an occurrence, and the keys that lead there. */
  valueWith(occurrence: Occurrence, term: Term): { value: Json; keys: (string | number)[] } | undefined {
    const edges = occurrence.edges()
    const outcome = this.solver.solve(edges.reduceRight((member, edge) => edge.holding(member), term))
    if (typeof outcome === 'string') return
    let inner = outcome.value
    const keys = edges.map((edge) => {
      const key = edge.keyIn(inner)
      inner = (inner as Record<string, Json>)[key] as Json
      return key
    })
    return { value: outcome.value, keys }
  }

  /** The walk only says where and why. Whether all is accepted is for the solver to prove. */
  private proved(root: ComparisonNode, found: Occurrence[], options: ComparisonOptions): Occurrence[] {
    const { sender, receiver } = root
    const rejected = and(sender, not(receiver))
    const isUndecided = ({ kind }: Occurrence) => kind === overlappingMembersChanged.kind
    if (
      found.some((occurrence) => occurrence.rejected || isUndecided(occurrence)) ||
      this.solver.solve(rejected) === 'empty'
    )
      return found
    const versions = inOrder(options, sender, receiver)
    const difference = { ...keywordDifference(...versions), rejected, outcome: `${versions[1].origin.hash}` }
    return [
      ...found,
      {
        ...difference,
        ...rootPlace(root, options),
        local: sender,
        localReceiver: receiver,
        edges: () => [],
        way: () => '',
        depth: 0,
      },
    ]
  }
}
