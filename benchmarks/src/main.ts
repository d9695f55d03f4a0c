import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { measureBytes } from './bytes.ts'
import { measureClients } from './clients.ts'
import { measureColdStart } from './cold-start.ts'
import { measureCompiledCalls } from './compiled-calls.ts'
import { measureDiff } from './diff.ts'
import { measureGrowth } from './growth.ts'
import { measureMemory } from './memory.ts'
import { measureGuarded, measureServers } from './servers.ts'
import { measureStreams } from './streams.ts'
import { measureTypes } from './types.ts'
import { measureVersions } from './versions.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '11' }, chart: { type: 'string' }, only: { type: 'string' } },
})
const rounds = Number(values.rounds)

const parts = new Map<string, () => unknown>([
  ['clients', () => measureClients(rounds)],
  ['servers', () => measureServers(rounds, values.chart, values.only)],
  ['guarded', () => measureGuarded(rounds)],
  ['cold-start', () => measureColdStart(rounds)],
  ['streams', () => measureStreams(rounds)],
  ['compiled', () => measureCompiledCalls(rounds)],
  ['bytes', () => measureBytes(rounds)],
  ['types', measureTypes],
  ['diff', () => measureDiff(rounds)],
  ['growth', () => measureGrowth(rounds)],
  ['versions', () => measureVersions(rounds)],
  ['memory', measureMemory],
])

if (!(rounds >= 1) || positionals.some((name) => !parts.has(name)))
  throw new Error(
    `Usage: bench [${[...parts.keys()].join('] [')}] [--rounds <count>] [--only <server>] [--chart <file>]`,
  )
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}, medians of ${rounds} rounds`)
for (const [name, measure] of parts) if (!positionals.length || positionals.includes(name)) await measure()
