// zod's own `toJSONSchema` describes values in memory and drops what it cannot express.
// This describes the wire, and leaves a fingerprint for everything else.
import type { Schema } from '@routelock/contracts'
import { asGiven, defOf, inspect, isSame, type Node } from '@routelock/contracts/internal'
import { globalRegistry } from 'zod/v4/core'
import { BIGINT_PATTERN, escapedName, type JsonSchema, type SchemaOrigin, SOURCE } from '../json-schema.ts'
import {
  convertsNull,
  hidesDefault,
  holdsDefault,
  isDeclaredOptional,
  layersOf,
  NEVER_FILLED,
  refusesUndefined,
  shieldsNull,
  takesAbsence,
  unlistedDefault,
} from './absence.ts'
import { type CodeNamer, describeChecks, describePattern, extend, note, recordsInFormat4 } from './describe-checks.ts'
import { withDefault } from './describe-default.ts'
import { describeListed } from './describe-listed.ts'
import { hasKeyRules, hasStrictSide, isStrict } from './strictness.ts'

export interface DescribeOptions {
  namer?: CodeNamer | undefined
  /** Names for schemas that have no `id` in their metadata. */
  names?: Map<unknown, string>
  /** Leaves out names and annotations, so that only what a schema accepts remains. */
  bare?: boolean
  /** Keeps the letters of a name that are not ASCII, as escapes. The format of a snapshot has `_` for each. */
  isExport?: boolean
}

const PREFIX = '#/components/schemas/'
const ANNOTATIONS = ['title', 'description', 'deprecated', 'examples'] as const
const NEVER = { not: {} }

const isPreprocess = (node: Node) => inspect(node).isPreprocess

const metaOf = (node: Node) => (globalRegistry.get(node as never) ?? {}) as Record<string, unknown>

const sources = new WeakMap<Node, SchemaOrigin>()
let lastId = 0

function sourceOf(node: Node): SchemaOrigin {
  const original = inspect(node).original
  if (original) return sourceOf(original)
  if (!sources.has(node)) sources.set(node, { id: ++lastId, isRecord: defOf(node).type === 'record' })
  return sources.get(node) as SchemaOrigin
}

export class Describer {
  readonly components: Record<string, JsonSchema> = Object.create(null)
  /** The schema that each description came from. */
  readonly sources: WeakMap<object, Node> = new WeakMap()
  private readonly options: DescribeOptions
  private readonly named = { json: new Map<Node, string>(), text: new Map<Node, string>() }
  private readonly open = new Set<Node>()

  constructor(options: DescribeOptions = {}) {
    this.options = options
  }

  resolve(ref: string): JsonSchema {
    return this.components[ref.slice(PREFIX.length)] as JsonSchema
  }

  /** In `text`, `null` and `[]` are spelled by leaving a field out, so such fields are optional and never null. */
  describe(schema: Schema, text = false): JsonSchema {
    const node = inspect(schema).node
    const named = this.named[text ? 'text' : 'json']
    const parent = this.originalOf(node)
    // `.describe()` makes a copy, which still refers to the original's component.
    if (!text && parent && !this.nameOf(node) && this.nameOf(parent))
      return this.annotate({ ...this.describe(parent) }, node, metaOf(parent))

    if (!named.has(node)) {
      const wanted = this.open.has(node)
        ? (this.nameOf(node) ?? 'Recursive') + (text ? 'Fields' : '')
        : !text && this.nameOf(node)
      if (wanted) named.set(node, this.reserve(wanted))
      if (!this.open.has(node)) {
        this.open.add(node)
        const described = this.annotate(this.inline(node, text), node)
        this.open.delete(node)
        const name = named.get(node)
        if (!name) return described
        this.components[name] = described
      }
    }
    return { $ref: PREFIX + named.get(node) }
  }

  private nameOf(node: Node): string | undefined {
    if (this.options.bare) return
    const written = inspect(node).declared ?? node
    return (metaOf(written).id as string | undefined) ?? this.options.names?.get(written)
  }

  /** Each mark makes a copy too, and marks nest. */
  private originalOf(node: Node): Node | undefined {
    const { original } = inspect(node)
    return original && inspect(original).declared && !this.nameOf(original) ? this.originalOf(original) : original
  }

  reserve(wanted: string): string {
    const base = (this.options.isExport ? escapedName(wanted) : wanted).replace(/[^\w.-]/g, '_')
    let name = base
    for (let count = 2; name in this.components; count++) name = `${base}${count}`
    this.components[name] = {}
    return name
  }

  /** Only words are taken from the metadata. A keyword there could contradict what the schema really checks. */
  private annotate(schema: JsonSchema, node: Node, inherited: Record<string, unknown> = {}): JsonSchema {
    const meta = this.options.bare ? {} : metaOf(node)
    for (const key of ANNOTATIONS)
      if (meta[key] !== undefined && meta[key] !== inherited[key]) Object.assign(schema, { [key]: asGiven(meta[key]) })
    if (typeof meta.format === 'string' && meta.format !== inherited.format) schema.format ??= meta.format
    this.sources.set(schema, node)
    schema[SOURCE] ??= sourceOf(node)
    return schema
  }

  private inline(node: Node, text: boolean, inIntersection = false): JsonSchema {
    if (text && defOf(node).jsonRule) {
      const content = this.inline(node, false, inIntersection)
      note(content, 'effects', 'json-text')
      return content
    }
    const schema = this.structure(node, text, inIntersection)
    if (defOf(node).coerce && !text) note(schema, 'effects', 'coerce')
    if (defOf(node).commas && text) note(schema, 'effects', 'comma-separated')
    describeChecks(schema, node, this.options.namer)
    return schema
  }

  private effect(schema: JsonSchema, kind: string, code: unknown, node: Node): JsonSchema {
    note(schema, 'effects', this.options.namer?.name(kind, code, defOf(node).around ? undefined : node) ?? kind)
    return schema
  }

  private structure(node: Node, text: boolean, inIntersection: boolean): JsonSchema {
    const def = defOf(node)
    // In an older form, the code around a mark is idle. It is named as the server runs it.
    const code = defOf((def.around as Node | undefined) ?? node)
    // zod lets each side of an intersection have the other's keys, even if it is strict.
    const same = (inner: Node | undefined, relaxed = inIntersection) =>
      relaxed && hasStrictSide(inner as Node, this.format)
        ? this.inline(inner as Node, text, true)
        : { ...this.describe(inner as Node, text) }
    const child = (inner: Node | undefined) => this.describe(inner as Node, text)
    const member = (inner: Node | undefined, relaxed = inIntersection) => (relaxed ? same(inner, true) : child(inner))

    if (def.extensibleRule) {
      const closed = this.inline(def.innerType as Node, text, inIntersection)
      extend(closed, { extensible: defOf(def.innerType as Node).discriminator ?? true })
      return closed
    }
    switch (describedType(node)) {
      case 'string':
      case 'number':
      case 'boolean':
        return { type: def.type }
      case 'null':
        return { type: 'null' }
      case 'date':
        return { type: 'string', format: 'date-time', 'x-routelock': { type: 'date' } }
      case 'bigint':
        return { type: 'string', pattern: BIGINT_PATTERN.source, 'x-routelock': { type: 'bigint' } }
      case 'file':
        return { type: 'string', format: 'binary', 'x-routelock': { type: 'file' } }
      case 'template_literal': {
        const schema = { type: 'string', ...(this.showsGrowth && { 'x-template-literal': true }) }
        describePattern(schema, inspect(node).pattern as RegExp)
        return schema
      }
      case 'literal':
      case 'enum':
        return describeListed(node, text, this)
      case 'undefined':
      case 'void':
      case 'never':
        return { ...NEVER }
      case 'array':
        return { type: 'array', items: child(def.element) }
      case 'tuple': {
        const items = def.items ?? []
        const declared = items.findLastIndex((item) => inspect(item).absence === 'refused') + 1
        // A `preprocess` lets an absent item in, and the schema behind it may still refuse that.
        const needed =
          items.findLastIndex((item) => layersOf(item).some(isPreprocess) && !takesAbsence(item, false)) + 1
        const minItems = needed > declared && recordsInFormat4(this.options.namer) ? needed : declared
        return {
          type: 'array',
          ...(items.length && { prefixItems: items.map(child) }),
          items: def.rest ? child(def.rest) : false,
          minItems,
        }
      }
      case 'object': {
        const extra = def.catchall && defOf(def.catchall)
        const schema = this.fields(Object.entries(def.shape ?? {}), text)
        if (extra?.type !== 'never' && extra)
          schema.additionalProperties =
            /any|unknown/.test(extra.type) && !extra.checks?.length ? true : child(def.catchall)
        else if (extra && !inIntersection) schema.additionalProperties = false
        return schema
      }
      case 'record':
        return this.record(node, text, inIntersection)
      case 'union':
        return this.union(node, text, member)
      case 'intersection': {
        const closed = !inIntersection && isStrict(node, this.format)
        return {
          allOf: [member(def.left, true), member(def.right, true)],
          ...(closed && { unevaluatedProperties: false }),
        }
      }
      case 'nullable': {
        if (text) return same(def.innerType)
        const inner = member(def.innerType)
        const isSimple = typeof inner.type === 'string' && Object.keys(inner).length === 1 && inner.type !== 'null'
        if (isSimple) return { type: [inner.type as string, 'null'] }
        // `null` never reaches the inner schema, which matters where that would make something of it.
        const comesFirst = this.format > 1 && convertsNull(def.innerType as Node)
        return { anyOf: comesFirst ? [{ type: 'null' }, inner] : [inner, { type: 'null' }] }
      }
      case 'default':
      case 'prefault':
        return withDefault(same(def.innerType), node, this.options.namer)
      case 'catch':
        return this.effect(same(def.innerType), 'catch', code.catchValue, node)
      case 'pipe': {
        const [from, to] = [def.in as Node, def.out as Node]
        if (defOf(from).type === 'transform') return this.effect(same(to), 'preprocess', defOf(from).transform, node)
        if (def.reverseTransform)
          return this.effect(same(from), 'codec', [code.transform, code.reverseTransform, code.out], node)
        const { type, transform } = defOf(code.out as Node)
        // A transform that takes no context cannot reject a value.
        return this.effect(
          same(from),
          type === 'transform' && (transform?.length ?? 0) < 2 ? 'transform' : 'pipe',
          code.out,
          node,
        )
      }
      case 'transform':
        return this.effect({}, 'preprocess', def.transform, node)
      case 'map':
      case 'set':
        // These occur only on the decoded side of a codec.
        return { title: def.type, prefixItems: [def.keyType, def.valueType].filter(Boolean).map(child) }
      default:
        return inspect(node).inner ? same(inspect(node).inner) : {}
    }
  }

  private union(node: Node, text: boolean, member: (option: Node) => JsonSchema): JsonSchema {
    const { options = [], inclusive, unionFallback, discriminator } = defOf(node)
    const members = options
      .filter((option) => !/undefined|void/.test(defOf(option).type))
      .map((option) => member(option))
    if (!members.length) return { ...NEVER }
    if (text && takesLooseTextFirst(options) && recordsInFormat4(this.options.namer))
      note(members[0] as JsonSchema, 'effects', 'coerce')
    const tag = discriminator !== undefined && this.showsGrowth && { discriminator: { propertyName: discriminator } }
    if (inclusive !== false || unionFallback) return { anyOf: members, ...tag }
    const schema = { oneOf: members, ...tag }
    // A member that converts values, or reads them from text, may also take another's, which `z.xor` then refuses.
    const mayOverlap = !discriminator && members.length > 1 && (text || inspect(node).contains(convertsValues))
    if (mayOverlap && this.format > 1) note(schema, 'checks', this.options.namer?.name('xor', options, node) ?? 'xor')
    return schema
  }

  get format(): number {
    return this.options.namer?.format ?? 1
  }

  /** Whether to show what can gain members on an extensible route. It is no part of what a schema accepts. */
  get showsGrowth(): boolean {
    return this.format > 2 && !this.options.bare
  }

  mayBeAbsent(field: Node, text: boolean): boolean {
    return (this.format > 1 ? takesAbsence : isDeclaredOptional)(field, text)
  }

  /** What an absent field reads as is a default like any other, but it need not fit the schema. */
  readingOfAbsent(field: Node, text: boolean): string | undefined {
    if (text && shieldsNull(field) && recordsInFormat4(this.options.namer)) return 'null, which its code does not get'
    if (text && inspect(field).blank !== undefined) return JSON.stringify(inspect(field).blank)
    if (hidesDefault(field, text) && recordsInFormat4(this.options.namer)) return NEVER_FILLED
    return this.format > 1 ? unlistedDefault(field, text) : undefined
  }

  /** A schema that takes any value is understood to take an absent one too, unless it is marked. */
  private markPresence(schema: JsonSchema, field: Node, isRequired: boolean): JsonSchema {
    if (this.format > 1 && isRequired && inspect(field).takesAnything && !inspect(field).mayTakeUndefined)
      note(schema, 'checks', 'defined')
    return schema
  }

  private fields(fields: [string, Node][], text: boolean, record?: { partial: boolean }): JsonSchema {
    const partial = record?.partial
    // A record reads an absent key as `undefined`, which an `exactOptional` refuses.
    const isNeeded = (field: Node) =>
      !this.mayBeAbsent(field, text) || (!!record && this.format > 2 && refusesUndefined(field, text))
    const required = partial ? [] : fields.filter(([, field]) => isNeeded(field)).map(([key]) => key)
    const describeField = (key: string, field: Node) => {
      const schema = this.describe(field, text)
      // A partial record does not look at a key that is absent.
      if (partial && this.format > 2 && holdsDefault(field)) extend(schema, { default: NEVER_FILLED })
      if (partial) return schema
      const fallback = !required.includes(key) && this.readingOfAbsent(field, text)
      // An object does not ask an `exactOptional` what it makes of a key that is absent.
      const isSkipped = fallback && !record && inspect(field).absence === 'kept' && fallback !== NEVER_FILLED
      if (fallback && !(isSkipped && recordsInFormat4(this.options.namer))) extend(schema, { default: fallback })
      return this.markPresence(schema, field, required.includes(key))
    }
    const properties = Object.fromEntries(fields.map(([key, field]) => [key, describeField(key, field)]))
    return { type: 'object', properties, ...(required.length && { required }) }
  }

  private record(node: Node, text: boolean, inIntersection: boolean): JsonSchema {
    const { keyType, valueType, mode, partial } = defOf(node) as ReturnType<typeof defOf> & {
      keyType: Node
      valueType: Node
    }
    const listedKeys = inspect(keyType).values
    if (listedKeys) {
      const fields = listedKeys.map((key): [string, Node] => [`${key}`, valueType])
      const schema = {
        ...this.fields(fields, text, { partial: !!partial }),
        ...(this.showsGrowth && { 'x-record': true }),
      }
      if (mode !== 'loose' && this.format > 2 && inspect(keyType).contains((key) => defOf(key).extensibleRule))
        return schema
      return mode === 'loose' || !inIntersection ? { ...schema, additionalProperties: mode === 'loose' } : schema
    }
    const values = this.describe(valueType, text)
    const keys = this.describe(keyType)
    // Where the values are not those of all other keys, what becomes of them has to be told otherwise.
    const converting = (schema: JsonSchema) =>
      this.format > 1 ? this.effect(schema, 'record', [keyType, valueType], node) : schema
    // The keys that a record refuses are left to the other side of an intersection.
    const isRelaxed = inIntersection && this.format > 1 && hasKeyRules(node)
    if (isRelaxed && isSame(keys, { type: 'string', pattern: keys.pattern }))
      return converting({ type: 'object', patternProperties: { [keys.pattern as string]: values } })

    const schema: JsonSchema = { type: 'object', additionalProperties: values }
    const isNumeric = inspect(keyType).core.type === 'number'
    const isLoose = mode === 'loose' || isRelaxed
    if (isLoose) schema.additionalProperties = true
    else if (isNumeric)
      schema.propertyNames = {
        type: 'string',
        pattern: keys.type === 'integer' ? '^-?\\d{1,15}$' : '^-?\\d+(\\.\\d+)?$',
      }
    else if (keys.type !== 'string' || Object.keys(keys).length > 1) schema.propertyNames = keys
    if (isLoose || (isNumeric && Object.keys(keys).length > 1))
      note(schema, 'checks', this.options.namer?.name('record', [keyType, isLoose && valueType], node) ?? 'record')
    return isLoose ? converting(schema) : schema
  }
}

/** In text, a member that coerces takes every spelling of a date or a boolean, even one that a later member takes as text. */
function takesLooseTextFirst(options: Node[]): boolean {
  const layers = options.flatMap(layersOf).map(defOf)
  const first = layers.findIndex(({ type, coerce }) => coerce && /date|boolean/.test(type))
  return first >= 0 && layers.slice(first).some(({ type }) => type === 'string')
}

function convertsValues(node: Node): boolean {
  const { type, coerce } = defOf(node)
  return (
    !!coerce || /^(catch|transform)$/.test(type) || inspect(node).checks.some(({ def }) => def.check === 'overwrite')
  )
}

/**
 * `z.instanceof(File)` and `z.instanceof(Date)` travel as `z.file()` and `z.date()` do. Unlike the wire, this takes a
 * refined one for a custom type, as released snapshots have it.
 */
function describedType(node: Node): string {
  if (inspect(node).isFile) return 'file'
  return inspect(node).instanceOf === Date ? 'date' : defOf(node).type
}
