import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

export const HOME: string = join(import.meta.dirname, '..')
export const ROUTELOCK: string = join(HOME, '../packages/cli/bin.js')

/** Runs with a temporary folder from which both Routelock and its peers can be imported. */
export async function withFolder<T>(use: (folder: string) => T): Promise<Awaited<T>> {
  const folder = mkdtempSync(join(HOME, '.scratch-'))
  try {
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** A module of this folder as JavaScript. Node's type stripper takes memory, which a measured process should not carry. */
export function asJavaScript(module: string): string {
  const outfile = join(HOME, 'dist', module.replace(/\.ts$/, '.js'))
  buildSync({
    entryPoints: [join(HOME, 'src', module)],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  })
  return outfile
}
