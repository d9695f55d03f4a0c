// What versions cost: a request, a server's start, and a compiled client's bytes.
import { fromReadme } from './app-bytes.ts'
import { BUNDLERS, gzipped, routelock, written } from './browser-app.ts'
import { coldStarts, ROUTELOCK_API, ROUTES } from './cold-start.ts'
import { type Load, type Server, startServer, throughputs } from './load.ts'
import { marked, schemas } from './projects.ts'
import { withFolder } from './scratch.ts'
import { printTable, whole } from './statistics.ts'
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
  const [gets, posts] = [new Map<Caller, [Server, Load]>(), new Map<Caller, [Server, Load]>()]
  for (const name of names) {
    const server = stack.use(await startServer('versioned-servers.ts', 'VERSIONED', CALLERS[name][0]))
    const path = `/issues${CALLERS[name][1]}`
    const body = await (await fetch(server.origin + path)).json()
    gets.set(name, [server, { path }])
    posts.set(name, [server, { path, body }])
  }
  const columns = [await throughputs(gets, rounds), await throughputs(posts, rounds)]
  const cells = (name: Caller) =>
    columns.map((rates) => `${whole(rates.median(name))} (${rates.multiple(name, "Today's caller")})`)
  printTable(
    "Requests per CPU second, for 100 rows with a renamed and a changed field (multiple of today's caller)",
    ['Caller', 'In the response', 'In the request'],
    names.map((name) => [name, ...cells(name)]),
  )
}

async function measureStart(rounds: number): Promise<void> {
  const sources = {
    'No version': schemas(ROUTES) + ROUTELOCK_API,
    'Ten versions, each with a mark in three routes': marked(ROUTES, 10) + ROUTELOCK_API,
    'Ten versions, and a mark in every route': marked(ROUTES, 1) + ROUTELOCK_API,
  }
  const { cpu } = await coldStarts(sources, rounds)
  printTable(
    `Cold start of ${ROUTES} routes`,
    ['Contracts', 'ms of CPU', 'Multiple'],
    Object.keys(sources).map((name) => [name, whole(cpu.median(name)), cpu.multiple(name, 'No version')]),
  )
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
