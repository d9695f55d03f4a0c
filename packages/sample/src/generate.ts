import type { Keywords } from '@routelock/openapi/internal-json-schema'
import { generateCount, generateNumber, generateString, type Mood } from './generate-scalars.ts'

// biome-ignore lint/suspicious/noExplicitAny: `$ref` is text in a document, and the target itself once it is linked
export interface Generable extends Keywords<Generable | boolean, any> {}

export interface GenerateOptions extends Mood {
  resolve(ref: Generable['$ref']): Generable | boolean
  /** Judges each value as it is made, so that one failing field is tried again alone. */
  accepts?(schema: Generable, value: unknown): boolean | Promise<boolean>
  /** How many values may be made, those inside others included. It is counted down. */
  allowance?: { left: number }
}

/** No value could be made for the field at `path`. */
export class NoValue extends Error {
  readonly path: string[]

  constructor(path: string[]) {
    super(`No value could be made for ${path.join('.') || 'the schema'}`)
    this.path = path
  }
}

const TRIES = 150
const MOST_VALUES = 200_000
/** Past this depth, only what is required is made, so that recursion ends. */
const FULL_DEPTH = 4

/** Makes a random value that fits a JSON Schema. It throws `NoValue` if it finds none. */
export async function generate(root: Generable | boolean, options: GenerateOptions): Promise<unknown> {
  const { random, allowance = { left: MOST_VALUES } } = options

  async function value(schema: Generable | boolean, path: string[], mood: Mood, hops = 0): Promise<unknown> {
    if (schema === false || path.length > 40 || hops > 40 || --allowance.left < 0) throw new NoValue(path)
    if (schema === true) return value({}, path, mood)
    for (let tries = 0; tries < (options.accepts ? TRIES : 1); tries++) {
      const example = !mood.unusual && tries < 2 && schema.examples?.length
      const candidate = example
        ? random.pick(schema.examples ?? [])
        : await build(schema, path, tries < 8 ? mood : { ...mood, unusual: tries % 4 > 0 }, hops + 1)
      if ((await options.accepts?.(schema, candidate)) ?? true) return candidate
    }
    throw new NoValue(path)
  }

  async function build(schema: Generable, path: string[], mood: Mood, hops: number): Promise<unknown> {
    if (schema.const !== undefined) return schema.const
    if (schema.enum?.length) return random.pick(schema.enum)
    if (schema.enum || schema.not) throw new NoValue(path)
    if (schema.$ref) return value(options.resolve(schema.$ref), path, mood, hops)
    const members = schema.anyOf ?? schema.oneOf
    if (members) return oneOf(members, path, mood, hops)
    if (schema.allOf && !schema.type) {
      const parts = []
      for (const part of random.shuffled(schema.allOf)) parts.push(await value(part, path, mood, hops))
      return parts.reduce(mergeValues)
    }
    const types = [
      schema.type ?? (schema.properties ? 'object' : mood.unusual ? ['string', 'number', 'boolean', 'null'] : 'string'),
    ].flat()
    const type = random.pick(random.chance(0.8) && types.length > 1 ? types.filter((name) => name !== 'null') : types)
    if (type === 'object') return object(schema, path, mood)
    if (type === 'array') return array(schema, path, mood)
    if (type === 'number' || type === 'integer') return generateNumber(schema, type === 'integer', mood)
    if (type !== 'string') return type === 'null' ? null : random.chance(0.5)
    if (schema['x-routelock']?.type === 'file') return file(schema)
    const text = generateString(schema, path.findLast((key) => key !== '*') ?? '', mood)
    if (text === undefined) throw new NoValue(path)
    return text
  }

  async function oneOf(members: (Generable | boolean)[], path: string[], mood: Mood, hops: number): Promise<unknown> {
    const isPlain = (member: Generable | boolean) => typeof member === 'object' && !member.$ref && !member.properties
    const isNull = (member: Generable | boolean) => typeof member === 'object' && member.type === 'null'
    const order = random.shuffled(members)
    if (path.length >= FULL_DEPTH) order.sort((a, b) => Number(isPlain(b)) - Number(isPlain(a)))
    else if (random.chance(0.6)) order.sort((a, b) => Number(isNull(a)) - Number(isNull(b)))
    let failure = new NoValue(path)
    for (const member of order) {
      const result = await value(member, path, mood, hops).catch(keepNoValue)
      if (!(result instanceof NoValue)) return result
      failure = result
    }
    throw failure
  }

  async function object(schema: Generable, path: string[], mood: Mood): Promise<unknown> {
    const {
      properties = {},
      required = [],
      additionalProperties: extra,
      minProperties = 0,
      maxProperties = Infinity,
    } = schema
    const entries = new Map<string, unknown>()
    const likelihood = minProperties ? 1 : path.length >= FULL_DEPTH ? 0 : mood.unusual ? 0.6 : 0.85
    for (const [key, field] of Object.entries(properties)) {
      if (required.includes(key)) entries.set(key, await value(field, [...path, key], mood))
      else if (random.chance(likelihood)) {
        const result = await value(field, [...path, key], mood).catch(keepNoValue)
        if (!(result instanceof NoValue)) entries.set(key, result)
      }
    }
    if (extra) {
      const wanted = generateCount(
        minProperties,
        maxProperties,
        schema.properties || path.length >= FULL_DEPTH ? [0, 0] : [1, 3],
        mood,
      )
      for (let tries = 0; entries.size < wanted && tries < wanted * 20; tries++) {
        const key = `${await value(schema.propertyNames ?? { type: 'string' }, [...path, 'key'], mood)}`
        if (!Object.hasOwn(properties, key)) entries.set(key, await value(extra, [...path, '*'], mood))
      }
    }
    return Object.fromEntries(entries)
  }

  async function array(schema: Generable, path: string[], mood: Mood): Promise<unknown> {
    const { prefixItems = [], items = true, minItems = 0, maxItems = Infinity, uniqueItems } = schema
    const usual: [number, number] = path.length >= FULL_DEPTH ? [0, 0] : path.length > 1 ? [1, 2] : [2, 5]
    const wanted =
      items === false
        ? prefixItems.length
        : generateCount(minItems, maxItems, usual, { ...mood, unusual: mood.unusual && path.length < FULL_DEPTH })
    const result: unknown[] = []
    const seen = new Set<string>()
    for (let tries = 0; result.length < wanted && tries < wanted * 20; tries++) {
      const item = await value(prefixItems[result.length] ?? items, [...path, '*'], mood).catch(keepNoValue)
      if (item instanceof NoValue) {
        if (result.length < minItems) throw item
        break
      }
      if (uniqueItems && seen.has(JSON.stringify(item))) continue
      seen.add(JSON.stringify(item))
      result.push(item)
    }
    return result
  }

  return value(root, [], options)
}

function keepNoValue(error: unknown): NoValue {
  if (error instanceof NoValue) return error
  throw error
}

function file(schema: Generable): File {
  const { min = 0, max = Infinity, mime: [type = 'text/plain'] = [] } = schema['x-routelock'] ?? {}
  return new File(['x'.repeat(Math.max(Number(min), Math.min(Number(max), 64)))], 'sample', { type, lastModified: 0 })
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  Object.getPrototypeOf(value ?? 0) === Object.prototype

function mergeValues(a: unknown, b: unknown): unknown {
  if (!isObject(a) || !isObject(b)) return b
  return { ...a, ...Object.fromEntries(Object.entries(b).map(([key, member]) => [key, mergeValues(a[key], member)])) }
}
