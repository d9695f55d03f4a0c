// Enums and literals.
import { asGiven, defOf, inspect, type Node } from '@routelock/contracts/internal'
import type { Json, JsonSchema } from '../json-schema.ts'
import { extend } from './describe-checks.ts'

function describeValues(values: Json[], isEnum: boolean): JsonSchema {
  const types = [
    ...new Set(values.map((value) => (value === null ? 'null' : Number.isInteger(value) ? 'integer' : typeof value))),
  ]
  if (!values.length) return { not: {} }
  return {
    ...(types.length === 1 && { type: types[0] as string }),
    ...(values.length === 1 && !isEnum ? { const: values[0] as Json } : { enum: values }),
  }
}

export function describeListed(
  node: Node,
  text: boolean,
  { format, showsGrowth }: { format: number; showsGrowth: boolean },
): JsonSchema {
  const values = (inspect(node).values ?? []).filter((value) => value !== undefined && !(text && value === null))
  // JSON cannot hold `Infinity`, and text spells it out.
  const wireOf = (value: unknown): Json[] => {
    if (typeof value !== 'number' || Number.isFinite(value) || format === 1) return [asGiven(value) as Json]
    return text ? [`${value}`] : []
  }
  const schema = describeValues(values.flatMap(wireOf), showsGrowth && defOf(node).type === 'enum')
  if (showsGrowth && values.some((value) => typeof value === 'bigint')) Object.assign(schema, { 'x-has-bigint': true })
  // A TypeScript enum also maps each number back to its name.
  const labels = Object.entries(defOf(node).entries ?? {}).filter(
    ([name, value]) => values.includes(value) && name !== value,
  )
  if (labels.length && format > 1) extend(schema, { labels: Object.fromEntries(labels) })
  return schema
}
