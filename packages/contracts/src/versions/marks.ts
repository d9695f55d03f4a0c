// What the marks on a schema say, for a caller of some date. A mark applies to the callers that are older than its version.
import { rebuild } from '../zod/build.ts'
import { fieldsOf, type Role } from '../zod/children.ts'
import { extendDefinition } from '../zod/copies.ts'
import { kindOf } from '../zod/kinds.ts'
import { defOf, type Node } from '../zod/node.ts'
import { inside, takesAnything } from '../zod/structure.ts'
import { OLDEST } from './dates.ts'
import type { Version } from './version.ts'

type Conversion = (value: unknown) => unknown

/** `schema` is what the mark was put on. */
export type Mark = { version: Version; schema: Node } & (
  | { kind: 'renamed'; oldName: string }
  | { kind: 'changed'; was: Node; upgrade?: Conversion | undefined; downgrade?: Conversion | undefined }
  | { kind: 'required'; fallback?: unknown }
  | { kind: 'removed'; was: Node; fill?: unknown }
)

export type MarkOf<Kind extends Mark['kind']> = Extract<Mark, { kind: Kind }>

const NONE: Mark[] = []

/** The marks on this very schema, outermost first. */
export const marksOf = (node: Node): Mark[] => (defOf(node).marks as Mark[] | undefined) ?? NONE

const justMarked = new WeakSet<Node>()

/** A copy of `base` with one more mark. */
export function withMark(base: Node, mark: Mark): Node {
  const marked = extendDefinition(base, { marks: [mark, ...marksOf(base)] })
  if (base === mark.schema) justMarked.add(marked)
  return marked
}

/** The schema to which this one adds a mark, and nothing else. */
export const markedIn = (node: Node): Node | undefined => (justMarked.has(node) ? marksOf(node)[0]?.schema : undefined)

export const unmarked = (node: Node): Node => (marksOf(node).length ? rebuild(node, { marks: undefined }) : node)

const earliest = <M extends Mark>(marks: M[]): M | undefined =>
  marks.reduce<M | undefined>(
    (found, mark) => (found && found.version.date < mark.version.date ? found : mark),
    undefined,
  )

/** The mark that gives a schema another type at a date. Each converts from today's schema, so the earliest is enough. */
export const replacementAt = (node: Node, date: string): MarkOf<'changed' | 'removed'> | undefined =>
  earliest(
    marksOf(node).filter((mark): mark is MarkOf<'changed' | 'removed'> => 'was' in mark && mark.version.date > date),
  )

/** A mark's older schema. An `asJson` or `commaSeparated` around the mark says how that is spelled too. */
export function wasOf(node: Node, { was, schema }: MarkOf<'changed' | 'removed'>): Node {
  const { jsonRule, commas } = defOf(node)
  if (jsonRule && !defOf(schema).jsonRule) return rebuild(was, { jsonRule })
  return commas && !defOf(schema).commas && kindOf(was) === 'array' ? rebuild(was, { commas }) : was
}

/** The schema under a wrapper, or the half of a pipe that says what travels. */
export function travelling(node: Node): Node | undefined {
  const { in: from, out: to } = defOf(node)
  return from && kindOf(node) === 'pipe' && takesAnything(from) ? to : inside(node)
}

/** Whether a child is the other half of a pipe or codec. */
export const staysInMemory = (parent: Node, child: Node, role: Role): boolean =>
  (role === 'in' || role === 'out') && child !== travelling(parent)

/** A field of an object, as a caller of some date knows it. */
export interface DatedField {
  /** Today's name. */
  key: string
  schema: Node
  /** The caller's name for it, unless it has no such field. */
  name: string | undefined
  /** Set if today's schema lacks it. */
  removed: MarkOf<'removed'> | undefined
  /** Set if it is later than the caller. */
  added: MarkOf<'required'> | undefined
  /** Whether an `optional()` or `partial()` outside its marks lets it be absent. */
  staysAbsent: boolean
}

/** The marks that a field has under its wrappers, and in the older schemas that a caller of this date meets. */
export function marksOnField(node: Node | undefined, date: string = OLDEST): Mark[] {
  if (!node) return NONE
  const inner = travelling(node)
  if (!inner && !marksOf(node).some((mark) => 'was' in mark)) return marksOf(node)
  const older = marksOf(node).flatMap((mark) =>
    'was' in mark && mark.version.date > date ? marksOnField(mark.was, date) : [],
  )
  return [...marksOf(node), ...marksOnField(inner, date), ...older]
}

/** The marks in whose `was` a field has another mark, innermost first. */
export function changesAround(field: Node, inner: Mark): MarkOf<'changed'>[] {
  const around = marksOnField(field).filter(
    (mark): mark is MarkOf<'changed'> => mark.kind === 'changed' && marksOnField(mark.was).includes(inner),
  )
  return around.reverse()
}

function staysAbsent(node: Node | undefined): boolean {
  if (!node || marksOf(node).some(({ kind }) => kind !== 'renamed')) return false
  const kind = kindOf(node)
  if (kind === 'optional' || kind === 'exactOptional') return true
  return kind !== 'nonoptional' && staysAbsent(travelling(node))
}

function fieldAt(key: string, schema: Node, date: string): DatedField {
  const marks = marksOnField(schema, date)
  if (!marks.length) return { key, schema, name: key, removed: undefined, added: undefined, staysAbsent: false }
  const applying = <Kind extends Mark['kind']>(kind: Kind) =>
    marks.filter((mark): mark is MarkOf<Kind> => mark.kind === kind && mark.version.date > date)
  const removed = marks.find((mark) => mark.kind === 'removed')
  const [added] = applying('required')
  const isMissing = added || (removed && removed.version.date <= date)
  const name = isMissing ? undefined : (earliest(applying('renamed'))?.oldName ?? key)
  return { key, schema, name, removed, added, staysAbsent: staysAbsent(schema) }
}

export const fieldsAt = (object: Node, date: string): DatedField[] =>
  fieldsOf(object).map(([key, schema]) => fieldAt(key, schema, date))

/** Calls a conversion. A promise would be taken for the value. */
export function convertWith(mark: Mark, name: string, conversion: unknown, value: unknown): unknown {
  const result = (conversion as Conversion)(value)
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new TypeError(`The ${name} function of version ${mark.version.date} must be synchronous`)
}
