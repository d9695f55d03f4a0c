import { fork } from 'node:child_process'
import { once } from 'node:events'
import { asJavaScript } from './scratch.ts'
import { interleaved, printTable } from './statistics.ts'
import { measureTurns } from './stream-turns.ts'

const ITEMS = 50_000
const SERVERS = ['node', 'Fastify', 'fetch', 'by hand'] as const

async function measureKind(kind: string, rounds: number): Promise<string[]> {
  using stack = new DisposableStack()
  const runs = new Map<string, () => Promise<number>>()
  for (const server of SERVERS) {
    const child = fork(asJavaScript('stream-process.ts'), [kind, server, `${ITEMS}`])
    stack.defer(() => void child.kill())
    const reply = async () => (await once(child, 'message'))[0]
    const run = () => (child.send(0) ? reply() : Promise.reject(new Error(`${server} has stopped`)))
    await reply()
    for (let warmUp = 0; warmUp < 3; warmUp++) await run()
    runs.set(server, run)
  }
  const cpu = await interleaved(SERVERS, rounds, (server) => runs.get(server)?.() ?? 0)
  return [
    kind,
    ...SERVERS.map((server) => `${cpu.median(server).toFixed(2)} (${cpu.ratio(server, 'by hand').toFixed(2)})`),
  ]
}

export async function measureStreams(rounds: number): Promise<void> {
  await measureTurns()
  const rows = [await measureKind('SSE', rounds), await measureKind('NDJSON', rounds)]
  printTable('CPU µs for an item at both ends (multiple of by hand)', ['Stream', ...SERVERS], rows)
}
