// What `snapshot` starts from: the file as it stands, or both sides of it after a merge conflict.
import type { Describe } from '../load-contracts/describe-module.ts'
import { type Change, isBlocking } from '../report/report.ts'
import type { Client } from '../versions/clients.ts'
import type { Acceptance } from './acceptance.ts'
import { acceptancesIn, mergeAcceptances, sidesOf } from './conflict.ts'
import { changesSince, openSnapshot, type Snapshot, snapshotIn } from './snapshot.ts'

export interface StartingPoint {
  /** None for a first snapshot, and two in a conflict, as far as they can be read. */
  versions: Snapshot[]
  accepted: Acceptance[]
  isConflicted: boolean
}

export function startingPoint(file: string): StartingPoint {
  const { snapshot, conflict } = openSnapshot(file)
  if (!conflict)
    return { versions: snapshot ? [snapshot] : [], accepted: snapshot?.accepted ?? [], isConflicted: false }
  const [ours, theirs] = sidesOf(conflict)
  const versions = [ours, theirs].flatMap((side) => snapshotIn(Buffer.from(side), file) ?? [])
  const routes = new Map(versions.flatMap(({ accepted }) => accepted.map(({ id, route }) => [id, route])))
  const merged = mergeAcceptances(acceptancesIn(ours), acceptancesIn(theirs))
  return { versions, accepted: merged.map((entry) => ({ route: routes.get(entry.id), ...entry })), isConflicted: true }
}

/** After a merge, what differs from one side alone came from the other, and was judged there. */
export async function changesFrom(
  versions: Snapshot[],
  accepted: Acceptance[],
  describe: Describe,
  clients?: Client[],
): Promise<Change[]> {
  const [ours, theirs] = versions
  const changes = await changesSince(ours, accepted, describe, clients)
  if (!theirs) return changes
  const blocked = new Set(
    (await changesSince(theirs, accepted, describe, clients)).filter(isBlocking).map(({ location }) => location),
  )
  return changes.filter((change) => !isBlocking(change) || blocked.has(change.location))
}
