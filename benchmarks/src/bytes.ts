import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { type BuildResult, build, buildSync, type Plugin } from 'esbuild'
import { HOME } from './scratch.ts'
import { printTable, whole } from './statistics.ts'

/** The aim is 6,144. Until that is met, this keeps the size from growing. */
export const BYTE_BUDGET = 7700

const PEERS = ['zod', 'wretch']

const ENTRIES = {
  Routelock: "export { defineRoute } from '@routelock/contracts'; export { createClient } from '@routelock/client'",
  // The release candidate that reads zod 4, which the other measures use, has all of zod 3 bundled in.
  'ts-rest 3.52': "export { initClient, initContract } from 'ts-rest-stable'",
  oRPC: "export { oc } from '@orpc/contract'; export { createORPCClient } from '@orpc/client'; export { OpenAPILink } from '@orpc/openapi-client/fetch'",
}

const optionsFor = (contents: string, external: string[]) =>
  ({
    stdin: { contents, resolveDir: HOME },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external,
  }) as const
const sizeOf = ({ outputFiles }: BuildResult) => gzipSync(outputFiles?.[0]?.contents ?? '', { level: 9 }).length
const gzipped = (contents: string, external: string[]) => sizeOf(buildSync(optionsFor(contents, external)))

export const routelockBytes = (): number => gzipped(ENTRIES.Routelock, PEERS)

const PARTS = {
  'Deriving the sending and receiving schemas': /\/(derive|scalars|text-containers)\.ts$/,
  'Path templates, and the checks of a definition': /\/(path-template|prepare)\.ts$/,
  "Keeping wretch's features, signals and timeouts working": /\/(exchange|watch)\.ts$/,
}

/** The size from source, with some files left out. */
async function sizeWithout(files: RegExp): Promise<number> {
  const source = (path: string) => join(HOME, '../packages', path)
  const alias = {
    '@routelock/contracts/internal': source('contracts/src/internal.ts'),
    '@routelock/contracts': source('contracts/src/index.ts'),
    '@routelock/client': source('client/src/index.ts'),
  }
  const leaveOut: Plugin = {
    name: 'leave-out',
    setup: (bundler) => bundler.onResolve({ filter: files }, () => ({ path: 'x', external: true, sideEffects: false })),
  }
  return sizeOf(await build({ ...optionsFor(ENTRIES.Routelock, PEERS), alias, plugins: [leaveOut] }))
}

export async function measureBytes(): Promise<void> {
  const rows = Object.entries(ENTRIES).map(([name, entry]) => [name, whole(gzipped(entry, PEERS))])
  // A small schema stands in for the app's own, so that what Routelock pulls in from zod is counted too.
  const app =
    "import * as z from 'zod/mini'; export const a = z.object({ a: z.string(), b: z.optional(z.array(z.int())) }).parse;"
  rows.push([
    'Routelock, with all that it adds from zod to a small zod/mini app',
    whole(gzipped(app + ENTRIES.Routelock, []) - gzipped(app, [])),
  ])
  printTable('Bytes in a browser, minified and gzipped, without zod and wretch', ['Library', 'Bytes'], rows)

  const all = await sizeWithout(/^$/)
  const parts = []
  for (const [name, files] of Object.entries(PARTS)) parts.push([name, whole(all - (await sizeWithout(files)))])
  printTable("What Routelock's bundle would lose without each part", ['Part', 'Bytes'], parts)
}
