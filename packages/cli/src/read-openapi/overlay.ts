// OpenAPI Overlay 1.0 and 1.1: corrections to a document, kept in a file of their own.
import { messageOf } from '../io/input-error.ts'
import { jsonP3 } from '../io/on-demand.ts'
import { warn } from '../io/warn.ts'
import { type Cursor, isRecord } from './cursor.ts'
import { parseFile, readBytes } from './parse-file.ts'
import { topOf } from './references.ts'
import { copyOf, put, removeAt, spellingAt } from './spellings.ts'

/** A value with the object or list that holds it. The whole document has no holder. */
interface Node {
  value: unknown
  holder: object | undefined
  key: string | number
}

interface Action {
  cursor: Cursor
  /** Version 1.0 leaves open what 1.1 settles: a target that matches nothing, and a merge of values of two kinds. */
  isOld: boolean
}

const ACTION_FIELDS = /^(target|description|update|copy|remove|x-.*)$/

function actionsIn(file: string): Action[] {
  const root: Cursor = topOf(parseFile(readBytes(file), file), file)
  if (!root.at('overlay').exists) root.fail('this is not an overlay: it has no "overlay" field')
  const version = root.at('overlay').text()
  if (!/^1(\.|$)/.test(version)) root.at('overlay').fail('only version 1 is supported')
  const actions = root.at('actions').items()
  if (!actions.length) root.at('actions').fail('expected a list of at least one action')
  for (const action of actions) {
    for (const [key, field] of action.entries())
      if (!ACTION_FIELDS.test(key))
        warn(`${field.place}: "${key}" is no field of an action in Overlay 1.1, and is ignored`)
    if (action.at('remove').flag()) continue
    const sources = ['update', 'copy'].filter((key) => action.at(key).exists)
    if (!sources.length) action.fail('expected "update", "copy" or "remove: true"')
    if (sources.length > 1) action.fail('"update" and "copy" cancel each other. Give each an action of its own.')
  }
  return actions.map((cursor) => ({ cursor, isOld: /^1(\.0|$)/.test(version) }))
}

const memberOf = (holder: object, key: string | number): Node => ({ value: holder[key as never], holder, key })

/** Each node once, however often the expression selects it. */
function select(document: unknown, query: Cursor): Node[] {
  const expression = query.text()
  try {
    // A document is not as deep as this, and the library's default is less.
    const found = new (jsonP3().JSONPathEnvironment)({ maxRecursionDepth: 1000 }).query(expression, document as never)
    const locations = new Map(found.locations().map((location) => [JSON.stringify(location), location]))
    const top: Node = { value: document, holder: undefined, key: '' }
    return [...locations.values()].map((keys) =>
      keys.reduce(({ value }: Node, key) => memberOf(value as object, key), top),
    )
  } catch (error) {
    query.fail(`this is not valid JSONPath: ${messageOf(error)}`)
  }
}

const kindOf = ({ value }: Node) => (Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : 'a plain value')

const assign = (holder: object, key: string | number, source: Node) =>
  put(holder, key, copyOf(source.value), spellingAt(source.holder, source.key))

function append(list: unknown[], source: Node): void {
  const { value } = source
  for (const item of Array.isArray(value) ? value.map((_, index) => memberOf(value, index)) : [source])
    assign(list, list.length, item)
}

/** Objects are merged, lists are joined, and a plain value is replaced. `clash` is called for two of different kinds. */
function merge(target: Node, source: Node, clash: (target: Node, source: Node) => void): void {
  const { value, holder, key } = target
  const isAlike = kindOf(target) === kindOf(source)
  if (!isAlike) clash(target, source)
  if (isAlike && Array.isArray(value)) append(value, source)
  else if (isAlike && isRecord(value))
    for (const name of Object.keys(source.value as object)) {
      const member = memberOf(source.value as object, name)
      if (Object.hasOwn(value, name)) merge(memberOf(value, name), member, clash)
      else assign(value, name, member)
    }
  else if (holder) assign(holder, key, source)
}

function update(targets: Node[], source: Node, given: Cursor, isOld: boolean): void {
  const kinds = [...new Set(targets.map(kindOf))]
  if (kinds.length > 1 && !isOld) given.fail(`the targets have to be of one kind, but there is ${kinds.join(' and ')}`)
  function clash(target: Node, member: Node): void {
    const kinds = `${kindOf(target)}, and this is ${kindOf(member)}`
    if (member !== source && !isOld)
      given.fail(`"${member.key}" in the target is ${kinds}. To replace it, remove it in an earlier action.`)
    if (member === source && (!isOld || isRecord(target.value) || isRecord(source.value)))
      given.fail(`the target is ${kinds}`)
  }
  for (const target of targets)
    if (Array.isArray(target.value)) append(target.value, source)
    else merge(target, source, clash)
}

/** It is a copy, since a target may lie inside it. */
function copied(document: unknown, copy: Cursor): Node {
  const [node, ...others] = select(document, copy)
  if (!node || others.length)
    copy.fail(`${copy.text()} has to match one node, and matches ${node ? others.length + 1 : 'nothing'}`)
  const holder: unknown[] = []
  assign(holder, 0, node)
  return memberOf(holder, 0)
}

function remove(targets: Node[], action: Cursor): void {
  // From the back, so that each index still holds.
  for (const { holder, key } of targets.toSorted((a, b) => (Number(b.key) || 0) - (Number(a.key) || 0)))
    removeAt(holder ?? action.fail('the whole document cannot be removed'), key)
}

/** Gives whether the target has matched. */
function apply(document: unknown, { cursor, isOld }: Action): boolean {
  const targets = select(document, cursor.at('target'))
  if (!targets.length) return false
  if (cursor.at('remove').flag()) remove(targets, cursor)
  else if (cursor.at('copy').exists) update(targets, copied(document, cursor.at('copy')), cursor.at('copy'), isOld)
  else update(targets, memberOf(cursor.value as object, 'update'), cursor.at('update'), isOld)
  return true
}

/** Copies of some versions of a document, corrected. Each action is expected to match in at least one of them. */
export function withOverlays(documents: unknown[], files: string[] = []): unknown[] {
  if (!files.length) return documents
  const copies = documents.map(copyOf)
  for (const action of files.flatMap(actionsIn)) {
    if (copies.filter((copy) => apply(copy, action)).length) continue
    const target = action.cursor.at('target')
    if (action.isOld) target.fail(`${target.text()} matches nothing`)
    warn(`${target.place}: ${target.text()} matches nothing`)
  }
  return copies
}

export const readCorrected = (file: string, overlays?: string[]): unknown =>
  withOverlays([parseFile(readBytes(file), file)], overlays)[0]
