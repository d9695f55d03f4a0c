// Type-checks the TypeScript blocks of the manual's pages, and runs those that can run.
import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { COMPILERS, freePort, ROOT, sh } from './support.ts'

export const read = (page) => readFileSync(join(ROOT, page), 'utf8')
export const pages = globSync('docs/*.md', { cwd: ROOT }).sort()
/** The tutorial is followed step by step in `publishing.test.ts`. */
export const guides = pages.filter((page) => !page.endsWith('tutorial.md'))
const port = await freePort()

/** Node only strips types. What the compiler writes is still TypeScript, so the file keeps its name. */
function compileDecorators(file) {
  const compilerOptions = {
    target: 'esnext',
    module: 'esnext',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  }
  writeFileSync(file, ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions }).outputText)
}

/** Writes the blocks into a folder, and declares their tests. */
export function testBlocks(folder, sources) {
  const blocks = sources.flatMap((page) =>
    [...read(page).matchAll(/^```tsx?( norun)?\n(.*?)^```/gms)].map(([, norun, code], index) => {
      const file = /^\/\/ ([\w-]+\.ts)/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${index + 1}.ts`
      writeFileSync(join(folder, file), code.replaceAll('3000', port))
      return {
        file,
        norun,
        hasDecorators: /^@/m.test(code),
        printed: [...code.matchAll(/\/\/ prints (.*)/g)].map(([, text]) => text),
      }
    }),
  )

  test('compiles', async () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'esnext',
      module: 'nodenext',
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      types: ['node'],
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    expect(await sh(folder, [process.execPath, COMPILERS[6]])).toBe('')
  })

  test.each(blocks.filter(({ norun }) => !norun))(
    '$file runs beside the server',
    async ({ file, hasDecorators, printed }) => {
      if (hasDecorators) compileDecorators(join(folder, file))
      const script = `await import('./server.ts'); await new Promise((ready) => setTimeout(ready, 20)); await import('./${file}'); process.exit()`
      const output = await sh(folder, [process.execPath, '--input-type=module', '-e', script])
      for (const text of printed) expect(output).toContain(text)
    },
  )
}
