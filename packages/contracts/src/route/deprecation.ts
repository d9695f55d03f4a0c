/** Notice that a route is on its way out. A date is a day in UTC, such as `2027-07-01`, or a time with an offset. */
export interface Deprecation {
  readonly since: string
  /** From then on, the route may be removed. */
  readonly sunset?: string
  /** A page that says what to do instead. */
  readonly link?: string
}

const DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:\d\d))?$/

export function isDeprecationDate(text: unknown): text is string {
  if (typeof text !== 'string' || Number.isNaN(Date.parse(text))) return false
  const day = DATE.exec(text)?.[1] ?? ''
  // `Date` takes February 30 for a day in March.
  return new Date(day).toJSON()?.slice(0, 10) === day
}

function timeOf(text: string, field: string): number {
  if (!isDeprecationDate(text)) throw new Error(`deprecation.${field} must be a date such as 2027-07-01`)
  return Date.parse(text)
}

export function checkDeprecation({ since, sunset, link }: Deprecation): void {
  if (timeOf(since, 'since') > (sunset === undefined ? Infinity : timeOf(sunset, 'sunset')))
    throw new Error('deprecation.sunset is before its since')
  if (link !== undefined && !/^(https?:\/)?\/[^\s\ud800-\udfff]*$/u.test(link))
    throw new Error('deprecation.link must be a URL')
}
