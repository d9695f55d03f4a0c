import { EXTENDED_FORMAT, FORMAT } from '@routelock/openapi/internal-json-schema'
import { InputError } from '../io/input-error.ts'

/** Gives the format in which the routes are described. */
export function checkFormat(format: unknown, label: string): number {
  if (typeof format === 'number' && Number.isInteger(format) && format >= 1 && format <= EXTENDED_FORMAT)
    return Math.min(format, FORMAT)
  const advice =
    typeof format === 'number' && format > EXTENDED_FORMAT
      ? 'Upgrade @routelock/cli.'
      : 'Restore the file from version control.'
  throw new InputError(
    `${label}: the snapshot has format ${JSON.stringify(format)}, and this version reads formats up to ${EXTENDED_FORMAT}. ${advice}`,
  )
}

/** A snapshot has no title or version of its own, so that neither a release nor a move makes it stale. */
export const SNAPSHOT_INFO: { title: string; version: string } = { title: 'API', version: 'snapshot' }
