import type { RecordedMark } from './recorded.ts'

/** What a mark means for someone who moves to its version. `isReplaced` says that another route follows an `until`. */
export function releaseWords({ kind, newName }: RecordedMark, isReplaced: boolean): string {
  if (kind === 'renamed') return `Renamed to ${newName}.`
  if (kind === 'changed') return 'Has another form.'
  if (kind === 'required') return 'A new field.'
  return isReplaced ? 'Replaced by another route.' : 'Removed.'
}
