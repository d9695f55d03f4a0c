// An export widens the responses that may grow, for other tools. This gives them back as the contracts declare them.
import { DECLARED, STRICT_COPY } from '@routelock/openapi/internal-json-schema'
import { isRecord } from './cursor.ts'

const PREFIX = '#/components/schemas/'

function restored({ [DECLARED]: declared, ...schema }: Record<string, unknown>): object {
  const { anyOf: list, ...keywords } = declared as Record<string, unknown>
  if (list && Array.isArray(schema.anyOf)) {
    Object.assign(schema, list === '$ref' ? schema.anyOf[0] : { oneOf: schema.anyOf })
    delete schema.anyOf
  }
  for (const [keyword, value] of Object.entries(keywords))
    if (value === null) delete schema[keyword]
    else schema[keyword] = value
  return schema
}

export function asDeclared(document: unknown): unknown {
  const text = JSON.stringify(document)
  if (!text.includes(`"${DECLARED}"`) && !text.includes(`"${STRICT_COPY}"`)) return document
  const originalOf = (name: string): unknown => Object(document).components?.schemas?.[name]?.[STRICT_COPY]
  const whole = JSON.parse(text, (key, value) => {
    const original = key === '$ref' && `${value}`.startsWith(PREFIX) && originalOf(value.slice(PREFIX.length))
    if (original) return PREFIX + original
    // A field may have this name too.
    return key !== 'properties' && isRecord(value) && isRecord(value[DECLARED]) ? restored(value) : value
  })
  const { schemas = {} } = whole.components ?? {}
  for (const [name, { [STRICT_COPY]: original, ...copy }] of Object.entries<Record<string, string>>(schemas)) {
    if (!original) continue
    // The original is gone if the routes that had it were hidden.
    schemas[original] ??= copy
    delete schemas[name]
  }
  return whole
}
