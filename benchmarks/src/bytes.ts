import { appBytes } from './app-bytes.ts'
import { measureLargeApi } from './large-api.ts'
import { printTable, whole } from './statistics.ts'

export async function measureBytes(rounds: number): Promise<void> {
  const rows = Object.entries(await appBytes()).map(([name, bytes]) => [name, whole(bytes)])
  printTable("The README's client as a whole app, minified and gzipped", ['Client', 'Bytes'], rows)
  await measureLargeApi(rounds)
}
