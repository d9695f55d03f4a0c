// Which schemas describe one value of a reply, and what they say of its keys.
import { anything } from '../../zod/build.ts'
import { childrenOf, contains, fieldsOf, memberAt, onSameValue } from '../../zod/children.ts'
import { parseKey } from '../../zod/containers.ts'
import { kindOf, type SchemaKindName } from '../../zod/kinds.ts'
import { type Node, valuesOf } from '../../zod/node.ts'
import { answersToTag, halvesOf, isLooseRecord, isUnknown, takesAnything } from '../../zod/structure.ts'
import { derived } from '../parse.ts'
import { type Attempt, isValid, type Outcome } from './outcome.ts'

/** The schemas at one place. There are several under an intersection, and under a union of which no member fits. */
export interface Expected {
  nodes: Node[]
  /** Whether perhaps only one of them is meant. Then none may let a key out that another would strip. */
  isUnsure: boolean
  outcome: Outcome | undefined
}

export const NOTHING: Expected = { nodes: [], isUnsure: false, outcome: undefined }

const keyTypeOf = (record: Node) => childrenOf(record).find(([, , role]) => role === 'keyType')?.[0] as Node

const kindsByNode = new WeakMap<Node, Set<SchemaKindName>>()

/** Whether a schema, or one under its wrappers, pipes, unions and intersections, is of one of these kinds. */
export function involves(node: Node, kinds: SchemaKindName[]): boolean {
  const known = kindsByNode.get(node) ?? new Set<SchemaKindName>()
  if (!known.size) contains(node, (inner) => void known.add(kindOf(inner)), onSameValue)
  kindsByNode.set(node, known)
  return kinds.some((kind) => known.has(kind))
}

const UNTYPED: SchemaKindName[] = ['unknown', 'any', 'transform']

/** The kinds that describe the members of a list, or those of any other object. */
const containersFor = (view: unknown): SchemaKindName[] =>
  Array.isArray(view) ? ['array', 'tuple'] : ['object', 'record']

/** Its code gets the value before any schema does, so the value need not have the shape that travels. */
export function isPreprocessing(node: Node): boolean {
  if (kindOf(node) !== 'pipe') return false
  const { from, to } = halvesOf(node)
  return takesAnything(from) && involves(from, ['transform']) && !takesAnything(to)
}

/** Goes through wrappers, unions, intersections and pipes, to the schemas that describe an object itself. */
export class Resolution implements Expected {
  nodes: Node[] = []
  isUnsure: boolean
  outcome: Outcome | undefined
  private readonly seen = new Set<Node>()
  private readonly given: unknown
  private readonly view: unknown
  private readonly attempt: Attempt

  constructor({ isUnsure, outcome }: Expected, given: unknown, view: unknown, attempt: Attempt) {
    this.attempt = attempt
    this.isUnsure = isUnsure
    this.outcome = outcome
    this.given = given
    this.view = view
  }

  async add(node: Node): Promise<void> {
    if (this.seen.has(node)) return
    this.seen.add(node)
    for (const inner of await this.inside(node)) await this.add(inner)
  }

  private inside(node: Node): Node[] | Promise<Node[]> {
    const kind = kindOf(node)
    const inner = kind === 'codec' ? [] : onSameValue(node).map(([own]) => own)
    if (!inner.length || isPreprocessing(node)) this.nodes.push(node)
    if (kind === 'union' || kind === 'taggedUnion') return this.choose(node, inner)
    if (kind !== 'pipe') return inner
    const { from, to } = halvesOf(node)
    if (takesAnything(to)) return [from]
    if (takesAnything(from)) return [to]
    this.isUnsure = true
    return inner
  }

  /** The member that the value fits, or else all that it may be meant for. */
  private async choose(union: Node, options: Node[]): Promise<Node[]> {
    const kinds: SchemaKindName[] = [...containersFor(this.view), ...UNTYPED, 'codec', 'custom']
    if (this.given instanceof Date) kinds.push('date')
    const tagged = options.filter((option) => answersToTag(union, option, this.given))
    const candidates = tagged.length ? tagged : options.filter((option) => involves(option, kinds))
    const isWrong = !!this.outcome?.issues.length
    if (candidates.length === 1 && (!isWrong || tagged.length)) return candidates
    const outcomes: Outcome[] = []
    for (const option of candidates) {
      const outcome = await this.attempt(option, this.given)
      if (outcome.issues.every(({ unwritable }) => unwritable)) return [option]
      outcomes.push(outcome)
    }
    const [closest] = outcomes.sort((a, b) => a.issues.length - b.issues.length)
    if (closest && this.outcome && isWrong) {
      // The union's own issue does not say which field is wrong.
      const others = this.outcome.issues.filter(({ code, path }) => code !== 'invalid_union' || path?.length)
      this.outcome = { issues: [...others, ...closest.issues] }
    }
    this.isUnsure ||= candidates.length > 1
    return candidates
  }
}

/** Those of the resolved schemas that say something of the members of a list or object. */
export async function containersIn(
  { nodes, outcome }: Expected,
  given: unknown,
  view: object,
  attempt: Attempt,
): Promise<Node[]> {
  const containers: Node[] = []
  for (const node of nodes) {
    const kind = kindOf(node)
    if (containersFor(view).includes(kind)) containers.push(node)
    else if (UNTYPED.includes(kind)) containers.push(anything)
    else if (kind === 'custom' && (isValid(outcome) || isValid(await attempt(node, given)))) containers.push(anything)
  }
  return containers
}

const namesByNode = new WeakMap<Node, Set<string>>()

/** The fields of an object, or the listed keys of a record. */
export function namesIn(container: Node): Set<string> {
  let names = namesByNode.get(container)
  if (!names) {
    const listed = kindOf(container) === 'record' ? valuesOf(keyTypeOf(container)) : undefined
    names = new Set(listed?.map(String) ?? fieldsOf(container).map(([key]) => key))
    namesByNode.set(container, names)
  }
  return names
}

async function schemaAt(container: Node, key: string): Promise<Node | undefined> {
  if (container === anything) return anything
  const keyType = kindOf(container) === 'record' && derived(keyTypeOf(container), 'json', true)
  if (keyType && !(await parseKey(keyType.node, key, { async: keyType.async })))
    return isLooseRecord(container) ? anything : undefined
  const member = memberAt(container, key)
  return member && (kindOf(member) !== 'never' || namesIn(container).has(key)) ? member : undefined
}

/** What is expected of one member. It has no schema if the key is not declared. */
export async function expectedAt(
  containers: Node[],
  parent: Expected,
  key: string,
  outcome: Outcome | undefined,
): Promise<Expected> {
  const naming = parent.isUnsure ? containers.filter((container) => namesIn(container).has(key)) : []
  const found: (Node | undefined)[] = []
  for (const container of naming.length ? naming : containers) found.push(await schemaAt(container, key))
  const taking = [...new Set(found)].filter((node) => !!node)
  // In an intersection, a loose side leaves the other side's fields to it.
  const typed = taking.filter((node) => !isUnknown(node))
  const nodes = typed.length ? typed : taking
  // Of a valid value, the wire form shows which keys are kept.
  const isRuledOut = isValid(parent.outcome) ? !outcome : found.includes(undefined)
  if (parent.isUnsure && isRuledOut) return { ...NOTHING, outcome }
  return { nodes, isUnsure: parent.isUnsure && (nodes.length > 1 || isValid(outcome)), outcome }
}
