import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { appBytes } from './app-bytes.ts'
import { HOME } from './scratch.ts'
import { printTable, whole } from './statistics.ts'

const PEERS = ['zod', 'wretch']

const ENTRIES = {
  Routelock: "export { defineRoute } from '@routelock/contracts'; export { createClient } from '@routelock/client'",
  // The release candidate that reads zod 4, which the other measures use, has all of zod 3 bundled in.
  'ts-rest 3.52': "export { initClient, initContract } from 'ts-rest-stable'",
  oRPC: "export { oc } from '@orpc/contract'; export { createORPCClient } from '@orpc/client'; export { OpenAPILink } from '@orpc/openapi-client/fetch'",
}

function gzipped(contents: string): number {
  const stdin = { contents, resolveDir: HOME }
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, external: PEERS })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}

export async function measureBytes(): Promise<void> {
  const { routelock, byHand } = await appBytes()
  printTable(
    "The README's client with zod and wretch, minified and gzipped",
    ['Client', 'Bytes'],
    [
      ['Routelock', whole(routelock)],
      ['The same call by hand', whole(byHand)],
    ],
  )
  const rows = Object.entries(ENTRIES).map(([name, entry]) => [name, whole(gzipped(entry))])
  printTable('Each library alone, without zod and wretch', ['Library', 'Bytes'], rows)
}
