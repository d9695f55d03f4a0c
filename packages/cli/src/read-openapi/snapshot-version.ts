import { InputError } from '../input-error.ts'

/** The version of `routelock.json`. Raising it takes a migration here, and a fixture of the old version in the tests. */
export const FORMAT = 1

export function checkFormat(format: unknown, label: string): void {
  if (format === FORMAT) return
  const advice =
    typeof format === 'number' && format > FORMAT ? 'Upgrade @routelock/cli.' : 'Restore the file from version control.'
  throw new InputError(
    `${label}: the snapshot has format ${JSON.stringify(format)}, and this version reads format ${FORMAT}. ${advice}`,
  )
}
