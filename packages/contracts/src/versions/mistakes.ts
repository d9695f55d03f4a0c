// Marks that cannot work. They are found when the route is prepared, so that no older caller is the first to meet one.
import type { RouteSchema } from '../route/schemas-of.ts'
import { expectWireForm } from '../wire/checks/wire-form.ts'
import { childrenOf } from '../zod/children.ts'
import { isKind } from '../zod/kinds.ts'
import { finalizeIssues } from '../zod/messages.ts'
import { absenceOf, defOf, type Node, type Parsed } from '../zod/node.ts'
import { parseWith } from '../zod/run.ts'
import { hasCode } from '../zod/structure.ts'
import { OLDEST } from './dates.ts'
import { expectFillToFit } from './fill.ts'
import { type DatedField, fieldsAt, type Mark, marksOf, marksOnField, staysInMemory, travelling } from './marks.ts'
import { holdsMarks, marksIn } from './marks-inside.ts'

type Position = Pick<RouteSchema, 'place' | 'isRequest'> & {
  isWebhook?: boolean
  /** Set if only the marks that are later than this date will be upgraded. */
  after?: string
}

const sideOf = ({ isWebhook, isRequest }: Position) => (isWebhook ? 'webhook' : isRequest ? 'request' : 'response')

const named = ({ kind, version }: Mark) => `the ${kind}() of ${version.date}`

/** Where `pick`, `extend`, `partial`, `exclude` and their like leave their changes. */
const STRUCTURE = ['shape', 'entries', 'items', 'rest']

function checkChanged(node: Node, mark: Mark, field: string, position: Position): void {
  if (mark.kind !== 'changed') return
  if (STRUCTURE.some((key) => defOf(node)[key] !== defOf(mark.schema)[key]))
    throw new Error(
      `${field} is made from a schema with ${named(mark)}, whose was no longer fits it. Derive the schema first, and then give it a changed() of its own.`,
    )
  if (mark.version.date <= (position.after ?? OLDEST)) return
  const needed = position.isRequest ? !mark.upgrade && 'an upgrade' : !mark.downgrade && 'a downgrade'
  if (needed) throw new Error(`${field} is in a ${sideOf(position)}, so ${named(mark)} needs ${needed}`)
}

/** A schema with code is left to its first use, so that nothing of the user's runs here. */
function expectValid(schema: Node, value: unknown, what: string): void {
  if (hasCode(schema)) return
  const [issue] = finalizeIssues(parseWith(schema, value) as Parsed)
  if (issue) throw new Error(`${what} does not fit its schema: ${issue.message}`)
}

function checkFill(object: Node, { key, removed, staysAbsent }: DatedField, field: string, side: string): void {
  if (!removed) return
  const { fill, was } = removed
  if (staysAbsent && typeof fill === 'function')
    throw new Error(
      `${field} has a fill function, but partial() or optional() has made it optional. Leave it out of this object, or put the optional() inside removed().`,
    )
  if (staysAbsent) return
  if (fill === undefined && absenceOf(was) === 'refused')
    throw new Error(`${field} is in a ${side}, so ${named(removed)} needs a fill`)
  if (fill !== undefined && typeof fill !== 'function') expectValid(was, fill, `The fill of ${field}`)
  expectFillToFit(object, key, removed)
}

function checkFallback({ schema, added, removed, staysAbsent }: DatedField, field: string, position: Position): void {
  if (!added || removed || staysAbsent || added.version.date <= (position.after ?? OLDEST)) return
  if (added.fallback !== undefined) expectValid(added.schema, added.fallback, `The fallback of ${field}`)
  else if (absenceOf(schema) === 'refused')
    throw new Error(`${field} is in a ${sideOf(position)}, so ${named(added)} needs a fallback`)
}

function checkFields(object: Node, field: string, position: Position): void {
  const { place, isRequest } = position
  const fields = fieldsAt(object, OLDEST)
  const marks = fields.flatMap(({ schema }) => marksOnField(schema)).filter(({ kind }) => kind !== 'changed')
  if (!marks.length) return
  if (place === 'params')
    throw new Error(
      `${field} has ${named(marks[0] as Mark)}, but only the value of a param travels. Use changed(), or since and until.`,
    )
  for (const own of fields.filter(({ added, removed }) => added || removed))
    if (isRequest) checkFallback(own, `${field}.${own.key}`, position)
    else checkFill(object, own, `${field}.${own.key}`, sideOf(position))
  // From the latest mark on, the names are the object's keys.
  const dates = [OLDEST, ...new Set(marks.map(({ version }) => version.date))].sort().slice(0, -1)
  for (const date of dates) {
    const names = (date ? fieldsAt(object, date) : fields).flatMap(({ name }) => name ?? [])
    const spelled = place === 'headers' ? names.map((name) => name.toLowerCase()) : names
    const twice = spelled.find((name, index) => spelled.indexOf(name) < index)
    if (twice !== undefined)
      throw new Error(
        `${field} has two fields named ${twice} for ${date ? `callers of ${date}` : 'its oldest callers'}. Mark the later one with required() or renamed().`,
      )
  }
}

/** The other half of a pipe or codec stays in memory. It may only share the marks of the half that travels. */
function checkInMemory(half: Node, pipe: Node, field: string): void {
  if (!holdsMarks(half)) return
  const travels = new Set(marksIn(travelling(pipe) as Node))
  const stray = marksIn(half).find((mark) => !travels.has(mark))
  if (stray) throw new Error(`${field} has ${named(stray)} behind a pipe or codec. Put it on the schema that travels.`)
}

const cleared = new WeakMap<Node, Set<string>>()

/** Throws on a mistake. */
export function checkMarks({ schema: root, field: rootField, ...position }: RouteSchema & Position): void {
  const seen = new Set<Node>()
  const use = `${position.place} ${position.isRequest} ${position.after}`

  function visit(node: Node, field: string, isField: boolean): void {
    if (!holdsMarks(node)) return
    const stray = !isField && marksOf(node).find(({ kind }) => kind !== 'changed')
    if (stray) throw new Error(`${field} has ${named(stray)}, which belongs on a field of an object`)
    const isObject = isKind(node, 'object')
    if (isObject && (seen.has(node) || cleared.get(node)?.has(use))) return
    if (seen.has(node) && !isField) return
    seen.add(node)
    for (const mark of marksOf(node)) {
      checkChanged(node, mark, field, position)
      if (!('was' in mark)) continue
      if (position.place === 'params' && field === rootField)
        throw new Error(`${field} has ${named(mark)} as a whole. Mark each param, or use since and until.`)
      if (position.place === 'json' || position.place === 'multipart') expectWireForm(mark.was, position.place, field)
      visit(mark.was, field, isField)
    }
    if (isObject) checkFields(node, field, position)
    for (const [child, key, role] of childrenOf(node)) {
      if (staysInMemory(node, child, role)) checkInMemory(child, node, field)
      else
        visit(
          child,
          key === undefined ? field : `${field}.${key}`,
          role === 'shape' || (isField && child === travelling(node)),
        )
    }
  }

  visit(root, rootField, false)
  for (const node of seen) cleared.set(node, (cleared.get(node) ?? new Set<string>()).add(use))
}
