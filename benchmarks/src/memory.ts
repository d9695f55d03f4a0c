import { load, startServer } from './load.ts'
import { runTimed } from './run-timed.ts'
import { asJavaScript } from './scratch.ts'
import { printTable, whole } from './statistics.ts'
import { draft } from './workload.ts'

/** The body that takes the most memory within the default limits. */
export async function measureWorstBody(): Promise<void> {
  using server = await startServer('scaled-servers.ts', 'SCALED', 'empties')
  async function peakAfter(count: number): Promise<string> {
    const body = `[${'{},'.repeat(count - 1)}{}]`
    const { status } = await fetch(server.origin, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    })
    if (status !== 204) throw new Error(`The server answered ${status}`)
    return whole((await server.usage()).peak / 1e6)
  }
  const rows = [
    ['One empty object', await peakAfter(1)],
    ['4 MiB of empty objects', await peakAfter(Math.floor((4 * 2 ** 20 - 1) / 3))],
  ]
  printTable("The server's peak resident memory", ['Body', 'MB'], rows)
}

export async function measureMemory(): Promise<void> {
  await measureWorstBody()
  const streams = []
  // A small young generation is collected sooner, which tells garbage from memory that is held.
  for (const [title, which, flags] of [
    ['A 1 GB download', 'download', []],
    ['A 1 GB download, collecting sooner', 'download', ['--max-semi-space-size=1']],
    ['A million NDJSON rows', 'export', []],
  ] as const) {
    using server = await startServer('scaled-servers.ts', 'SCALED', 'bulk', [...flags])
    const peakOf = (...args: string[]) => runTimed([process.execPath, ...flags, ...args], 0).megabytes
    const client = peakOf(asJavaScript('stream-client.ts'), server.origin, which)
    const { peak } = await server.usage()
    const bare = peakOf(
      '--input-type=module',
      '-e',
      `for await (const _ of (await fetch('${server.origin}/${which}')).body);`,
    )
    streams.push([title, ...[peak / 1e6, client, bare].map(whole)])
  }
  printTable('Peak resident memory in MB', ['Stream', 'Server', 'Client', 'Bare fetch'], streams)

  using server = await startServer('scaled-servers.ts', 'SCALED', '100')
  const heaps = []
  let requests = 0
  for (const mark of [100_000, 500_000, 1_100_000]) {
    for (let seconds = 0; requests < mark && seconds < 300; seconds++)
      requests += await load(server, { path: '/projects/core/r0', body: draft }, 1)
    heaps.push([whole(requests), ((await server.usage(true)).heap / 1e6).toFixed(1)])
  }
  printTable("The server's heap after a full collection", ['Requests so far', 'MB'], heaps)
}
