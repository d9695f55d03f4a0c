import { existsSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Document } from '@routelock/openapi/internal'
import { compareApis } from '../compare/compare-apis.ts'
import { InputError } from '../io/input-error.ts'
import type { Describe } from '../load-contracts/describe-module.ts'
import type { Api } from '../read-openapi/api.ts'
import type { Cursor } from '../read-openapi/cursor.ts'
import { decodeFile, hasConflict, isFile, parseFile, readBytes } from '../read-openapi/parse-file.ts'
import { readUnfolded } from '../read-openapi/read-api.ts'
import { topOf } from '../read-openapi/references.ts'
import { SNAPSHOT_INFO } from '../read-openapi/snapshot-version.ts'
import { ACCEPTED, FORMERLY, unfold } from '../read-openapi/unfold.ts'
import type { Change } from '../report/report.ts'
import { shellWord } from '../text/shell-word.ts'
import { type Client, neededBy } from '../versions/clients.ts'
import { type Acceptance, acceptedSince, withReason } from './acceptance.ts'
import { readAtRef } from './git.ts'

export interface Snapshot {
  api: Api
  document: Document
  accepted: Acceptance[]
  /** The name of the shared schema at each place. */
  names: Map<string, string>
  /** See `former-names.ts`. */
  formerly: Record<string, string>
}

function acceptancesIn(list: Cursor, route?: string): Acceptance[] {
  return list.items().map((entry) => {
    const text = (key: string) => entry.at(key).text()
    const pending = entry.at('pending').flag()
    const own = { id: text('id'), location: text('location'), change: text('change'), reason: text('reason') }
    return { ...own, ...(pending && { pending }), route: route ?? entry.at('route').optionalText() }
  })
}

function parseSnapshot(bytes: Uint8Array, label: string): Snapshot {
  const file = parseFile(bytes, label)
  const { document, names } = unfold(file, label)
  const api = readUnfolded(document, label)
  const root = topOf(file, label)
  const beside = Object.keys(api.exact ? Object(root.at('paths').value) : {}).flatMap((path) => {
    const item = root.at('paths').at(path)
    const ofMethod = (method: string) => acceptancesIn(item.at(method).at(ACCEPTED), `${method.toUpperCase()} ${path}`)
    return [...acceptancesIn(item.at(ACCEPTED)), ...Object.keys(Object(item.value)).flatMap(ofMethod)]
  })
  const accepted = [...acceptancesIn(root.at('x-routelock').at('accepted')), ...beside]
  return { api, document: document as Document, accepted, names, formerly: Object(root.at(FORMERLY).value) }
}

/** For a file that need not be a snapshot. */
export function snapshotIn(bytes: Uint8Array, label: string): Snapshot | undefined {
  try {
    const snapshot = parseSnapshot(bytes, label)
    return snapshot.api.exact && Object(snapshot.document.info).version === SNAPSHOT_INFO.version ? snapshot : undefined
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
}

/** The snapshot in a file, or else its text if that has the markers of a merge conflict. A missing file gives neither. */
export function openSnapshot(file: string): { snapshot?: Snapshot; conflict?: string } {
  if (!existsSync(file)) return {}
  const bytes = readBytes(file)
  const text = decodeFile(bytes, file)
  if (hasConflict(text)) return { conflict: text }
  const snapshot = parseSnapshot(bytes, file)
  if (!snapshot.api.exact)
    throw new InputError(`${file} is not a Routelock snapshot. Move it away, or name another file with --file.`)
  return { snapshot }
}

export function readSnapshot(file: string, module: string): Snapshot | undefined {
  const { snapshot, conflict } = openSnapshot(file)
  if (conflict)
    throw new InputError(
      `${file} has merge conflict markers. Resolve the conflicts in the contracts, then run \`${snapshotCommand(module, file)}\`, which rewrites it and keeps both sides' accepted reasons.`,
    )
  return snapshot
}

/** The snapshot that `--against` names: a file, or else `file` at a git ref, even if it has been moved since. */
export function readBase(
  against: string,
  file: string,
  describe: Describe,
): (Snapshot & { movedFrom?: string }) | undefined {
  if (isFile(against)) return parseSnapshot(readBytes(against), against)
  const found = readAtRef(against, file)
  const [own] = found
  if (own && !own.isMoved) return parseSnapshot(own.bytes, `${against}:${file}`)
  const marksOf = ({ operations }: Api) => operations.flatMap(({ label, operationId }) => [label, operationId])
  const marks = new Set(marksOf(describe().api))
  const shared = ({ api }: Snapshot) => marksOf(api).filter((mark) => marks.has(mark)).length
  return found
    .flatMap(({ path, bytes }) => {
      const snapshot = snapshotIn(bytes, `${against}:${path}`)
      return snapshot ? { ...snapshot, movedFrom: path } : []
    })
    .sort((a, b) => shared(b) - shared(a))[0]
}

const recorded = new WeakMap<Snapshot, boolean>()

/** Compared as data, so a formatter or a checkout with CRLF does not make a snapshot stale, and nor does its format. */
export function records(snapshot: Snapshot, describe: Describe): boolean {
  const withoutAcceptances = (document: Document) => ({ ...document, 'x-routelock': null })
  // A command has one version of the contracts, so the answer for a snapshot holds for the whole run.
  const isSame =
    recorded.get(snapshot) ??
    isDeepStrictEqual(withoutAcceptances(snapshot.document), withoutAcceptances(describe(snapshot.api.format).document))
  recorded.set(snapshot, isSame)
  return isSame
}

/** The changes from a base to the contracts, each marked if it has been accepted since. */
export async function changesSince(
  base: Snapshot | undefined,
  accepted: Acceptance[],
  describe: Describe,
  clients?: Client[],
): Promise<Change[]> {
  const fresh = acceptedSince(base, accepted)
  const changes =
    base && !records(base, describe)
      ? await compareApis(base.api, describe(base.api.format).api, clients && neededBy(clients))
      : []
  return changes.map((change) => withReason(change, fresh))
}

export const snapshotCommand = (module: string, file: string, more: Record<string, string | undefined> = {}): string =>
  Object.entries({ file: file === 'routelock.json' ? undefined : file, ...more }).reduce(
    (command, [option, value]) => (value ? `${command} --${option} ${shellWord(value)}` : command),
    `routelock snapshot ${shellWord(module)}`,
  )
