import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { HOME } from './scratch.ts'
import { printTable, whole } from './statistics.ts'

export const BYTE_BUDGET = 6144

const PEERS = ['zod', 'wretch']

const ENTRIES = {
  Routelock: "export { defineRoute } from '@routelock/contracts'; export { createClient } from '@routelock/client'",
  // The release candidate that reads zod 4, which the other measures use, has all of zod 3 bundled in.
  'ts-rest 3.52': "export { initClient, initContract } from 'ts-rest-stable'",
  oRPC: "export { oc } from '@orpc/contract'; export { createORPCClient } from '@orpc/client'; export { OpenAPILink } from '@orpc/openapi-client/fetch'",
}

function gzipped(contents: string, external: string[]): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: HOME },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external,
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}

export const routelockBytes = (): number => gzipped(ENTRIES.Routelock, PEERS)

export function measureBytes(): void {
  const rows = Object.entries(ENTRIES).map(([name, entry]) => [name, whole(gzipped(entry, PEERS))])
  // A small schema stands in for the app's own, so that what Routelock pulls in from zod is counted too.
  const app =
    "import * as z from 'zod/mini'; export const a = z.object({ a: z.string(), b: z.optional(z.array(z.int())) }).parse;"
  rows.push([
    'Routelock, with all that it adds from zod to a small zod/mini app',
    whole(gzipped(app + ENTRIES.Routelock, []) - gzipped(app, [])),
  ])
  printTable('Bytes in a browser, minified and gzipped, without zod and wretch', ['Library', 'Bytes'], rows)
}
