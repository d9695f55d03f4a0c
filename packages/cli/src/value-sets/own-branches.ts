import { compilePattern, regexOf } from '@routelock/openapi/internal-json-schema'
import { hasFlag, type Linked, requiredKeys } from '../read-openapi/linked.ts'
import { and, exactly, narrow, not } from './algebra.ts'
import { codeTest, formatTest, READ_DATE, rangeTests, samplesOf } from './formats.ts'
import {
  type Branch,
  type Field,
  type KeyRule,
  NEVER,
  type Patch,
  type Scalar,
  type Terms,
  TYPES,
  union,
  whole,
} from './term.ts'

const present = <T>(...values: (T | undefined | false)[]): T[] =>
  values.filter((value): value is T => value !== undefined && value !== false)
const sized = (min = 0, max = Infinity): Patch => ({ min, max })

/** Whether a patch only repeats a branch's bounds, as most do. */
const isIdle = (patch: Patch, { min, max }: Branch) =>
  Object.keys(patch).every((key) => (key === 'min' ? patch.min === min : key === 'max' && patch.max === max))

/** What a schema's own keywords allow, apart from those that combine other schemas. */
export function ownBranches(schema: Linked, space: Terms): Branch[] {
  const types = [schema.type ?? TYPES].flat()
  const { checks = [], effects: all, limits, labels, extensible } = schema['x-routelock'] ?? {}
  // Other tools say this with the parameter's style, which is compared on its own.
  const effects = [...(all ?? []).filter((id) => space.exact || id !== 'comma-separated'), ...present(schema.reading)]
  // Against another tool's document, a built-in check counts as the format that it is exported as.
  const isFormat = (id: string) => id.startsWith('format:') && (schema.format || schema.contentEncoding)
  // `defined` says no more than `required` does there.
  const code = checks.filter((id) => space.exact || !(isFormat(id) || id === 'defined'))
  const getsWireValue = !all && !schema['x-routelock']?.type && /^(string|number|integer)$/.test(`${schema.type}`)
  const tests = [...code, ...present(schema.unknown)].map((id) => ({
    ...codeTest(id, limits),
    ...(getsWireValue && { takes: (value: Scalar) => space.run?.(id, value) === true }),
  }))
  const common: Patch = {
    ...(tests.length && { tests }),
    ...(effects.length && { effects }),
    ...(labels && { labels }),
    ...(extensible && { extensible }),
  }

  return TYPES.flatMap((type) => {
    const isInteger = type === 'number' && !types.includes('number') && types.includes('integer')
    if (!types.includes(type) && !isInteger) return []
    const patches = {
      null: () => [],
      boolean: () => [],
      number: () => numberPatches(schema, isInteger, space),
      string: () => stringPatches(schema, space),
      array: () => arrayPatches(schema, space),
      object: () => objectPatches(schema, space),
    }[type]()
    let branch: Branch | undefined = whole(type)
    for (const patch of [common, ...patches]) if (branch && !isIdle(patch, branch)) branch = narrow(branch, patch)
    return branch ?? []
  })
}

function numberPatches(schema: Linked, isInteger: boolean, { exact }: Terms): Patch[] {
  const is32 = !exact && schema.format === 'int32'
  const steps = present((isInteger || is32 || (!exact && schema.format === 'int64')) && 1, schema.multipleOf)
  return present<Patch>(
    { min: schema.minimum ?? -Infinity, max: schema.maximum ?? Infinity, ...(steps.length && { steps }) },
    schema.exclusiveMinimum !== undefined && { min: schema.exclusiveMinimum, minOpen: true },
    schema.exclusiveMaximum !== undefined && { max: schema.exclusiveMaximum, maxOpen: true },
    is32 && { min: -(2 ** 31), max: 2 ** 31 - 1 },
    isInteger && exact && { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER },
  )
}

/** Every expression that a string must match. In a Routelock document, each has just the flags that it had in the code. */
export function patternsOf(schema: Linked, exact: boolean): RegExp[] {
  const { patterns = [], format, type } = schema['x-routelock'] ?? {}
  const flagged = [...patterns, ...present(exact && format)].map(regexOf)
  const isListed =
    schema.pattern === undefined || flagged.some(({ source, flags }) => source === schema.pattern && flags === 'u')
  return present(
    ...flagged,
    !isListed && (exact ? new RegExp(schema.pattern as string) : compilePattern(schema.pattern as string)),
    exact && type === 'date' && READ_DATE,
  )
}

function stringPatches(schema: Linked, { exact }: Terms): Patch[] {
  const extension = schema['x-routelock'] ?? {}
  const patterns = patternsOf(schema, exact)
  const tests = [
    ...present(!exact && schema.format !== undefined && formatTest(schema.format)),
    ...rangeTests(extension),
  ]
  const samples = [
    ...(schema.examples ?? []).filter((example) => typeof example === 'string'),
    ...samplesOf(schema.format ?? ''),
  ]
  const hasFormat = exact && schema.format && (extension.format || extension.patterns)
  const subtype = extension.type ?? (hasFormat ? (`format ${schema.format}` as const) : undefined)
  return [
    sized(schema.minLength, schema.maxLength),
    {
      ...(patterns.length && { patterns }),
      ...(tests.length && { tests }),
      ...(samples.length && { samples }),
      ...(subtype && { subtype }),
    },
  ]
}

function arrayPatches(schema: Linked, space: Terms): Patch[] {
  const prefix = schema.prefixItems?.map((item) => space.termOf(item))
  const rest = schema.items && space.termOf(schema.items)
  return present<Patch>(
    sized(schema.minItems, schema.maxItems),
    // In one patch, so that `rest` starts after the prefix.
    (prefix || rest) && { prefix: prefix ?? [], rest },
    rest === NEVER && sized(0, prefix?.length ?? 0),
    schema.uniqueItems && { unique: true },
    schema.contains && {
      counts: [
        {
          term: space.termOf(schema.contains),
          from: 0,
          min: schema.minContains ?? 1,
          max: schema.maxContains ?? Infinity,
        },
      ],
    },
  )
}

function objectPatches(schema: Linked, space: Terms): Patch[] {
  const { properties, patternProperties = {}, additionalProperties, propertyNames } = schema
  const fields = new Map(
    Object.entries(properties ?? {}).map(([key, field]): [string, Field] => [
      key,
      { term: space.termOf(field), ...(hasFlag(field, space.withheld) && { withheld: true }) },
    ]),
  )
  const each = Object.entries(patternProperties).map(
    ([pattern, value]): KeyRule => ({
      name: union({ ...whole('string'), patterns: [compilePattern(pattern)] }),
      value: space.termOf(value),
      opens: 'pattern',
    }),
  )
  if (additionalProperties) each.push(unlisted([...fields.keys()], each, space.termOf(additionalProperties)))
  if (propertyNames) each.push({ name: not(space.termOf(propertyNames)), value: NEVER })
  return present<Patch>(
    sized(schema.minProperties, schema.maxProperties),
    properties && { fields },
    schema.required?.length ? { required: requiredKeys(schema, space.exact) } : undefined,
    each.length > 0 && { each },
    schema.file && { subtype: 'file' as const },
  )
}

/** The rule for every key that is neither listed nor covered by another rule. */
export const unlisted = (keys: string[], others: KeyRule[], value: KeyRule['value']): KeyRule => ({
  name: and(not(exactly(keys)), ...others.map(({ name }) => not(name))),
  value,
  opens: 'additional',
  allows: value === NEVER && !others.length ? keys : undefined,
})
