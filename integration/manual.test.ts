// Type-checks every TypeScript block in the manual, and runs those that can run.
import { existsSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { afterAll, describe, expect, test } from 'vitest'
import { COMPILERS, freePort, HERE, ROOT, sh } from './support.ts'

const read = (page) => readFileSync(join(ROOT, page), 'utf8')
const pages = globSync('docs/*.md', { cwd: ROOT }).sort()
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

describe.each([
  ['the README', ['README.md']],
  // The tutorial is followed step by step in `publishing.test.ts`.
  ['the guides', pages.filter((page) => !page.endsWith('tutorial.md'))],
])('%s', (title, sources) => {
  const folder = mkdtempSync(join(HERE, '.scratch-'))
  afterAll(() => rmSync(folder, { recursive: true }))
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

  if (title === 'the README')
    test('shows what the check really prints', async () => {
      const routelock = [process.execPath, join(ROOT, 'packages/cli/bin.js')]
      await sh(folder, [...routelock, 'snapshot', 'routes.ts'])
      writeFileSync(
        join(folder, 'routes.ts'),
        readFileSync(join(folder, 'routes.ts'), 'utf8').replace('z.date()', 'z.date().nullable()'),
      )
      expect(read('README.md')).toContain(await sh(folder, [...routelock, 'check', 'routes.ts'], 1))
    })
})

test('every link in the manual leads somewhere', () => {
  const headingsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = ['README.md', ...pages].flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```/gs, '')
        .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, heading]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(ROOT, target)) && (!heading || headingsOf(target).includes(heading))
        ? []
        : `${page} ${link}`
    }),
  )
  expect(broken).toEqual([])
})
