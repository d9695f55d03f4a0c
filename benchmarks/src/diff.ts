import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hardDocuments } from './hard-documents.ts'
import { runTimed } from './run-timed.ts'
import { HOME, ROUTELOCK } from './scratch.ts'
import { interleaved, printTable, whole } from './statistics.ts'

const HISTORIES = { Discord: 'openapi/discord', Qdrant: 'more-openapi/qdrant' }
const SIZES = ['125', '250', '500', '1000']

const routelockDiff = (files: string[]) => [process.execPath, ROUTELOCK, 'diff', ...files]

async function measureHistory(api: string, folder: string, rounds: number): Promise<string[][]> {
  const files = ['old', 'new'].map((name) => join(folder, `${name}.json`))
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
    times.ratio(name, 'oasdiff breaking').toFixed(2),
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

export async function measureDiff(rounds: number): Promise<void> {
  measureHardDocuments()
  const corpus = process.env.ROUTELOCK_CORPUS
  if (!corpus) return console.log('\nSkipped the public histories: ROUTELOCK_CORPUS is not set.')
  const rows: string[][] = []
  for (const [api, folder] of Object.entries(HISTORIES))
    rows.push(...(await measureHistory(api, join(corpus, folder), rounds)))
  printTable('Public histories', ['API', 'Command', 'Seconds of CPU', 'Multiple', 'Peak MB'], rows)
}
