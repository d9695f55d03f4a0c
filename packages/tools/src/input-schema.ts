// The JSON Schema of a tool's input, as providers of models take it.
import { inspect, type Node, type PreparedRoute } from '@routelock/contracts/internal'
import { Describer, mayBeAbsent, plainNamer } from '@routelock/openapi/internal'
import type { JsonSchema } from '@routelock/openapi/internal-json-schema'
import { bodyOf } from './input.ts'

type Plain = Record<string, unknown>

/** JSON Schema 2020-12. SDKs refuse a plain one, so it is a Standard Schema too, under a key that JSON does not show. */
export interface InputSchema {
  type: 'object'
  properties: Record<string, object>
  required?: string[]
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    /** It passes all, which leaves the issues to the route. */
    readonly validate: (value: unknown) => { value: unknown }
    readonly jsonSchema: Record<'input' | 'output', (options: { target: string }) => Record<string, unknown>>
  }
  [keyword: string]: unknown
}

const ONE_CHILD = /^(items|additionalProperties|unevaluatedProperties|propertyNames|not)$/
const LIST = /^(allOf|anyOf|oneOf|prefixItems)$/
const BY_NAME = /^(properties|patternProperties|\$defs)$/

function mapChildren(schema: Plain, change: (child: Plain) => Plain): Plain {
  const map = (child: unknown) => (typeof child === 'object' ? change(child as Plain) : child)
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (LIST.test(keyword)) return [keyword, (value as unknown[]).map(map)]
    if (!BY_NAME.test(keyword)) return [keyword, ONE_CHILD.test(keyword) ? map(value) : value]
    return [keyword, Object.fromEntries(Object.entries(value as Plain).map(([name, child]) => [name, map(child)]))]
  })
  return Object.fromEntries(entries)
}

const nameIn = (reference: unknown) => `${reference}`.replace(/.*\//, '')

/** The components that lead back to themselves. */
function recursiveIn(components: Record<string, object>): Set<string> {
  const usedBy = (name: string) =>
    Array.from(JSON.stringify(components[name] ?? {}).matchAll(/"\$ref":"([^"]*)"/g), ([, to]) => nameIn(to))
  const uses = new Map(Object.keys(components).map((name) => [name, usedBy(name)]))
  const isRecursive = (name: string) => {
    const reached = new Set(uses.get(name))
    for (const other of reached) for (const next of uses.get(other) ?? []) reached.add(next)
    return reached.has(name)
  }
  return new Set(Object.keys(components).filter(isRecursive))
}

/** Writes components out where they are used, and leaves out the keywords that only OpenAPI or Routelock knows. */
function standalone(root: Plain, components: Record<string, object>): Plain {
  const recursive = recursiveIn(components)
  function simplify({ $ref, discriminator, ...schema }: Plain): Plain {
    // Tags keep the members apart, and more providers know `anyOf`.
    const entries = Object.entries(schema)
      .filter(([keyword]) => !keyword.startsWith('x-'))
      .map(([keyword, value]) => [discriminator && keyword === 'oneOf' ? 'anyOf' : keyword, value])
    const own = mapChildren(Object.fromEntries(entries), simplify)
    if (!$ref) return own
    const name = nameIn($ref)
    return { ...(recursive.has(name) ? { $ref: `#/$defs/${name}` } : simplify(components[name] as Plain)), ...own }
  }
  const definitions = [...recursive].map((name) => [name, simplify(components[name] as Plain)])
  return { ...simplify(root), ...(recursive.size > 0 && { $defs: Object.fromEntries(definitions) }) }
}

/** Before 2020-12, a tuple has its members under `items`. */
function inDraft7(schema: Plain): Plain {
  const { prefixItems, items, ...others } = mapChildren(schema, inDraft7)
  if (prefixItems) return { ...others, items: prefixItems, additionalItems: items }
  return items === undefined ? others : { ...others, items }
}

/** Whether an object with no fields would be refused. */
function needsFields(schema: JsonSchema | boolean, describer: Describer): boolean {
  const { $ref, required = [], minProperties, allOf = [], oneOf, anyOf = oneOf } = schema as JsonSchema
  const needs = (inner: JsonSchema | boolean) => needsFields(inner, describer)
  if ($ref) return needs(describer.resolve($ref))
  return required.length > 0 || !!minProperties || allOf.some(needs) || !!anyOf?.every(needs)
}

/** A `catch` lets a receiver do without a field, but a call has to have it. */
class InputDescriber extends Describer {
  override mayBeAbsent(field: Node, text: boolean): boolean {
    return super.mayBeAbsent(inspect(field).withoutCatch, text)
  }
}

export function inputSchemaOf(prepared: PreparedRoute): InputSchema {
  const describer = new InputDescriber({ namer: plainNamer() })
  const parts = (['params', 'query', 'headers'] as const).flatMap((name) => {
    const declared = prepared.route[name]
    if (!declared || !(inspect(declared).fields.length || inspect(declared).takesAnyKey)) return []
    const schema = describer.describe(declared)
    return { name: name as string, schema, isRequired: needsFields(schema, describer) }
  })
  const [, kind] = bodyOf(prepared)
  if (kind) {
    const schema = kind.schema ? describer.describe(kind.schema) : { type: 'string' }
    parts.push({ name: 'body', schema, isRequired: !prepared.body?.optional && !mayBeAbsent(kind, describer) })
  }
  const required = parts.flatMap(({ name, isRequired }) => (isRequired ? name : []))
  const root = {
    type: 'object',
    properties: Object.fromEntries(parts.map(({ name, schema }) => [name, schema])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  }
  const text = JSON.stringify(standalone(root, describer.components))
  // An SDK may change what it gets.
  const copyFor = (options?: { target: string }): Plain =>
    options?.target === 'draft-07' ? inDraft7(JSON.parse(text)) : JSON.parse(text)
  const standard: InputSchema['~standard'] = {
    version: 1,
    vendor: 'routelock',
    validate: (value) => ({ value }),
    jsonSchema: { input: copyFor, output: copyFor },
  }
  return Object.defineProperty(JSON.parse(text), '~standard', { value: standard })
}
