// The values on which a conversion is run: all that a schema has if they are few, and else its bounds and random ones.
import type { Node } from '@routelock/contracts/internal'
import { type CodeNamer, Describer } from '@routelock/openapi/internal'
import { FORMAT } from '@routelock/openapi/internal-json-schema'
import { findString, fitsGoal, generate, NoValue, Random } from '@routelock/sample'
import { Linker } from '../read-openapi/link-schema.ts'
import { deref, type Linked, membersOf } from '../read-openapi/linked.ts'
import { topOf } from '../read-openapi/references.ts'
import { patternsOf } from '../value-sets/own-branches.ts'

const MOST_LISTED = 1000
const RANDOM_VALUES = 200
/** A longer text or list at its bound would only be slow. */
const MOST_LENGTH = { string: 5000, pattern: 64, array: 100 }

/** Values are made from keywords, and code is run where it stands, so it needs no fingerprint. */
const namer: CodeNamer = { format: FORMAT, findings: {}, name: (kind) => kind, defaultOf: () => undefined }

const described = new WeakMap<Node, Linked>()
const byText = new Map<string, Linked>()

/** Equal schemas have one description, so their values are made once. */
export function describe(schema: Node): Linked {
  if (!described.has(schema)) {
    const describer = new Describer({ namer, bare: true })
    const text = JSON.stringify({ schema: describer.describe(schema), components: { schemas: describer.components } })
    const link = () => new Linker('3.1.0', 'exact').link(topOf(JSON.parse(text), 'a marked schema').at('schema'))
    byText.set(text, byText.get(text) ?? link())
    described.set(schema, byText.get(text) as Linked)
  }
  return described.get(schema) as Linked
}

const ifFew = <T>(values: T[]) => (values.length <= MOST_LISTED ? values : undefined)

function listIntegers({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Linked): number[] | undefined {
  const low = Math.ceil(Math.max(minimum ?? -Infinity, exclusiveMinimum ?? -Infinity))
  const high = Math.floor(Math.min(maximum ?? Infinity, exclusiveMaximum ?? Infinity))
  return high - low < MOST_LISTED ? Array.from({ length: high - low + 1 }, (_, index) => low + index) : undefined
}

function listObjects(
  { properties, required = [], additionalProperties }: Linked,
  depth: number,
): unknown[] | undefined {
  if (!properties || (additionalProperties && !additionalProperties.not)) return
  let objects: object[] | undefined = [{}]
  for (const [key, field] of Object.entries(properties)) {
    const members = listValues(field, depth + 1)?.map((value) => ({ [key]: value }))
    if (!members || !objects || objects.length * members.length > MOST_LISTED) return
    const choices = required.includes(key) ? members : [{}, ...members]
    objects = ifFew(objects.flatMap((object) => choices.map((choice) => ({ ...object, ...choice }))))
  }
  return objects
}

/** A few values among which are all of a schema's, if there are such. */
function listValues(given: Linked, depth = 0): unknown[] | undefined {
  const schema = deref(given)
  if (schema.not) return []
  if (schema.enum || schema.const !== undefined) return schema.enum ?? [schema.const]
  if (depth > 6 || schema.allOf || schema.$ref) return
  const ofType = (type: string) => {
    if (type === 'null' || type === 'boolean') return type === 'null' ? [null] : [false, true]
    return type === 'integer' ? listIntegers(schema) : type === 'object' ? listObjects(schema, depth) : undefined
  }
  const lists =
    membersOf(schema)?.map((member) => listValues(member, depth + 1)) ?? [schema.type ?? ''].flat().map(ofType)
  return lists.every(Boolean) ? ifFew(lists.flat(1)) : undefined
}

/** The shortest or the longest text of a pattern, with the lowest or the highest digits. */
function textAtBound(schema: Linked, isMost: boolean): string | undefined {
  const goal = {
    matching: patternsOf(schema, true),
    failing: [],
    min: schema.minLength ?? 0,
    max: Math.min(schema.maxLength ?? Infinity, MOST_LENGTH.pattern),
  }
  let text: string | undefined
  for (let [low, high] = [goal.min, goal.max]; low <= high && (isMost || text === undefined); ) {
    const min = text === undefined ? low : Math.ceil((low + high) / 2)
    const found = findString({ ...goal, min })
    if (typeof found === 'object') [text, low] = [found.text, [...found.text].length + 1]
    else high = min - 1
  }
  const extreme = text?.replace(/\d/g, isMost ? '9' : '0')
  return extreme !== undefined && fitsGoal(extreme, goal) ? extreme : text
}

/** Narrows a schema to one end of its range. Zero and its neighbours are where a conversion most often slips. */
function atBound(schema: Linked, bound: 'least' | 'most' | number): Linked {
  const { type = [], minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema
  if (schema.enum || schema.const !== undefined) return schema
  if (type.includes('integer') || type.includes('number')) {
    const step = type.includes('integer') ? 1 : 2 ** -20
    const least = minimum ?? (exclusiveMinimum ?? -Number.MAX_SAFE_INTEGER - step) + step
    const most = maximum ?? (exclusiveMaximum ?? Number.MAX_SAFE_INTEGER + step) - step
    const value = bound === 'least' ? least : bound === 'most' ? most : Math.min(Math.max(bound, least), most)
    return schema.multipleOf ? schema : { const: value }
  }
  const length = (least = 0, most = Infinity, limit = 0) => (bound === 'most' && most <= limit ? most : least)
  if (typeof bound === 'number') return schema
  if (type.includes('array') && !schema.prefixItems) {
    const count = length(schema.minItems, schema.maxItems, MOST_LENGTH.array) || Number(bound === 'most')
    return { ...schema, minItems: count, maxItems: count }
  }
  if (!type.includes('string') || schema.format || schema['x-routelock']?.type) return schema
  if (patternsOf(schema, true).length) {
    const text = textAtBound(schema, bound === 'most')
    return text === undefined ? schema : { const: text }
  }
  const count = length(schema.minLength, schema.maxLength, MOST_LENGTH.string)
  return { ...schema, minLength: count, maxLength: count }
}

/** The generator follows `$ref` through `resolve`, so each schema can be narrowed as it is reached. */
function narrowed(schema: Linked, bound: Parameters<typeof atBound>[1]): Linked {
  const later = (child: Linked): Linked => (child.not ? child : { $ref: child })
  const { properties, items, prefixItems, anyOf, oneOf, allOf, additionalProperties, ...own } = atBound(schema, bound)
  return {
    ...own,
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, field]) => [key, later(field)])),
    }),
    ...(items && { items: later(items) }),
    ...(prefixItems && { prefixItems: prefixItems.map(later) }),
    ...(anyOf && { anyOf: anyOf.map(later) }),
    ...(oneOf && { oneOf: oneOf.map(later) }),
    ...(allOf && { allOf }),
    ...(additionalProperties && { additionalProperties: later(additionalProperties) }),
  }
}

const BOUNDS = ['least', 'most', 0, 1, -1] as const

const narrowings = new WeakMap<Linked, Map<unknown, Linked>>()

function narrowedOnce(schema: Linked, bound: (typeof BOUNDS)[number]): Linked {
  const known = narrowings.get(schema) ?? new Map<unknown, Linked>()
  if (!known.has(bound)) narrowings.set(schema, known.set(bound, narrowed(schema, bound)))
  return known.get(bound) as Linked
}

/** Values as JSON, of which some may not fit the schema's code. The same schema always gives the same ones. */
export async function* randomValues(schema: Node, clues: (string | number)[] = []): AsyncGenerator<unknown> {
  const random = new Random('conversions')
  for (let index = 0; index < RANDOM_VALUES; index++) {
    // Plausible values come first, since they make the plainest witnesses.
    const bound = index >= 20 && index < 50 ? BOUNDS[index % BOUNDS.length] : undefined
    const resolve = (target: Linked) => (bound === undefined ? target : narrowedOnce(target, bound))
    try {
      yield await generate(
        { $ref: describe(schema) },
        { random, unusual: index >= 50 && index % 3 > 0, clues, resolve },
      )
    } catch (error) {
      if (!(error instanceof NoValue)) throw error
    }
  }
}

interface Inputs {
  values: unknown[]
  /** Whether all of the schema's values are among them. */
  isComplete: boolean
}

const made = new WeakMap<Linked, Map<string, Inputs>>()

export async function inputsOf(schema: Node, clues: (string | number)[]): Promise<Inputs> {
  const known = made.get(describe(schema)) ?? new Map<string, Inputs>()
  const key = JSON.stringify(clues)
  if (!known.has(key)) {
    const listed = listValues(describe(schema))
    const values = [...(listed ?? [])]
    if (!listed) for await (const value of randomValues(schema, clues)) values.push(value)
    const distinct = new Map(values.map((value) => [JSON.stringify(value), value]))
    made.set(describe(schema), known.set(key, { values: [undefined, ...distinct.values()], isComplete: !!listed }))
  }
  return known.get(key) as Inputs
}
