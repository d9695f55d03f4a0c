// The pairs of schemas that differ, linked by their members. Each is compared once, however many routes reach it.
import type { Term } from '../../value-sets/term.ts'
import { nameOf } from '../kinds/describe-values.ts'
import { Pair } from './comparison.ts'
import { type Cause, type Edge, inOrder, type Setting, stepTo } from './difference.ts'

export interface Link {
  edge: Edge
  node: Node
  /** The last walk that has followed it, for each state that a walk can be in. */
  walks: number[]
}

export class Node {
  readonly sender: Term
  readonly receiver: Term
  /** The name of the newer schema, if it is a component, and whether the older one has it too. */
  readonly name: string | undefined
  readonly keepsName: boolean
  readonly walks: number[] = []
  private readonly graph: PairGraph
  private compared: Pair | undefined
  private linked: Link[] | undefined
  private found: Cause[] | undefined

  constructor(sender: Term, receiver: Term, graph: PairGraph) {
    const [older, newer] = inOrder(graph.setting, sender, receiver)
    this.sender = sender
    this.receiver = receiver
    this.graph = graph
    this.name = nameOf(newer)
    this.keepsName = !!this.name && this.name === nameOf(older)
  }

  private get pair(): Pair {
    this.compared ??= new Pair(this.sender, this.receiver, this.graph.setting)
    return this.compared
  }

  get links(): Link[] {
    this.linked ??= this.pair.edges.map((edge) => ({
      edge,
      node: this.graph.nodeFor(edge.sender, edge.receiver),
      walks: [],
    }))
    return this.linked
  }

  get causes(): Cause[] {
    this.found ??= [...this.pair.causes, ...this.changeUnderCode()]
    return this.found
  }

  /** Code that is the same on both sides gives the same answer only if it gets the same value. */
  private changeUnderCode(): Cause[] {
    const { code, causes } = this.pair
    if (!code || causes.some(({ field, rejected, doubt }) => !field && (rejected || doubt))) return []
    const paths = new Map<Node, string>([[this, '']])
    for (const [node, path] of paths) {
      const cause = node.pair.causes.find(({ alters }) => alters)
      const alters = cause?.alters ?? node.pair.alters
      const subject = (path + stepTo(cause?.field ?? '')).replace(/^\./, '') || 'it'
      if (alters)
        return [
          { what: `It has ${code}, which is unchanged but gets another value: ${subject} ${alters}`, doubt: 'code' },
        ]
      for (const link of node.links) if (!paths.has(link.node)) paths.set(link.node, path + stepTo(link.edge.step))
    }
    return []
  }
}

export class PairGraph {
  readonly setting: Setting
  private readonly nodes = new Map<string, Node>()

  constructor(setting: Setting) {
    this.setting = setting
  }

  nodeFor(sender: Term, receiver: Term): Node {
    const id = `${sender.id} ${receiver.id}`
    const node = this.nodes.get(id) ?? new Node(sender, receiver, this)
    this.nodes.set(id, node)
    return node
  }
}
