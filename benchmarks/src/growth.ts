import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Load, load, type Server, startServer, throughput } from './load.ts'
import { contractsSource, splitProject } from './projects.ts'
import { runTimed } from './run-timed.ts'
import { asJavaScript, ROUTELOCK, withFolder } from './scratch.ts'
import { interleaved, printTable } from './statistics.ts'
import { typeCheck } from './types.ts'
import { draft, rowsOf } from './workload.ts'

const SIZES = ['100', '1000'] as const

/** In a new process, as a server starts. */
function startUp(routes: number): number {
  const script = `import { withRoutes } from '${pathToFileURL(asJavaScript('scaled-servers.ts'))}'
const start = performance.now()
withRoutes(${routes})
process.stdout.write(String(performance.now() - start))`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }))
}

/** Each client has another run of routes, and every tenth route has a break. */
function checkConsumers(folder: string, routes: number, clients: number): number {
  const run = (expected: number, ...args: string[]) =>
    runTimed([process.execPath, ROUTELOCK, ...args], expected, folder)
  writeFileSync(join(folder, 'api.ts'), contractsSource(routes))
  run(0, 'snapshot', 'api.ts')
  const whole = JSON.parse(readFileSync(join(folder, 'routelock.json'), 'utf8'))
  mkdirSync(join(folder, 'consumers'))
  for (let client = 0; client < clients; client++) {
    const paths = Object.fromEntries(Object.entries(whole.paths).slice(client, client + routes / 2))
    writeFileSync(join(folder, `consumers/${client}.json`), JSON.stringify({ ...whole, paths }))
  }
  writeFileSync(
    join(folder, 'api.ts'),
    contractsSource(routes).replace(/(title\d*0: z\.string\(\)), count/g, '$1.max(9), count'),
  )
  return run(1, 'check', 'api.ts', '--consumers', 'consumers').seconds * 1000
}

export async function measureGrowth(rounds: number): Promise<void> {
  const rows: string[][] = []
  async function compare(title: string, measure: (size: number) => number | Promise<number>): Promise<void> {
    for (const size of SIZES) await measure(Number(size))
    const results = await interleaved(SIZES, Math.min(rounds, 5), (size) => measure(Number(size)))
    rows.push([title, ...SIZES.map((size) => results.median(size).toFixed(1)), results.multiple('1000', '100')])
  }
  const microseconds = async (server: Server, given: Load) => {
    await load(server, given, 1)
    return 1e6 / (await throughput(server, given))
  }

  using few = await startServer('scaled-servers.ts', 'SCALED', '100')
  using many = await startServer('scaled-servers.ts', 'SCALED', '1000')
  using bulk = await startServer('scaled-servers.ts', 'SCALED', 'bulk')
  await compare('Routes: CPU µs for a request', (size) =>
    microseconds(size === 100 ? few : many, { path: `/projects/core/r${size - 1}`, body: draft }),
  )
  await compare('Routes: ms to define and implement', startUp)
  await compare(
    'Routes: ms to type-check, each called once',
    async (size) => (await typeCheck(splitProject(size))).milliseconds,
  )
  await compare('Routes: ms for `check`, each with a break', (size) =>
    withFolder((folder) => {
      const run = (command: string, expected: number) =>
        runTimed([process.execPath, ROUTELOCK, command, 'api.ts'], expected, folder).seconds * 1000
      writeFileSync(join(folder, 'api.ts'), contractsSource(size))
      run('snapshot', 0)
      writeFileSync(
        join(folder, 'api.ts'),
        contractsSource(size).replace(/(title\d+: z\.string\(\)), count/g, '$1.max(9), count'),
      )
      return run('check', 1)
    }),
  )
  await compare('Routes: ms for `check --consumers`, with 50 clients that each use half', (size) =>
    withFolder((folder) => checkConsumers(folder, size, 50)),
  )
  // V8 gives each string past 128 KB fresh pages of its own. The first pair crosses that step, and the second is past it.
  for (const [unit, scale] of [
    ['Rows', 1],
    ['Tens of rows', 10],
  ] as const)
    await compare(`${unit} in a body, there and back: CPU µs for a request`, (size) =>
      microseconds(bulk, { path: '/rows', body: rowsOf(size * scale), connections: 2 }),
    )
  printTable('Growth', ['Measure', 'At 100', 'At 1,000', 'Factor'], rows)
}
