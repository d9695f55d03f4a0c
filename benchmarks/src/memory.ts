import { load, startServer } from './load.ts'
import { runTimed } from './run-timed.ts'
import { asJavaScript } from './scratch.ts'
import { printTable, whole } from './statistics.ts'
import { draft } from './workload.ts'

export async function measureMemory(): Promise<void> {
  const streams = []
  for (const [title, which] of [
    ['A 1 GB download', 'download'],
    ['A million NDJSON rows', 'export'],
  ] as const) {
    using server = await startServer('scaled-servers.ts', 'SCALED', 'bulk')
    const { seconds, megabytes } = runTimed(
      [process.execPath, asJavaScript('stream-client.ts'), server.origin, which],
      0,
    )
    const bare = runTimed(
      [
        process.execPath,
        '--input-type=module',
        '-e',
        `for await (const _ of (await fetch('${server.origin}/${which}')).body);`,
      ],
      0,
    )
    streams.push([
      title,
      whole((await server.usage()).peak / 1e6),
      whole(megabytes),
      whole(bare.megabytes),
      seconds.toFixed(1),
    ])
  }
  printTable('Peak resident memory', ['Stream', 'Server MB', 'Client MB', 'Bare fetch MB', 'Seconds'], streams)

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
