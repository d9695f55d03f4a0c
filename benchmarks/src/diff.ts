import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { hardDocuments } from './hard-documents.ts'
import { largeDocument } from './large-document.ts'
import { runTimed } from './run-timed.ts'
import { HOME, ROUTELOCK, withFolder } from './scratch.ts'
import { interleaved, printTable, whole } from './statistics.ts'

const HISTORIES = { Discord: 'openapi/discord', Qdrant: 'more-openapi/qdrant' }
const SIZES = ['125', '250', '500', '1000']

const routelockDiff = (files: string[]) => [process.execPath, ROUTELOCK, 'diff', ...files]

async function measurePair(api: string, files: string[], rounds: number): Promise<string[][]> {
  const commands = {
    'routelock diff': routelockDiff(files),
    'oasdiff breaking': [join(HOME, 'node_modules/.bin/oasdiff'), 'breaking', ...files, '--fail-on', 'ERR'],
  }
  const names = Object.keys(commands) as (keyof typeof commands)[]
  const peaks = new Map<string, number>()
  const times = await interleaved(names, rounds, (name) => {
    const { cpu, megabytes } = runTimed(commands[name], 1)
    peaks.set(name, Math.max(peaks.get(name) ?? 0, megabytes))
    return cpu
  })
  return names.map((name) => [
    api,
    name,
    times.median(name).toFixed(2),
    times.multiple(name, 'oasdiff breaking'),
    whole(peaks.get(name) ?? 0),
  ])
}

function measureHardDocuments(): void {
  const folder = mkdtempSync(join(tmpdir(), 'routelock-diff-'))
  const rows = Object.entries(hardDocuments).map(([shape, documentOf]) => [
    shape,
    ...SIZES.map((size) => {
      const files = [false, true].map((isChanged) => {
        const file = join(folder, `${isChanged}.json`)
        writeFileSync(file, JSON.stringify(documentOf(Number(size), isChanged)))
        return file
      })
      return runTimed(routelockDiff(files), 1).cpu.toFixed(2)
    }),
  ])
  rmSync(folder, { recursive: true })
  printTable('Seconds of CPU for one change, by the number of schemas', ['Document', ...SIZES], rows)
}

/** It also imports the document, which is the other command that a large one makes slow. */
const measureLargeDocument = (rounds: number): Promise<string[][]> =>
  withFolder(async (folder) => {
    const files = [false, true].map((isChanged) => {
      const file = join(folder, `${isChanged}.yaml`)
      writeFileSync(file, stringify(largeDocument(isChanged), { aliasDuplicateObjects: false }))
      return file
    })
    const importing = [process.execPath, ROUTELOCK, 'import', files[0] as string, '--out', 'api', '--force']
    const cpu = await interleaved(['import'], rounds, () => runTimed(importing, 0, folder).cpu)
    console.log(`\nSeconds of CPU to import 1,000 routes: ${cpu.median('import').toFixed(2)}`)
    return measurePair('1,000 routes in YAML', files, rounds)
  })

export async function measureDiff(rounds: number): Promise<void> {
  measureHardDocuments()
  const rows = await measureLargeDocument(rounds)
  const corpus = process.env.ROUTELOCK_CORPUS
  if (!corpus) console.log('\nSkipped the public histories: ROUTELOCK_CORPUS is not set.')
  else
    for (const [api, folder] of Object.entries(HISTORIES))
      rows.push(
        ...(await measurePair(
          api,
          ['old', 'new'].map((name) => join(corpus, folder, `${name}.json`)),
          rounds,
        )),
      )
  printTable('Two versions of a document', ['API', 'Command', 'Seconds of CPU', 'Multiple', 'Peak MB'], rows)
}
