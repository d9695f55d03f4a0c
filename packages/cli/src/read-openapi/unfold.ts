// A snapshot's file holds each repeated schema once. This gives the document that it stands for. See `snapshot/fold.ts`.
import { InputError } from '../io/input-error.ts'
import { asDeclared } from './as-declared.ts'
import { isRecord } from './cursor.ts'
import { SHAPES } from './linked.ts'

export type Schema = Record<string, unknown>

export const SCHEMAS = '#/components/schemas/'
export const SHARED = 'shared.'
export const ACCEPTED = 'x-accepted'
export const FORMERLY = 'x-former-fingerprints'
export const END = { paths: 'x-end', schemas: 'Routelock.End' } as const

type Change = (schema: Schema, place: string) => Schema

/** Maps the objects and lists in an object. One in which nothing changes is not copied. */
function mapValues(given: unknown, map: (value: unknown, key: string) => unknown): Schema {
  const object = given as Schema
  let copy = object
  for (const key in object) {
    const value = typeof object[key] === 'object' ? map(object[key], key) : object[key]
    if (value === object[key]) continue
    if (copy === object) copy = { ...object }
    copy[key] = value
  }
  return copy
}

/** A schema with each one directly inside it changed. `place` names the way to it. */
export function mapSubschemas(schema: Schema, place: string, change: Change): Schema {
  const one = (child: unknown, at: string) => (isRecord(child) ? change(child, `${place}/${at}`) : child)
  return mapValues(schema, (value, key) => {
    const shape = SHAPES.get(key)
    if (shape === 'one') return one(value, key)
    if (shape === 'list' && Array.isArray(value)) return value.map((child, index) => one(child, `${key}/${index}`))
    return shape === 'map' && isRecord(value) ? mapValues(value, (child, name) => one(child, `${key}/${name}`)) : value
  })
}

const HOLDS_SCHEMA = /\/(schema|components\/schemas\/[^/]+|x-routelock\/(items\/.*|params|query|headers|cookies))$/s

/** A document with each outermost schema changed. */
export function mapSchemas(part: unknown, change: Change, place = ''): unknown {
  if (Array.isArray(part))
    return part.map((item, index) => mapSchemas(item, change, `${place}/${Object(item).name ?? index}`))
  if (!isRecord(part) || place.endsWith('/securitySchemes')) return part
  const isSchema = HOLDS_SCHEMA.test(place) && !/\/(headers|parameters)\/schema$/.test(place)
  return isSchema
    ? change(part, place)
    : mapValues(part, (value, key) => mapSchemas(value, change, `${place}/${key.replaceAll('/', '~1')}`))
}

/** A record is written with the enum of its keys, and stands for an object with a field for each. */
function asFields({
  propertyNames,
  additionalProperties: value,
  'x-record': keys,
  'x-others': others,
  ...rest
}: Schema): Schema {
  const names: string[] = Object(propertyNames).enum ?? []
  return {
    ...rest,
    properties: Object.fromEntries(names.map((name) => [name, value])),
    ...(keys === 'all' && { required: names }),
    ...(others !== 'stripped' && { additionalProperties: others === 'kept' }),
    'x-record': true,
  }
}

function withoutLayout({ [FORMERLY]: _, paths, ...document }: Schema): Schema {
  const bare = (holder: unknown) =>
    Object.fromEntries(Object.entries(Object(holder)).filter(([key]) => key !== ACCEPTED))
  const items = Object.entries(Object(paths)).map(
    ([path, item]) => [path, mapValues(bare(item), (own) => (isRecord(own) ? bare(own) : own))] as const,
  )
  const { schemas = {}, ...components } = Object(document.components)
  const named = Object.entries(schemas).filter(([name]) => !name.startsWith(SHARED) && name !== END.schemas)
  return {
    ...document,
    paths: Object.fromEntries(items.filter(([, item]) => Object.keys(item).length)),
    components: { schemas: Object.fromEntries(named), ...components },
  }
}

/** Gives the whole document, and the name of the shared schema at each place that has one. */
export function unfold(file: unknown, label: string): { document: unknown; names: Map<string, string> } {
  const names = new Map<string, string>()
  const { 'x-routelock': extension, paths } = Object(file)
  if (!(extension?.format > 2) || !isRecord(paths)) return { document: file, names }
  const { schemas = {} } = Object(Object(file).components)
  const open: string[] = []

  function expand(schema: Schema, place: string): Schema {
    const name = `${schema.$ref ?? ''}`.slice(SCHEMAS.length)
    if (!name || !(schema['x-inline'] || name.startsWith(SHARED))) {
      const whole = mapSubschemas(schema, place, expand)
      return typeof whole['x-record'] === 'string' ? asFields(whole) : whole
    }
    const { $ref: _, 'x-inline': isCopy, ...beside } = schema
    if (!isRecord(schemas[name]) || open.includes(name))
      throw new InputError(
        `${label}: the schema ${name} is missing or contains itself. Restore the file from version control.`,
      )
    if (!isCopy) names.set(place, name)
    open.push(name)
    const whole = expand(schemas[name], place)
    open.pop()
    return { ...(isCopy ? coreOf(whole) : whole), ...beside }
  }
  return { document: mapSchemas(withoutLayout(asDeclared(file) as Schema), expand), names }
}

/** What differs between the uses of one schema, and so stands beside a reference to it. */
export const OF_THE_USE: ReadonlySet<string> = new Set([
  'title',
  'description',
  'deprecated',
  'examples',
  'default',
  'x-routelock',
])

export const coreOf = (schema: Schema): Schema =>
  Object.fromEntries(Object.entries(schema).filter(([key]) => !OF_THE_USE.has(key)))
