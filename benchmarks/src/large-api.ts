// A browser's costs for a real API: Discord's, imported from its document.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { BUNDLERS, gzipped, pageBytes, routelock, written } from './browser-app.ts'
import { runTimed } from './run-timed.ts'
import { ROUTELOCK, withFolder } from './scratch.ts'
import { interleaved, printTable, whole } from './statistics.ts'

const ENTRIES = {
  compiled: { client: '@routelock/client/compiled', routes: './compiled/index.js' },
  uncompiled: { client: '@routelock/client', routes: './api/index.ts' },
}
type Entry = keyof typeof ENTRIES

const importing = () => [
  'import',
  join(`${process.env.ROUTELOCK_CORPUS}`, 'openapi/discord/new.json'),
  '--out',
  'api',
  '--force',
]
const COMPILE = ['compile', 'api/index.ts', '--out', 'compiled']

const oneRoute = (entry: Entry) => `import { send } from '${ENTRIES[entry].client}'
import wretch from 'wretch'
import { getGuildVanityUrl } from '${ENTRIES[entry].routes}'
console.log(await send(wretch('/api'), getGuildVanityUrl, { params: { guild_id: '1' } }))`

const allRoutes = (entry: Entry) => `import { createClient } from '${ENTRIES[entry].client}'
import wretch from 'wretch'
import * as routes from '${ENTRIES[entry].routes}'
globalThis.api = createClient(wretch('/api'), routes)`

/** It gives `undefined` without the corpus, which has the document. */
async function withDiscord<T>(use: (folder: string, said: string) => Promise<T>): Promise<T | undefined> {
  if (!process.env.ROUTELOCK_CORPUS) return void console.log("Skipped Discord's API: ROUTELOCK_CORPUS is not set.")
  return withFolder((folder) => {
    routelock(folder, ...importing())
    return use(folder, routelock(folder, ...COMPILE))
  })
}

const oneRouteIn = (folder: string, entry: Entry) => pageBytes(written(folder, 'page.ts', oneRoute(entry)))

export const oneRouteBytes = async (): Promise<[bundler: string, bytes: number][]> =>
  (await withDiscord((folder) => oneRouteIn(folder, 'compiled'))) ?? []

export const measureLargeApi = (rounds: number): Promise<void> =>
  withDiscord(async (folder, said) => {
    const rows: string[][] = []
    for (const entry of Object.keys(ENTRIES) as Entry[]) {
      const code = BUNDLERS.esbuild(written(folder, 'all.ts', allRoutes(entry)))
      // The time includes parsing the bundle, and leaves out the start of Node.
      const timed = `const start = process.cpuUsage(); await import('${written(folder, `${entry}.mjs`, code)}')
        const { user, system } = process.cpuUsage(start); console.log((user + system) / 1000)`
      const cpu = await interleaved([entry], rounds, () =>
        Number(execFileSync(process.execPath, ['--input-type=module', '-e', timed])),
      )
      const pages = await oneRouteIn(folder, entry)
      rows.push([entry, ...pages.map(([, bytes]) => whole(bytes)), whole(gzipped(code)), cpu.median(entry).toFixed(1)])
    }
    printTable(
      "Discord's API",
      ['Client', ...Object.keys(BUNDLERS).map((name) => `One route, ${name}`), 'All routes', 'ms of CPU to start'],
      rows,
    )
    const commands = { import: importing(), compile: COMPILE }
    const cpu = await interleaved(
      ['import', 'compile'] as const,
      rounds,
      (name) => runTimed([process.execPath, ROUTELOCK, ...commands[name]], 0, folder).cpu,
    )
    console.log(
      `\nSeconds of CPU: import ${cpu.median('import').toFixed(2)}, compile ${cpu.median('compile').toFixed(2)}. ${said.trim().split('\n').at(-1)}`,
    )
  })
