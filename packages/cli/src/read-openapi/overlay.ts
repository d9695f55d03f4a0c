// OpenAPI Overlay 1.0: corrections to a document, kept in a file of their own.
import { messageOf } from '../io/input-error.ts'
import { jsonPath } from '../io/on-demand.ts'
import { Cursor, isRecord } from './cursor.ts'
import { parseFile, readBytes } from './parse-file.ts'

/** A value that a target selects, with the object or list that holds it. */
interface Selected {
  value: unknown
  holder: object | undefined
  key: string | number
}

function actionsIn(file: string): Cursor[] {
  const root: Cursor = Cursor.root(parseFile(readBytes(file), file), file)
  if (!root.at('overlay').exists) root.fail('this is not an overlay: it has no "overlay" field')
  if (!/^1(\.|$)/.test(root.at('overlay').text())) root.at('overlay').fail('only version 1 is supported')
  const actions = root.at('actions').items()
  if (!actions.length) root.at('actions').fail('expected a list of at least one action')
  for (const action of actions)
    if (!action.at('remove').flag() && !action.at('update').exists) action.fail('expected "update" or "remove: true"')
  return actions
}

/** The library gives each key as it stands in a normalized path. */
const unescaped = (key: string | number) =>
  typeof key === 'string'
    ? JSON.parse(`"${key.replace(/\\.|"/g, (part) => ({ "\\'": "'", '"': '\\"' })[part] ?? part)}"`)
    : key

function select(document: unknown, target: Cursor): Selected[] {
  const expression = target.text()
  const paths: (string | number)[][] = []
  try {
    jsonPath().exec(document as never, expression, (_, path) => paths.push(path.map(unescaped)))
  } catch (error) {
    target.fail(`this is not valid JSONPath: ${messageOf(error)}`)
  }
  const step = ({ value }: Selected, key: string | number) => ({
    value: Object(value)[key],
    holder: value as object,
    key,
  })
  return paths.map((path) => path.reduce(step, { value: document, holder: undefined, key: '' }))
}

/** Assigning to `__proto__` would set the prototype. */
const put = (holder: object, key: string | number, value: unknown) =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true })

/** Objects are merged, lists are joined, and any other value is replaced. */
function merged(current: unknown, update: unknown): unknown {
  if (Array.isArray(current) && Array.isArray(update)) return [...current, ...update]
  if (!isRecord(current) || !isRecord(update)) return update
  for (const [key, member] of Object.entries(update))
    put(current, key, merged(Object.hasOwn(current, key) ? current[key] : undefined, member))
  return current
}

function update({ value, holder, key }: Selected, given: Cursor): void {
  const copy = structuredClone(given.value)
  if (Array.isArray(value)) value.push(...[copy].flat())
  else if (isRecord(value) !== isRecord(copy))
    given.fail(`the target is ${isRecord(value) ? '' : 'not '}an object, and this ${isRecord(value) ? 'is not' : 'is'}`)
  else if (isRecord(value)) merged(value, copy)
  else if (holder) put(holder, key, copy)
}

function remove(selected: Selected[], action: Cursor): void {
  // From the back, so that each index still holds.
  const ordered = selected.toSorted((a, b) => (Number(b.key) || 0) - (Number(a.key) || 0))
  for (const { holder, key } of ordered) {
    if (!holder) action.fail('the whole document cannot be removed')
    if (Array.isArray(holder)) holder.splice(key as number, 1)
    else Reflect.deleteProperty(holder, key)
  }
}

/** Copies of some versions of a document, corrected. Each action has to match in at least one of them. */
export function withOverlays(documents: unknown[], files: string[] = []): unknown[] {
  if (!files.length) return documents
  // Through JSON, so that a correction in one place does not reach the others that a YAML alias stands in.
  const copies = documents.map((document) => JSON.parse(JSON.stringify(document)))
  for (const action of files.flatMap(actionsIn)) {
    const all = copies.flatMap((copy) => select(copy, action.at('target')))
    const selected = all.filter(
      (own, index) => index === all.findIndex(({ holder, key }) => holder === own.holder && key === own.key),
    )
    if (!selected.length) action.at('target').fail(`${action.at('target').text()} matches nothing`)
    if (action.at('remove').flag()) remove(selected, action)
    else for (const one of selected) update(one, action.at('update'))
  }
  return copies
}

export const readCorrected = (file: string, overlays?: string[]): unknown =>
  withOverlays([parseFile(readBytes(file), file)], overlays)[0]
