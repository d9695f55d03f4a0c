// Whole apps as a browser downloads them: bundled, minified and gzipped.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { build } from 'vite'
import { ROUTELOCK } from './scratch.ts'

export const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length

export function written(folder: string, name: string, source: string): string {
  writeFileSync(join(folder, name), source)
  return join(folder, name)
}

export const routelock = (folder: string, ...args: string[]): string =>
  execFileSync(process.execPath, [ROUTELOCK, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' })

/** Each gives the code that a page loads before it does anything. */
export const BUNDLERS = {
  esbuild(entry: string): string {
    const { outputFiles } = buildSync({
      entryPoints: [entry],
      external: ['./original.js'],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
    })
    return outputFiles[0]?.text ?? ''
  },

  async Vite(input: string): Promise<string> {
    const built = await build({
      configFile: false,
      logLevel: 'error',
      build: { write: false, rollupOptions: { input } },
    })
    const chunks = [built].flat().flatMap((own) => ('output' in own ? own.output : []))
    const first = chunks.flatMap((chunk) =>
      chunk.type === 'chunk' && chunk.isEntry ? [chunk.fileName, ...chunk.imports] : [],
    )
    return chunks.map((chunk) => (chunk.type === 'chunk' && first.includes(chunk.fileName) ? chunk.code : '')).join('')
  },
}
