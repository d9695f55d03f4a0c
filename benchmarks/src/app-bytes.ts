// What a browser downloads for the README's client, beside the same call written with zod and wretch alone.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Plugin } from 'esbuild'
import { HOME } from './scratch.ts'

export const APP_BYTES_BUDGET = 1.8

const BY_HAND = `
import wretch from 'wretch'
import * as z from 'zod'

const Params = z.object({ id: z.int() })
const Issue = z.object({ title: z.string(), due: z.coerce.date() })

const { id } = Params.parse({ id: 1 })
const issue = await wretch('http://127.0.0.1:3000').get(\`/issues/\${id}\`).notFound(() => null).json(Issue.parse)
console.log(issue ? issue.due.getUTCFullYear() : 'No such issue')
`

const WORKSPACE = join(HOME, '..')

function fromReadme(file: string): string {
  const blocks = readFileSync(join(WORKSPACE, 'README.md'), 'utf8').split('```ts\n')
  const block = blocks.find((text) => text.startsWith(`// ${file}`))
  if (!block) throw new Error(`The README has no ${file}`)
  return block.slice(0, block.indexOf('```'))
}

const readmeRoutes: Plugin = {
  name: 'readme-routes',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/routes\.ts$/ }, ({ path }) => ({ path, namespace: 'readme' }))
    bundler.onLoad({ filter: /./, namespace: 'readme' }, () => ({
      contents: fromReadme('routes.ts'),
      resolveDir: WORKSPACE,
    }))
  },
}

async function bytesOf(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: WORKSPACE },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [readmeRoutes],
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}

export async function appBytes(): Promise<{ routelock: number; byHand: number }> {
  return { routelock: await bytesOf(fromReadme('client.ts')), byHand: await bytesOf(BY_HAND) }
}
