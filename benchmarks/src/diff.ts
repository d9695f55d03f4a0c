import { join } from 'node:path'
import { runTimed } from './run-timed.ts'
import { HOME, ROUTELOCK } from './scratch.ts'
import { interleaved, printTable, whole } from './statistics.ts'

export async function measureDiff(rounds: number): Promise<void> {
  const corpus = process.env.ROUTELOCK_CORPUS
  if (!corpus) return console.log('\nSkipped the diff benchmark: ROUTELOCK_CORPUS is not set.')
  const files = ['old', 'new'].map((name) => join(corpus, `openapi/discord/${name}.json`))
  const commands = {
    'routelock diff': [process.execPath, ROUTELOCK, 'diff', ...files],
    'oasdiff breaking': [join(HOME, 'node_modules/.bin/oasdiff'), 'breaking', ...files, '--fail-on', 'ERR'],
  }
  const names = Object.keys(commands) as (keyof typeof commands)[]
  const peaks = new Map<string, number>()
  const times = await interleaved(names, rounds, (name) => {
    const { seconds, megabytes } = runTimed(commands[name], 1)
    peaks.set(name, Math.max(peaks.get(name) ?? 0, megabytes))
    return seconds
  })
  printTable(
    "Six months of Discord's API",
    ['Command', 'Seconds', 'Multiple', 'Peak MB'],
    names.map((name) => [
      name,
      times.median(name).toFixed(2),
      times.ratio(name, 'oasdiff breaking').toFixed(2),
      whole(peaks.get(name) ?? 0),
    ]),
  )
}
