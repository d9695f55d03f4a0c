// Runs what the importer has written, and holds it against the document: by the differ, and by the document's examples.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { withoutNames } from '@routelock/contracts/internal-http'
import { differencesBetween } from '../compare/compare-apis.ts'
import { describeContracts } from '../load-contracts/describe-module.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import { type Api, NO_FIELDS } from '../read-openapi/api.ts'
import { type Change, INSIDE } from '../report/report.ts'
import { checkExamples } from './check-examples.ts'
import { joinClosedParts } from './closed-parts.ts'
import type { Harm } from './expression.ts'
import { tolerating } from './tolerance.ts'
import { respellDateDefaults } from './write-default.ts'
import { type Imported, type ImportOptions, writeFiles } from './write-files.ts'

/** Runs the written files. `mistakes` gains the definitions that are mistakes, by name. */
export async function loadImported({ files }: Imported, mistakes: Map<string, string> = new Map()): Promise<Contracts> {
  const folder = mkdtempSync(join(tmpdir(), 'routelock-'))
  try {
    for (const [name, code] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), code)
    }
    // The project may not have installed the packages yet, and this command has them.
    return await loadContracts(join(folder, 'index.ts'), { packagesIn: import.meta.dirname, mistakes })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Only what the document sends can be refused, and the comparison in the other direction has its requests. */
function withoutRequests(api: Api): Api {
  const none = { query: NO_FIELDS, headers: NO_FIELDS, cookies: NO_FIELDS, body: [], bodyRequired: false }
  return {
    ...api,
    operations: api.operations.map((operation) => (operation.outgoing ? operation : { ...operation, ...none })),
  }
}

/** Adds each difference to the losses of the operations that it is in. */
async function noteDifferences(
  source: Api,
  written: Api,
  { operations }: Imported,
  { tolerant, dates }: ImportOptions,
): Promise<void> {
  const byRoute = new Map(
    operations.flatMap((operation) => (operation.name ? [[withoutNames(operation.route), operation]] : [])),
  )
  function note(change: Change, isSourceOld: boolean): void {
    if (dates && change.kind === 'type-changed' && change.verdict === 'safe') return
    const { whats = [], places } = change[INSIDE] ?? {}
    for (const { route, part, inResponse } of places?.() ?? []) {
      // The old version sends the requests, and the new one the responses.
      const sourceSends = inResponse !== isSourceOld
      if (tolerant && (!sourceSends || change.verdict === 'safe')) continue
      const harm: Harm =
        change.verdict === 'safe' || !sourceSends ? 'unchecked' : change.verdict === 'breaking' ? 'refuses' : 'drops'
      const place = change.location.startsWith(`${change.routes[0]}`) ? part || 'the route' : change.location
      const loss = `${place}: ${isSourceOld ? 'the contracts differ from the document' : 'the document differs from the contracts'}. ${whats.join('. ')}`
      if (isSourceOld || harm !== 'unchecked') byRoute.get(route)?.losses.set(loss, harm)
    }
  }
  for (const change of await differencesBetween(source, written)) note(change, true)
  for (const change of await differencesBetween(withoutRequests(written), withoutRequests(source))) note(change, false)
}

/** Writes the contracts for a document, and finds out all in which they depart from it. */
export async function importChecked(document: Api, options: ImportOptions): Promise<Imported> {
  if (!document.exact) joinClosedParts(document)
  if (options.dates) respellDateDefaults(document)
  const source = options.tolerant ? tolerating(document, options.dates) : document
  let imported = writeFiles(source, options)
  if (!imported.operations.some(({ name }) => name)) return imported
  const mistakes = new Map<string, string>()
  const written = describeContracts(await loadImported(imported, mistakes), 'the imported contracts')().api
  if (mistakes.size) {
    const refused = imported.operations.filter(({ name }) => mistakes.has(`${name}`))
    imported = writeFiles(
      source,
      options,
      new Map(refused.map(({ route, name }) => [route, `${mistakes.get(`${name}`)}`])),
    )
  }
  await noteDifferences(source, written, imported, options)
  await checkExamples(source, written, imported.operations)
  return imported
}
