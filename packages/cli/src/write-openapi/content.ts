import type { BodyKind } from '@routelock/contracts'
import { absenceOf, defOf, essenceOf, isPreprocess, nodeOf, shapeOf } from '@routelock/contracts/internal'
import { type Describer, tryReading } from '@routelock/sample/contracts'
import { styleOf } from './parameters.ts'

export function mayBeAbsent({ schema, kind }: BodyKind, describer: Describer): boolean {
  if (!schema) return false
  // A body has no key that could be missing, so its schema is always run.
  if (describer.format > 1 && kind === 'json')
    return describer.mayBeAbsent(nodeOf(schema), false) && !!tryReading(nodeOf(schema), 'json', undefined)
  return absenceOf(nodeOf(schema)) !== 'refused' && !isPreprocess(defOf(schema))
}

/** Text under one of these types would pass for another kind of body. */
const MISLEADING = /json$|^multipart\/|urlencoded$/

/** The `content` of a request or response. */
export function contentOf(kind: BodyKind, describer: Describer, isResponse = false): object {
  const { schema, items, place } = kind
  const isForm = place !== 'json'
  const fields = Object.entries((isForm && schema && shapeOf(nodeOf(schema))) || {})
  const encoding = fields.flatMap(([name, field]) => {
    const style = styleOf(field)
    return style ? [[name, style]] : []
  })
  const extension = {
    // OpenAPI 3.1 has no way to describe the items of a stream.
    items: items && Object.fromEntries(Object.entries(items).map(([name, item]) => [name, describer.describe(item)])),
    optional: (isResponse && mayBeAbsent(kind, describer)) || undefined,
    kind:
      describer.format > 1 && kind.kind === 'text' && MISLEADING.test(essenceOf(kind.contentType)) ? 'text' : undefined,
  }
  return {
    [kind.contentType]: {
      schema: schema
        ? describer.describe(schema, isForm)
        : kind.kind === 'binary'
          ? { type: 'string', format: 'binary' }
          : { type: 'string' },
      encoding: encoding.length ? Object.fromEntries(encoding) : undefined,
      'x-routelock': Object.values(extension).some(Boolean) ? extension : undefined,
    },
  }
}
