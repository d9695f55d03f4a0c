// An older form of a document, as its differences from the next one.
import { isDeepStrictEqual } from 'node:util'
import { groupBy } from '../polyfills/group-by.ts'
import { isRecord } from '../read-openapi/cursor.ts'
import { coreOf, type Schema } from '../read-openapi/unfold.ts'
import type { Forms } from './forms.ts'
import type { Edit } from './recorded.ts'

const ROUTE_OR_COMPONENT = /^(\/[^/]*){3}$/

const isContainer = (value: unknown): value is Schema => typeof value === 'object' && !!value
const stepFor = (key: string) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
const keysOf = (pointer: string) =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))

const memberOf = (holder: unknown, key: string) =>
  isContainer(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined
const valueAt = (root: unknown, pointer: string) => keysOf(pointer).reduce(memberOf, root)

/** An object schema or a parameter. One mark changes each use of it alike. */
const isUnit = (value: Schema) => (value.type === 'object' && 'properties' in value) || typeof value.in === 'string'

/** The pointers to the units that equal the one at `pointer`, but for what is said of each use. */
function twinsOf(forms: Forms, pointer: string): string[] {
  const model = coreOf(Object(valueAt(forms, pointer)))
  const [firstField = ''] = Object.keys(Object(model.properties))
  const [twins, trail] = [[] as string[], [] as string[]]
  function search(value: Schema): void {
    const isAlike = model.properties ? memberOf(value.properties, firstField) : value.name === model.name
    if (isAlike && isUnit(value) && isDeepStrictEqual(coreOf(value), model)) twins.push(trail.map(stepFor).join(''))
    for (const key in value) {
      if (!isContainer(value[key])) continue
      trail.push(key)
      search(value[key])
      trail.pop()
    }
  }
  search(forms as never)
  return twins
}

/** The edits that turn `later` into `earlier`. */
export function editsBetween(later: Forms, earlier: Forms): Edit[] {
  const differences: { at: string; inner: string; was: unknown }[] = []
  function compare(now: unknown, was: unknown, at: string, inner: string): void {
    const areLists = Array.isArray(now) && Array.isArray(was) && now.length === was.length
    if (!(areLists && now.some(isContainer)) && !(isRecord(now) && isRecord(was))) {
      if (!isDeepStrictEqual(now, was)) differences.push({ at, inner, was })
      return
    }
    const isStart = isUnit(now as Schema) || (!at && ROUTE_OR_COMPONENT.test(inner))
    for (const key of Object.keys({ ...now, ...(was as object) }))
      if (memberOf(now, key) !== memberOf(was, key))
        compare(
          memberOf(now, key),
          memberOf(was, key),
          isStart ? at + inner : at,
          (isStart ? '' : inner) + stepFor(key),
        )
  }
  compare(later, earlier, '', '')

  const edits = [...groupBy(differences, ({ at }) => at)].map(([at, own]) => {
    const had = own.flatMap(({ inner, was }) => (was === undefined ? [] : [[inner, was]]))
    const lacked = own.flatMap(({ inner, was }) => (was === undefined ? inner : []))
    return { at, change: { ...(had.length && { had: Object.fromEntries(had) }), ...(lacked.length && { lacked }) } }
  })
  return [...groupBy(edits, ({ change }) => JSON.stringify(change)).values()].map((alike) => {
    const at = alike.map((edit) => edit.at).sort()
    const isEverywhere = at.length > 2 && isDeepStrictEqual(twinsOf(later, at[0] as string).sort(), at)
    return { at: isEverywhere ? at.slice(0, 1) : at, ...(isEverywhere && { everywhere: true }), ...alike[0]?.change }
  })
}

/** A copy with one member replaced or left out. All else is shared with the original. */
function withValue(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value
  if (!isContainer(holder)) throw new RangeError(`there is nothing that could hold ${key}`)
  const member = withValue(memberOf(holder, key), rest, value)
  if (Array.isArray(holder)) return holder.with(Number(key), member)
  const { [key]: _, ...others } = holder
  return member === undefined ? others : { ...holder, [key]: member }
}

/** Throws a `RangeError` if an edit does not fit. */
export function withEdits(later: Forms, edits: Edit[]): Forms {
  let forms: unknown = later
  for (const { at, everywhere, had = {}, lacked = [] } of edits) {
    const changes = [...Object.entries(had), ...lacked.map((inner) => [inner, undefined] as const)]
    for (const place of everywhere ? twinsOf(later, `${at[0]}`) : at)
      for (const [inner, value] of changes) forms = withValue(forms, keysOf(place + inner), value)
  }
  return forms as Forms
}
