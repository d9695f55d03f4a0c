import { isDeprecationDate, readHttpDate } from '@routelock/contracts/internal-http'
import { DEPRECATION_NOTICE } from '@routelock/openapi/internal-json-schema'
import type { Cursor } from './cursor.ts'

export interface Notice {
  since: string | undefined
  sunset: string | undefined
  link: string | undefined
}

/** Other tools write `x-sunset` too, some in the form of the `Sunset` header. */
function dateIn(value: unknown): string | undefined {
  if (isDeprecationDate(value)) return value
  return typeof value === 'string' ? readHttpDate(value)?.toISOString() : undefined
}

/** A date that cannot be read counts as none, so the route is never taken for retired. */
export function noticeOf(operation: Cursor, noteError: (words: string) => void): Notice | undefined {
  const isDeprecated = operation.at('deprecated').value === true
  const [since, sunset] = ['x-deprecated-since', 'x-sunset'].map((key) => {
    const { value } = operation.at(key)
    if (value == null) return undefined
    const date = dateIn(value)
    if (!date) noteError(`${key}: it is not a date such as 2027-07-01`)
    else if (!isDeprecated) noteError(`${key}: the operation is not marked as deprecated`)
    return date
  })
  if (!isDeprecated || !(since || sunset)) return
  const { description, url } = Object(operation.at('externalDocs').value)
  return { since, sunset, link: description === DEPRECATION_NOTICE ? `${url}` : undefined }
}
