import type { BodyKind } from '@routelock/contracts'
import { inspect, kindsIn } from '@routelock/contracts/internal'
import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import { tryReading } from '../describe/absence.ts'
import type { Describer } from '../describe/describe.ts'
import type { JsonSchema } from '../json-schema.ts'
import { styleOf } from './parameters.ts'

export function mayBeAbsent({ schema, kind }: BodyKind, describer: Describer): boolean {
  if (!schema) return false
  // A body has no key that could be missing, so its schema is always run.
  if (describer.format > 1 && kind === 'json')
    return describer.mayBeAbsent(inspect(schema).node, false) && !!tryReading(inspect(schema).node, 'json', undefined)
  return inspect(schema).absence !== 'refused' && !inspect(schema).isPreprocess
}

/** The kind of a body, if its content type would suggest another. */
function unusualKind({ kind, contentType }: BodyKind, { format }: Describer): string | undefined {
  if (kind === 'json') return matchesType('application/json', contentType) ? undefined : kind
  const isMisleading = /json$|^multipart\/|urlencoded$/.test(essenceOf(contentType))
  return format > 1 && kind === 'text' && isMisleading ? kind : undefined
}

function schemaOf(body: BodyKind, describer: Describer): JsonSchema {
  const { kind, schema, place } = body
  if (!schema) return kind === 'binary' ? { type: 'string', format: 'binary' } : { type: 'string' }
  const described = describer.describe(schema, place !== 'json')
  const fallback = mayBeAbsent(body, describer) && describer.readingOfAbsent(inspect(schema).node, false)
  return fallback ? { ...described, 'x-routelock': { ...described['x-routelock'], default: fallback } } : described
}

function framingOf({ framing: { end, text = [] } = {} }: BodyKind): object | undefined {
  return end || text.length ? { end, text: text.length ? [...text].sort() : undefined } : undefined
}

function mediaTypeOf(kind: BodyKind, describer: Describer, more: object): object {
  const { schema, items, place } = kind
  const fields = Object.entries((place !== 'json' && schema && inspect(schema).shape) || {})
  const encoding = fields.flatMap(([name, field]) => {
    const style = inspect(field).isJsonText ? { contentType: 'application/json' } : styleOf(field)
    return style ? [[name, style]] : []
  })
  const extension = {
    // OpenAPI 3.1 has no way to describe the items of a stream.
    items: items && Object.fromEntries(Object.entries(items).map(([name, item]) => [name, describer.describe(item)])),
    framing: kind.kind === 'sse' ? framingOf(kind) : undefined,
    tolerance: kind.tolerance && { ...kind.tolerance, anyType: kind.anyType },
    ...more,
    kind: unusualKind(kind, describer),
  }
  return {
    schema: schemaOf(kind, describer),
    encoding: encoding.length ? Object.fromEntries(encoding) : undefined,
    'x-routelock': Object.values(extension).some(Boolean) ? extension : undefined,
  }
}

/** The `content` of a request or response. The members of a `media` keep their order, which says which is preferred. */
export function contentOf(body: BodyKind, describer: Describer, isResponse = false): object {
  const keys = Object.keys(body.members ?? {})
  const optional = (isResponse && mayBeAbsent(body, describer)) || undefined
  return Object.fromEntries(
    kindsIn(body).map((kind, index) => [
      kind.contentType,
      mediaTypeOf(kind, describer, { optional, key: keys[index] }),
    ]),
  )
}
