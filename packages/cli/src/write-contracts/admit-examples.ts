// A document's examples show what its server really sends and takes, so `--tolerant` widens a schema until they fit.
import { compilePattern, type Json } from '@routelock/openapi/internal-json-schema'
import { fitsKeywords } from '../compare/witnesses/validate.ts'
import type { Api } from '../read-openapi/api.ts'
import { isRecord } from '../read-openapi/cursor.ts'
import { formatCheck } from '../read-openapi/format-check.ts'
import {
  deref,
  hasFlag,
  isBound,
  isNothing,
  keywordsOf,
  type Linked,
  listedBy,
  membersOf,
  partsOf,
  reachedFrom,
  withBases,
} from '../read-openapi/linked.ts'
import { asValue } from './example-values.ts'

const typeOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)

/** Whether a value fits the keywords of one schema that hold no other. */
function fitsOwn(keywords: Linked, value: unknown): boolean {
  const { pattern, format } = keywords
  const check = format && formatCheck(format)
  if (typeof value === 'string' && pattern && !compilePattern(pattern).test(value)) return false
  if (typeof value === 'string' && typeof check === 'function' && !check(value)) return false
  return fitsKeywords(keywords, value, [], () => true)
}

/** `outer` holds the unions that have been entered for this value, since one may contain itself. */
function hasTypeOf(schema: Linked, value: unknown, outer: Linked[] = []): boolean {
  return withBases(schema).every((part) => {
    const types = part.type ?? part.enum?.map(typeOf) ?? (part.const === undefined ? undefined : typeOf(part.const))
    const takes = (member: Linked) => !outer.includes(part) && hasTypeOf(member, value, [...outer, part])
    return (!types || fitsOwn({ type: types }, value)) && (membersOf(part)?.some(takes) ?? true)
  })
}

function fits(schema: Linked, value: unknown, depth = 0): boolean {
  const passes = (inner: Linked, member: unknown) => depth < 64 && fits(inner, member, depth + 1)
  return (
    fitsOwn({ ...(schema.pattern && { pattern: schema.pattern }) }, value) &&
    fitsKeywords(schema, value, schema.required ?? [], passes)
  )
}

/** Whether a value has the tags of a union's member, and so can be meant as that one. */
const hasTagsOf = (member: Linked, value: unknown) =>
  withBases(member).every(({ properties = {} }) =>
    Object.entries(properties).every(([key, field]) => {
      const { enum: values, const: only } = deref(field)
      const tag = Object(value)[key]
      return (values?.length !== 1 && only === undefined) || tag === (only ?? values?.[0])
    }),
  )

function admitInObject(part: Linked, value: Record<string, unknown>, all: Linked[]): void {
  const { properties = {}, additionalProperties: others } = part
  const isExcused = (key: string) =>
    all.some(
      ({ properties: { [key]: field } = {} }) => field && (hasFlag(field, 'readOnly') || hasFlag(field, 'writeOnly')),
    )
  if (part.required) part.required = part.required.filter((key) => Object.hasOwn(value, key) || isExcused(key))
  for (const [key, member] of Object.entries(value)) {
    if (Object.hasOwn(properties, key)) properties[key] = admitting(properties[key] as Linked, member)
    else if (others && !isNothing(others))
      part.additionalProperties = admitting(part.additionalProperties as Linked, member)
  }
}

/** Widens a schema in place for a value of its own type. */
function admit(schema: Linked, value: unknown, outer: Linked[] = []): void {
  const parts = withBases(schema).filter((part) => !outer.includes(part))
  for (const part of parts) {
    for (const key of keywordsOf(part).filter(isBound)) if (!fitsOwn({ [key]: part[key] }, value)) delete part[key]
    const listed = listedBy(part)
    if (listed && !fitsOwn({ enum: listed }, value)) {
      part.enum = [...listed, value as Json]
      delete part.const
    }
    if (isRecord(value)) admitInObject(part, value, parts)
    if (Array.isArray(value) && part.items && !part.prefixItems) part.items = value.reduce(admitting, part.items)
    const members = membersOf(part)?.filter((member) => hasTypeOf(member, value) && hasTagsOf(member, value)) ?? []
    const meant = members.find((member) => fits(member, value)) ?? members[0]
    if (meant) admit(meant, value, [...outer, ...parts])
  }
}

/** Another type is added where the schema is used, so a component keeps its own. */
function admitting(schema: Linked, value: unknown): Linked {
  if (partsOf([schema]).some(({ file }) => file)) return schema
  if (hasTypeOf(schema, value)) {
    admit(schema, value)
    return schema
  }
  const { description } = schema
  const flags = (['readOnly', 'writeOnly'] as const).filter((flag) => hasFlag(schema, flag)).map((flag) => [flag, true])
  return { ...(description && { description }), ...Object.fromEntries(flags), anyOf: [schema, { type: typeOf(value) }] }
}

export function admitExamples({ operations }: Api): void {
  const answers = operations.flatMap(({ responses }) => Object.values(responses))
  const contents = [...operations.flatMap(({ body }) => body), ...answers.flatMap(({ content }) => content)]
  const parameters = operations.flatMap(({ params, query, headers, cookies }) =>
    [params, query, headers, cookies].flatMap(({ list }) => list),
  )
  const schemas = reachedFrom([...contents, ...parameters].flatMap(({ schema }) => schema ?? []))
  // Authors often quote the example of a number, so only a whole body can show that a type is wrong.
  for (const [schema, examples = []] of [
    ...parameters.map(({ schema: own, examples: given }) => [own, given] as const),
    ...Array.from(schemas, (own) => [own, own.examples] as const),
  ])
    for (const example of examples) if (hasTypeOf(schema, example)) admitting(schema, example)
  for (const media of contents) {
    if (!media.schema || media.items || !media.type.includes('json')) continue
    for (const example of [...media.examples(), ...(deref(media.schema).examples ?? [])]) {
      const value = hasTypeOf(media.schema, example) ? example : asValue(example)
      // Text in place of an object is a remark, and no example.
      if (typeof value !== 'string' || hasTypeOf(media.schema, value)) media.schema = admitting(media.schema, value)
    }
  }
}
