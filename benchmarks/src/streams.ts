import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onCpu } from './one-cpu.ts'
import { asJavaScript } from './scratch.ts'
import { printTable, together } from './statistics.ts'
import { measureTurns } from './stream-turns.ts'

const ITEMS = 50_000
const SERVERS = ['node', 'Fastify', 'fetch', 'by hand'] as const

async function measureKind(kind: string, rounds: number): Promise<string[]> {
  using stack = new DisposableStack()
  const runs = new Map<string, () => Promise<number>>()
  for (const server of SERVERS) {
    const args = [asJavaScript('stream-process.ts'), kind, server, `${ITEMS}`]
    const child = spawn(...onCpu(0, process.execPath, args), { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
    stack.defer(() => void child.kill())
    const reply = async () => (await once(child, 'message'))[0]
    const run = () => (child.send(0) ? reply() : Promise.reject(new Error(`${server} has stopped`)))
    await reply()
    for (let warmUp = 0; warmUp < 3; warmUp++) await run()
    runs.set(server, run)
  }
  const cpu = await together(SERVERS, rounds, async (server) => (await runs.get(server)?.()) ?? 0)
  return [kind, ...SERVERS.map((server) => `${cpu.median(server).toFixed(2)} (${cpu.multiple(server, 'by hand')})`)]
}

export async function measureStreams(rounds: number): Promise<void> {
  await measureTurns()
  const rows = [await measureKind('SSE', rounds), await measureKind('NDJSON', rounds)]
  printTable('CPU µs for an item at both ends (multiple of by hand)', ['Stream', ...SERVERS], rows)
}
