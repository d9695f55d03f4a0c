import { FORMAT } from '@routelock/openapi/internal-json-schema'
import { InputError } from '../io/input-error.ts'

export function checkFormat(format: unknown, label: string): number {
  if (typeof format === 'number' && Number.isInteger(format) && format >= 1 && format <= FORMAT) return format
  const advice =
    typeof format === 'number' && format > FORMAT ? 'Upgrade @routelock/cli.' : 'Restore the file from version control.'
  throw new InputError(
    `${label}: the snapshot has format ${JSON.stringify(format)}, and this version reads formats up to ${FORMAT}. ${advice}`,
  )
}

/** A snapshot has no title or version of its own, so that neither a release nor a move makes it stale. */
export const SNAPSHOT_INFO: { title: string; version: string } = { title: 'API', version: 'snapshot' }
