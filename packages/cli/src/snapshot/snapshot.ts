import { existsSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { compareApis } from '../compare/compare-apis.ts'
import { InputError } from '../input-error.ts'
import type { Api } from '../read-openapi/api.ts'
import { Cursor } from '../read-openapi/cursor.ts'
import { isFile, parseFile, readBytes } from '../read-openapi/parse-file.ts'
import { readApi } from '../read-openapi/read-api.ts'
import { FORMAT } from '../read-openapi/snapshot-version.ts'
import type { Change } from '../report/report.ts'
import { shellWord } from '../shell-word.ts'
import type { Document } from '../write-openapi/document.ts'
import { type Acceptance, formatJson } from './format.ts'
import { readAtRef } from './git.ts'

export interface Snapshot {
  api: Api
  document: Document
  accepted: Acceptance[]
}

function parseSnapshot(bytes: Uint8Array, label: string): Snapshot {
  const document = parseFile(bytes, label) as Document
  const api = readApi(document, label)
  const accepted = Cursor.root(document, label)
    .at('x-routelock')
    .at('accepted')
    .items()
    .map((entry) => {
      const text = (key: string) => entry.at(key).text()
      return { id: text('id'), location: text('location'), change: text('change'), reason: text('reason') }
    })
  return { api, document, accepted }
}

export function readSnapshot(file: string): Snapshot | undefined {
  if (!existsSync(file)) return
  const snapshot = parseSnapshot(readBytes(file), file)
  if (!snapshot.api.exact)
    throw new InputError(`${file} is not a Routelock snapshot. Move it away, or name another file with --file.`)
  return snapshot
}

/** The snapshot that `--against` names: a file, or else `file` at a git ref. */
export function readBase(against: string, file: string): Snapshot | undefined {
  if (isFile(against)) return parseSnapshot(readBytes(against), against)
  const bytes = readAtRef(against, file)
  return bytes && parseSnapshot(bytes, `${against}:${file}`)
}

export function formatSnapshot(document: Document, accepted: Acceptance[]): string {
  return `${formatJson({ ...document, 'x-routelock': { format: FORMAT, ...(accepted.length && { accepted }) } })}\n`
}

/** Compared as data, so a formatter or a checkout with CRLF does not make a snapshot stale. */
export const records = (snapshot: Snapshot, document: Document): boolean =>
  isDeepStrictEqual({ ...snapshot.document, 'x-routelock': null }, { ...document, 'x-routelock': null })

/** The changes from a base to the contracts, each marked if the working snapshot has accepted it since. */
export async function changesSince(
  base: Snapshot | undefined,
  working: Snapshot | undefined,
  api: Api,
): Promise<Change[]> {
  if (!base) return []
  // An acceptance that the base already holds was for an earlier change, even if that had the same id.
  const fresh = [...(working?.accepted ?? [])]
  for (const { id } of base.accepted) {
    const index = fresh.findIndex((acceptance) => acceptance.id === id)
    if (index >= 0) fresh.splice(index, 1)
  }
  return (await compareApis(base.api, api)).map((change) => {
    const acceptance = change.verdict === 'safe' ? undefined : fresh.findLast(({ id }) => id === change.id)
    return acceptance ? { ...change, accepted: acceptance.reason } : change
  })
}

export const snapshotCommand = (module: string, file: string, against?: string): string =>
  `routelock snapshot ${shellWord(module)}${file === 'routelock.json' ? '' : ` --file ${shellWord(file)}`}${against ? ` --against ${shellWord(against)}` : ''}`
