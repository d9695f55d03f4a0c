import type { Api } from '../read-openapi/api.ts'
import { isRecord } from '../read-openapi/cursor.ts'
import { defaultHolder, type Linked, partsOf } from '../read-openapi/linked.ts'
import { and, exactly } from '../value-sets/algebra.ts'
import type { Scope } from './expression.ts'
import { schemasIn, solve } from './shapes.ts'
import { literal } from './source.ts'
import { isDate } from './write-scalars.ts'

const holdsObject = (value: unknown): boolean => isRecord(value) || (Array.isArray(value) && value.some(holdsObject))

/** Whether a part of a wire value reaches its receiver as a date or a bigint. */
function isConverted(value: unknown, schema: Linked, scope: Scope): boolean {
  return partsOf([schema]).some((part) => {
    if (typeof value === 'string') return isDate(part, scope) || part['x-routelock']?.type === 'bigint'
    return Object.entries(typeof value === 'object' ? (value ?? {}) : {}).some(([key, member]) => {
      const own = part.properties?.[key] ?? part.prefixItems?.[Number(key)] ?? part.items ?? part.additionalProperties
      return !!own && isConverted(member, own, scope)
    })
  })
}

/** A default that becomes a `Date` is compared as that is written. */
export function respellDateDefaults(api: Api): void {
  for (const schema of schemasIn(api)) {
    const time = typeof schema.default === 'string' ? Date.parse(schema.default) : Number.NaN
    if (!Number.isNaN(time) && partsOf([schema]).some(({ format }) => format === 'date-time'))
      schema.default = new Date(time).toISOString()
  }
}

/** The call that gives a field its default, if it has one that can be written. */
export function writeDefault(schema: Linked, scope: Scope): string | undefined {
  const value = defaultHolder(schema)?.default
  if (value === undefined) return
  const fits = typeof solve(and(scope.space.termOf(schema), exactly([value])), scope) === 'object'
  if (fits && !isConverted(value, schema, scope))
    // An object may have defaults of its own inside, which only `prefault` fills in.
    return `.${holdsObject(value) ? 'prefault' : 'default'}(${literal(value)})`
  const isTime = typeof value === 'string' && !Number.isNaN(Date.parse(value))
  if (fits && isTime && partsOf([schema]).some((part) => isDate(part, scope)))
    return `.default(new Date(${literal(value)}))`
  scope.lose(
    scope.path,
    `its default is left out, because it ${fits ? 'has a date or a bigint' : 'does not fit the schema'}`,
  )
}
