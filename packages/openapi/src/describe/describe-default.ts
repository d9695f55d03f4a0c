import { asGiven, defOf, isSame, type Node, toWire } from '@routelock/contracts/internal'
import type { Json, JsonSchema } from '../json-schema.ts'
import { tryReading } from './absence.ts'
import { type CodeNamer, extend, recordsInFormat4 } from './describe-checks.ts'

/** JSON writes the infinities and NaN alike, as `null`. */
const hasNoJsonForm = (value: unknown): boolean =>
  typeof value === 'number'
    ? !Number.isFinite(value)
    : typeof value === 'object' && Object.values(value ?? {}).some(hasNoJsonForm)

/** Whether writing a value as JSON would run a getter, or never end. */
const holdsCode = (value: unknown, outer: unknown[] = []): boolean =>
  typeof value === 'object' &&
  (outer.includes(value) ||
    Object.values(Object.getOwnPropertyDescriptors(value ?? {})).some(
      (field) => !!field.get || holdsCode(field.value, [...outer, value]),
    ))

const isData = (value: object) =>
  [Array, Set, Map, Date, RegExp, URL].some((Class) => value instanceof Class) ||
  [null, Object.prototype].includes(Object.getPrototypeOf(value))

function instancesIn(value: unknown): object[] {
  if (typeof value !== 'object' || !value) return []
  if (!isData(value)) return [value]
  return (value instanceof Set || value instanceof Map ? [...value] : Object.values(value)).flatMap(instancesIn)
}

function textOf(read: () => unknown): string | undefined {
  try {
    const result = read()
    if (result instanceof Promise) result.catch(() => {})
    return JSON.stringify(result)
  } catch {}
}

/** A fingerprint has only the class of an instance. Its value shows in its wire form, its fields or its text. */
function withInstances(value: unknown, node: Node, namer: CodeNamer): unknown {
  const instances = instancesIn(value)
  if (!instances.length || !recordsInFormat4(namer)) return value
  const texts = instances.flatMap((instance) => [textOf(() => instance), textOf(() => `${instance}`)])
  return [value, textOf(() => toWire(defOf(node).innerType as Node, 'json', value)), texts]
}

/** In an older form, a constant is as that caller would write it. One that the marks cannot convert is known by today's. */
function defaultIn(node: Node, namer: CodeNamer, isDecoded: boolean): unknown {
  const around = defOf(node).around as Node | undefined
  const declared = namer.defaultOf(around ?? node)
  if (!around || isDecoded || typeof declared === 'function' || holdsCode(declared)) return declared
  const older = defOf(node).defaultValue
  return older === undefined ? declared : older
}

/** Only a namer can tell a default that is computed from a constant. */
export function withDefault(schema: JsonSchema, node: Node, namer: CodeNamer | undefined): JsonSchema {
  if (!namer) return schema
  // Splitting at commas changes how a list is spelled, and not its value.
  const converts = namer.format > 1 ? /"effects":(?!\["comma-separated"\])/ : /"effects"/
  const effects = converts.test(JSON.stringify(schema)) && defOf(node).type === 'default'
  const value = defaultIn(node, namer, effects)
  // A default is a decoded value, so behind a transform it is not what the wire would hold.
  const isCode = namer.format > 2 && holdsCode(value)
  const isUnwritable = effects || isCode || (namer.format > 1 && hasNoJsonForm(value))
  if (typeof value === 'function' || isUnwritable)
    extend(schema, {
      default: namer.name('default', isCode || namer.format < 3 ? value : withInstances(value, node, namer), node),
    })
  else if (value !== undefined) {
    schema.default = asGiven(value) as Json
    // An outer default leaves nothing for an inner one to fill in.
    if (schema['x-routelock']?.default && recordsInFormat4(namer)) extend(schema, { default: undefined })
  }
  const isParsed = namer.format > 1 && defOf(node).type === 'prefault'
  if (
    isParsed &&
    (typeof value === 'function' || isCode || !isSame(tryReading(node, 'value', undefined)?.value, value))
  )
    extend(schema, { prefault: true })
  return schema
}
