// What versions cost: a request, a server's start, and a compiled client's bytes.
import { fromReadme } from './app-bytes.ts'
import { BUNDLERS, gzipped, routelock, written } from './browser-app.ts'
import { bundleOf, ROUTELOCK_API, ROUTES } from './cold-start.ts'
import { type Load, load, type Server, startServer, throughput } from './load.ts'
import { marked, schemas } from './projects.ts'
import { runTimed } from './run-timed.ts'
import { withFolder } from './scratch.ts'
import { interleaved, printTable, whole } from './statistics.ts'
import { dateOf } from './versioned-servers.ts'

export const VERSION_BYTES_BUDGET = 150

const CALLERS = {
  'No marks': ['none', ''],
  "Today's caller": ['one', `?api-version=${dateOf(0)}`],
  'One version back': ['one', ''],
  'Ten versions back': ['ten', ''],
} as const

type Caller = keyof typeof CALLERS

async function measureRequests(rounds: number): Promise<void> {
  const names = Object.keys(CALLERS) as Caller[]
  using stack = new DisposableStack()
  const calls = new Map<string, [Server, Load]>()
  for (const name of names) {
    const server = stack.use(await startServer('versioned-servers.ts', 'VERSIONED', CALLERS[name][0]))
    const path = `/issues${CALLERS[name][1]}`
    const body = await (await fetch(server.origin + path)).json()
    calls.set(`get ${name}`, [server, { path }]).set(`post ${name}`, [server, { path, body }])
  }
  for (const call of calls.values()) await load(...call, 2)
  const rates = await interleaved([...calls.keys()], rounds, (name) =>
    throughput(...(calls.get(name) as [Server, Load])),
  )
  const cell = (method: string, name: Caller) =>
    `${whole(rates.median(`${method} ${name}`))} (${rates.ratio(`${method} ${name}`, `${method} Today's caller`).toFixed(2)})`
  printTable(
    "Requests per CPU second, for 100 rows with a renamed and a changed field (multiple of today's caller)",
    ['Caller', 'In the response', 'In the request'],
    names.map((name) => [name, cell('get', name), cell('post', name)]),
  )
}

function measureStart(rounds: number): Promise<void> {
  const sources = {
    'No version': schemas(ROUTES),
    'Ten versions, each with a mark in three routes': marked(ROUTES, 10),
    'Ten versions, and a mark in every route': marked(ROUTES, 1),
  }
  const names = Object.keys(sources) as (keyof typeof sources)[]
  return withFolder(async (folder) => {
    const files = new Map(
      names.map((name, index) => [name, bundleOf(sources[name] + ROUTELOCK_API, `${folder}/${index}.mjs`)]),
    )
    const cpu = await interleaved(
      names,
      rounds * 3,
      (name) => runTimed([process.execPath, files.get(name) as string], 0).cpu,
    )
    printTable(
      `Cold start of ${ROUTES} routes`,
      ['Contracts', 'ms of CPU', 'Multiple'],
      names.map((name) => [name, whole(cpu.median(name) * 1000), cpu.ratio(name, 'No version').toFixed(2)]),
    )
  })
}

/** What a mark adds to the README's compiled client. */
export const versionBytes = (): Promise<number> =>
  withFolder((folder) => {
    const client = fromReadme('client.ts')
      .replace('@routelock/client', '$&/compiled')
      .replace('./routes.ts', './compiled/index.js')
    const sizeWith = (routes: string) => {
      routelock(folder, 'compile', written(folder, 'routes.ts', routes), '--out', 'compiled')
      return gzipped(BUNDLERS.esbuild(written(folder, 'app.ts', client)))
    }
    const plain = fromReadme('routes.ts')
    const withMark = plain
      .replace('{ defineRoute }', '{ defineRoute, defineVersion }')
      .replace('z.string()', "defineVersion('2027-03-01').renamed('name', z.string())")
    return sizeWith(withMark) - sizeWith(plain)
  })

export async function measureVersions(rounds: number): Promise<void> {
  await measureRequests(rounds)
  await measureStart(rounds)
  console.log(`\nA mark adds ${await versionBytes()} bytes to the README's compiled client.`)
}
