import type { Json } from '@routelock/sample'
import type { Linked } from '../read-openapi/linked.ts'
import { and, not } from '../value-sets/algebra.ts'
import { Solver } from '../value-sets/solver.ts'
import { type Direction, Space } from '../value-sets/space.ts'
import type { Term } from '../value-sets/term.ts'
import { asRead, asSent, type Medium } from '../value-sets/views.ts'
import { type Cause, type Edge, type FieldPlace, nameOf, Pair } from './pair.ts'

/** A cause, as it is reached from one body or set of parameters. */
export interface Occurrence extends Omit<Cause, 'field'> {
  /** The component in which it lies, if any, and the way from there or from the root. */
  component: string | undefined
  path: string
  /** The same for every occurrence of one change. Absent if the change is known by its location. */
  identity: string | undefined
  /** Tells this change from a later one at the same place. */
  outcome: string
  /** The sender's schema at the place of the change. */
  local: Term
  edges: Edge[]
}

interface Visit {
  sender: Term
  receiver: Term
  component: string | undefined
  path: string
  identity: string | undefined
  harmless: boolean
  edges: Edge[]
}

function into(from: Pick<Visit, 'component' | 'path' | 'identity'>, step: FieldPlace | string): typeof from {
  if (typeof step === 'string')
    return { component: from.component, path: from.path + step, identity: from.identity && from.identity + step }
  const key = /^[\w$-]+$/.test(step.key) ? `.${step.key}` : `[${JSON.stringify(step.key)}]`
  return step.owner
    ? { component: step.owner, path: key, identity: undefined }
    : { component: from.component, path: from.path + key, identity: step.identity }
}

/** Compares the schemas of values that travel in one direction. Work on a schema is shared by all routes that use it. */
export class ValueComparison {
  readonly solver: Solver = new Solver()
  private readonly space: Space
  private readonly senderIsOld: boolean
  private readonly pairs = new Map<string, Pair>()
  private readonly roots = new Map<string, Occurrence[]>()

  constructor(direction: Direction, senderIsOld: boolean, exact: boolean) {
    this.space = new Space(direction, exact)
    this.senderIsOld = senderIsOld
  }

  compare(senderSchema: Linked, receiverSchema: Linked, medium: Medium): Occurrence[] {
    const sender = asSent(this.space.termOf(senderSchema), medium)
    const declared = this.space.termOf(receiverSchema)
    const receiver = medium === 'json' ? declared : asRead(declared)
    const key = `${sender.id} ${receiver.id}`
    const found = this.roots.get(key) ?? this.walk(sender, receiver)
    this.roots.set(key, found)
    return found
  }

  /** A whole value that holds a value of `term` at the place of an occurrence, and the keys that lead there. */
  valueWith({ edges }: Occurrence, term: Term): { value: Json; keys: (string | number)[] } | undefined {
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

  private walk(root: Term, rootReceiver: Term): Occurrence[] {
    const found: Occurrence[] = []
    const hashes = (sender: Term, receiver: Term) =>
      (this.senderIsOld ? [sender, receiver] : [receiver, sender]).map(({ origin }) => origin.hash)
    const start: Visit = {
      sender: root,
      receiver: rootReceiver,
      component: undefined,
      path: '',
      identity: `${hashes(root, rootReceiver)}`,
      harmless: false,
      edges: [],
    }
    const visits = new Map([['', start]])
    // Breadth first, so that each cause is reached by its shortest way and gets a small witness.
    for (const visit of visits.values()) {
      const { sender, receiver, edges } = visit
      const id = `${sender.id} ${receiver.id}`
      const pair = this.pairs.get(id) ?? new Pair(sender, receiver, this.solver, this.senderIsOld)
      this.pairs.set(id, pair)
      const [newer, older] = this.senderIsOld ? [receiver, sender] : [sender, receiver]
      const component = nameOf(newer)
      // A field that switches to another component has changed itself, and the component has not.
      const place =
        component && (component === nameOf(older) || !edges.length)
          ? { component, path: '', identity: undefined }
          : visit

      for (const { field, rejected, ...cause } of pair.causes) {
        const { component, path, identity } = field ? into(place, field) : place
        const outcome = field?.identity.split(' ').at(-1) ?? `${newer.origin.hash}`
        found.push({
          ...cause,
          ...(rejected && !visit.harmless && { rejected }),
          component,
          path,
          identity,
          outcome,
          local: sender,
          edges,
        })
      }
      for (const edge of pair.edges) {
        const next = {
          ...into(place, edge.step),
          sender: edge.sender,
          receiver: edge.receiver,
          harmless: visit.harmless || edge.harmless,
        }
        const key = `${id} ${pair.edges.indexOf(edge)} ${next.harmless}`
        if (!visits.has(key)) visits.set(key, { ...next, edges: [...edges, edge] })
      }
    }
    // The walk only says where and why. Whether all is well is for the solver to prove.
    const rejected = and(root, not(rootReceiver))
    if (!found.some((occurrence) => occurrence.rejected) && this.solver.solve(rejected) !== 'empty')
      found.push({
        ...start,
        what: 'Its rules changed',
        rejected,
        outcome: `${hashes(root, rootReceiver)[1]}`,
        local: root,
      })
    return found
  }
}
