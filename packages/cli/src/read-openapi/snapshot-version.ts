import { InputError } from '../input-error.ts'

/**
 * The version of `routelock.json`. Format 2 adds what tells a `prefault` from a `default`, the names in an enum, which
 * fields may be absent, the keys of a record in an intersection, and the kind of a body. An older snapshot is compared with the contracts as its own format
 * describes them, so raising this takes keeping the old description, and a fixture of the old version in the tests.
 */
export const FORMAT = 2

export function checkFormat(format: unknown, label: string): number {
  if (format === 1 || format === FORMAT) return format
  const advice =
    typeof format === 'number' && format > FORMAT ? 'Upgrade @routelock/cli.' : 'Restore the file from version control.'
  throw new InputError(
    `${label}: the snapshot has format ${JSON.stringify(format)}, and this version reads formats up to ${FORMAT}. ${advice}`,
  )
}

/** A snapshot has no title or version of its own, so that neither a release nor a move makes it stale. */
export const SNAPSHOT_INFO: { title: string; version: string } = { title: 'API', version: 'snapshot' }
