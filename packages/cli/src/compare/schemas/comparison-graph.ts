// The pairs of schemas that differ, linked by their members. Each is compared once, however many routes reach it.
import { deref, type Linked, mapChildren } from '../../read-openapi/linked.ts'
import type { Term } from '../../value-sets/term.ts'
import { nameOf } from '../changes/describe-values.ts'
import { codeInputChanged } from '../changes/meanings.ts'
import { SchemaComparison } from './comparison.ts'
import {
  type ComparisonOptions,
  type Difference,
  type Edge,
  inOrder,
  needsReview,
  type Occurrence,
  stepTo,
} from './difference.ts'

export interface Link {
  edge: Edge
  node: ComparisonNode
  /** The last walk that has followed it, for each state that a walk can be in. */
  walks: number[]
}

/** What earlier walks have found below the fields of one component. */
export interface ReachableDifferences {
  /** The number of the first complete walk that reported every difference below these fields. */
  coveredBy?: number
  /** The cached differences below these fields, and the number of a walk that found the same ones. */
  finds?: { walk: number; occurrences: Occurrence[] }
}

/** What a schema has besides the components in it. */
function surroundingsOf(schema: Linked | undefined, depth = 4): string {
  if (!schema || deref(schema).name || !depth) return ''
  return JSON.stringify(mapChildren(schema, (child) => surroundingsOf(child, depth - 1)))
}

export class ComparisonNode {
  readonly sender: Term
  readonly receiver: Term
  /** The name of the newer schema, if it is a component, and whether the older one has it too. */
  readonly name: string | undefined
  readonly keepsName: boolean
  /** Whether what stands around that component has changed, as when it becomes nullable. */
  readonly isUsedAnew: boolean
  readonly walks: number[] = []
  private readonly graph: ComparisonGraph
  private compared: SchemaComparison | undefined
  private linked: Link[] | undefined
  private shared: ReachableDifferences | undefined
  private found: Difference[] | undefined

  constructor(sender: Term, receiver: Term, graph: ComparisonGraph) {
    const [older, newer] = inOrder(graph.options, sender, receiver)
    this.sender = sender
    this.receiver = receiver
    this.graph = graph
    this.name = nameOf(newer)
    this.keepsName = !!this.name && this.name === nameOf(older)
    this.isUsedAnew = !!this.name && surroundingsOf(older.origin.schema) !== surroundingsOf(newer.origin.schema)
  }

  private get comparison(): SchemaComparison {
    this.compared ??= new SchemaComparison(this.sender, this.receiver, this.graph.options)
    return this.compared
  }

  get links(): Link[] {
    this.linked ??= this.comparison.edges.map((edge) => ({
      edge,
      node: this.graph.nodeFor(edge.sender, edge.receiver),
      walks: [],
    }))
    return this.linked
  }

  /** A component has the same fields alone and as a member of a union. */
  get reachable(): ReachableDifferences {
    const ids = () =>
      this.links.map(
        ({ edge, node }) =>
          `${Object(edge.step).owner ?? this.id} ${stepTo(edge.step)} ${node.id} ${edge.harmless} ${edge.fallbackMember}`,
      )
    this.shared ??= this.graph.reachable(`${ids()}`)
    return this.shared
  }

  private get id(): string {
    return `${this.sender.id} ${this.receiver.id}`
  }

  get differences(): Difference[] {
    this.found ??= [...this.comparison.differences, ...this.changeUnderCode()]
    return this.found
  }

  private changeUnderCode(): Difference[] {
    const { code, differences } = this.comparison
    if (!code || differences.some((own) => !own.field && (own.rejected || needsReview(own)))) return []
    const paths = new Map<ComparisonNode, string>([[this, '']])
    for (const [node, path] of paths) {
      const difference = node.comparison.differences.find(({ alters }) => alters)
      const alters = difference?.alters ?? node.comparison.alters
      const subject = (path + stepTo(difference?.field ?? '')).replace(/^\./, '') || 'it'
      if (alters) return [codeInputChanged({ code, subject, alters })]
      for (const link of node.links) if (!paths.has(link.node)) paths.set(link.node, path + stepTo(link.edge.step))
    }
    return []
  }
}

export class ComparisonGraph {
  readonly options: ComparisonOptions
  private readonly reachables = new Map<string, ReachableDifferences>()
  private readonly nodes = new Map<string, ComparisonNode>()

  constructor(options: ComparisonOptions) {
    this.options = options
  }

  reachable(fields: string): ReachableDifferences {
    if (!this.reachables.has(fields)) this.reachables.set(fields, {})
    return this.reachables.get(fields) as ReachableDifferences
  }

  nodeFor(sender: Term, receiver: Term): ComparisonNode {
    const id = `${sender.id} ${receiver.id}`
    const node = this.nodes.get(id) ?? new ComparisonNode(sender, receiver, this)
    this.nodes.set(id, node)
    return node
  }
}
