// Whether a receiver takes a field that is absent. zod's flags say what the types are, which is not always the same.
import { defOf, fromWire, inspect, type Node, type Place } from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'

/** What the receiver makes of a value, unless it refuses it. Code that throws or waits may do anything. */
export function tryReading(field: Node, place: Place, value: unknown): { value?: unknown; threw?: true } | undefined {
  try {
    const result = fromWire(field, place, value)
    if (result instanceof Promise) result.catch(() => {})
    return { value: result }
  } catch (thrown) {
    return issuesOf(thrown) ? undefined : { threw: true }
  }
}

/** As format 1 has it. */
export function isDeclaredOptional(field: Node, text: boolean): boolean {
  const def = defOf(field)
  if (inspect(field).isPreprocess) return isDeclaredOptional(def.out as Node, text)
  const value = text ? inspect(field).blank : undefined
  if (value === undefined) return inspect(field).absence !== 'refused'
  const read = tryReading(field, 'query', value)
  return !!read && !read.threw
}

export function takesAbsence(field: Node, text: boolean): boolean {
  const absence = inspect(field).absence
  const isDeclared = isDeclaredOptional(field, text)
  // Other tools read a required `z.unknown()` as its author means it. The drift check knows that it may be absent.
  const { type, checks } = defOf(field)
  const isPlain = absence === 'kept' || type === 'default' || (/^(unknown|any)$/.test(type) && !checks?.length)
  if (isPlain || (absence === 'refused' && (isDeclared || !inspect(field).mayTakeUndefined))) return isDeclared
  const read = tryReading(field, text ? 'query' : 'json', undefined)
  if (read?.value instanceof Promise) return isDeclared || inspect(field).mayTakeUndefined
  return read?.threw ? isDeclared : !!read
}

export const refusesUndefined = (field: Node, text: boolean): boolean =>
  inspect(field).absence === 'kept' && !tryReading(field, text ? 'query' : 'json', undefined)

const isDefault = (node: Node) => /^(default|prefault)$/.test(defOf(node).type)

const runsCode = (node: Node) => !!(defOf(node).in || defOf(node).coerce) || defOf(node).type === 'catch'

/** The schemas that get the very value that one does, itself included. */
export const layersOf = (node: Node): Node[] => [
  node,
  ...[defOf(node).options ?? inspect(node).inner ?? []].flat().flatMap(layersOf),
]

export const holdsDefault = (field: Node): boolean => layersOf(field).some(isDefault)

export const NEVER_FILLED = 'never filled in'

/**
 * What an absent field reads as, in words, where the defaults in it do not tell. `x.optional().transform(f)` may make
 * a value of it where `x.transform(f).optional()` does not, and an earlier member of a union may leave it absent.
 */
export function unlistedDefault(field: Node, text: boolean): string | undefined {
  const layers = layersOf(field)
  const hasDefault = layers.some(isDefault)
  if (isDefault(field) || !(hasDefault || layers.some(runsCode))) return
  const read = tryReading(field, text ? 'query' : 'json', undefined)
  const isFilled = read?.threw || read?.value !== undefined
  if (hasDefault) return isFilled ? undefined : NEVER_FILLED
  return isFilled ? 'what its code makes of nothing' : undefined
}

/** Whether a field's default stands behind a member that leaves it absent, where code that waits hides that from a trial. */
export function hidesDefault(field: Node, text: boolean): boolean {
  const read = (layer: Node) => tryReading(layer, text ? 'query' : 'json', undefined)
  if (isDefault(field) || !holdsDefault(field) || !(read(field)?.value instanceof Promise)) return false
  const deciding = layersOf(field).find((layer) => isDefault(layer) || (!layersOf(layer)[1] && read(layer)))
  return !!deciding && !isDefault(deciding)
}

/** Whether code in a schema may make another value of `null`. */
export function convertsNull(node: Node): boolean {
  const read = layersOf(node).some(runsCode) && tryReading(node, 'json', null)
  return !!read && !read.threw && read.value !== null
}

/** Whether `nullable` keeps the `null` of an absent text field from code that would make another value of it. */
export function shieldsNull(field: Node): boolean {
  const shielded = layersOf(field).flatMap((layer) =>
    defOf(layer).type === 'nullable' ? (inspect(layer).inner ?? []) : [],
  )
  return shielded.some((inner) => inspect(inner).blank === null && convertsNull(inner))
}
