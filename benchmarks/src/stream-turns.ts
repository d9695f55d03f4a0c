import { startServer } from './load.ts'
import { printTable } from './statistics.ts'

const SERVERS = ['node', 'Express', 'Fastify', 'Hono', 'fetch']
const KINDS = ['SSE', 'NDJSON', 'binary']

/** How long a stream at full speed keeps its server from all else, with a reader in another process. */
export async function measureTurns(): Promise<void> {
  const rows = []
  for (const name of SERVERS) {
    using server = await startServer('stream-servers.ts', 'STREAMING', name)
    const row = [name]
    for (const kind of KINDS) {
      await (await fetch(`${server.origin}/${kind}`)).body?.pipeTo(new WritableStream())
      const { clock, cpu } = (await (await fetch(`${server.origin}/longest`)).json()) as { clock: number; cpu: number }
      row.push(`${clock.toFixed(1)} (${cpu.toFixed(1)})`)
    }
    rows.push(row)
  }
  printTable(
    'The most ms between two turns of the event loop, in a second of streaming (CPU ms)',
    ['Adapter', ...KINDS],
    rows,
  )
}
