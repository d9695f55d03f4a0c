// Whole apps as a browser downloads them: bundled, minified and gzipped.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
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

function withEsbuild(entry: string, splitting: boolean): string {
  const { outputFiles, metafile } = buildSync({
    entryPoints: { page: entry },
    absWorkingDir: dirname(entry),
    outdir: 'out',
    bundle: true,
    minify: true,
    format: 'esm',
    splitting,
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  const loaded = new Set(['out/page.js'])
  for (const name of loaded)
    for (const { path, kind } of metafile.outputs[name]?.imports ?? [])
      if (kind === 'import-statement') loaded.add(path)
  return [...loaded].map((name) => outputFiles.find(({ path }) => path === join(dirname(entry), name))?.text).join('')
}

async function withVite(input: string, codeSplitting: boolean): Promise<string> {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rollupOptions: { input, output: { codeSplitting } } },
  })
  const chunks = [built].flat().flatMap((own) => ('output' in own ? own.output : []))
  const first = chunks.flatMap((chunk) =>
    chunk.type === 'chunk' && chunk.isEntry ? [chunk.fileName, ...chunk.imports] : [],
  )
  return chunks.map((chunk) => (chunk.type === 'chunk' && first.includes(chunk.fileName) ? chunk.code : '')).join('')
}

/** Each gives the code that a page loads before it does anything. */
export const BUNDLERS = {
  esbuild: (entry: string): string => withEsbuild(entry, false),
  'esbuild, splitting': (entry: string): string => withEsbuild(entry, true),
  Vite: (entry: string): Promise<string> => withVite(entry, true),
  'Vite, not splitting': (entry: string): Promise<string> => withVite(entry, false),
}

export const pageBytes = (entry: string): Promise<[bundler: string, bytes: number][]> =>
  Promise.all(Object.entries(BUNDLERS).map(async ([name, bundle]) => [name, gzipped(await bundle(entry))]))
