import { DEPRECATION_NOTICE } from '@routelock/openapi/internal-json-schema'
import type { Cursor } from './cursor.ts'

export interface Notice {
  since: string | undefined
  sunset: string | undefined
  link: string | undefined
}

/** Other tools write `x-sunset` too. What is no date there counts as none. */
export function noticeOf(operation: Cursor): Notice | undefined {
  const [since, sunset] = ['x-deprecated-since', 'x-sunset'].map((key) => {
    const { value } = operation.at(key)
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d(T.*(Z|[+-]\d\d:\d\d))?$/.test(value) && Date.parse(value)
      ? value
      : undefined
  })
  if (operation.at('deprecated').value !== true || !(since || sunset)) return
  const { description, url } = Object(operation.at('externalDocs').value)
  return { since, sunset, link: description === DEPRECATION_NOTICE ? `${url}` : undefined }
}
