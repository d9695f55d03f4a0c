// A version's date is text that sorts. It is never compared with the clock.
import { isDeprecationDate } from '../route/deprecation.ts'
import type { Version } from './version.ts'

/** The name of the query parameter, and of the header, in which a caller says its date. */
export const API_VERSION = 'api-version'

/** The date of a caller that sends none. It is before every version. */
export const OLDEST = ''

/** A date that no version is after. */
export const TODAY = '9999-12-31'

export const isVersionDate = (text: unknown): text is string => isDeprecationDate(text) && text.length === 10

/** Oldest first, with one for each date. Of two with one date, that with a sunset stays. */
export function inOrder(versions: Iterable<Version>): Version[] {
  const byDate = new Map<string, Version>()
  for (const version of versions) if (!byDate.get(version.date)?.olderSunset) byDate.set(version.date, version)
  return [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1))
}
