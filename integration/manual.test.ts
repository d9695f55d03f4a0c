import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { guides, pages, read, testBlocks } from './manual-blocks.ts'
import { HERE, ROOT, sh } from './support.ts'

describe.each([
  ['the README', ['README.md']],
  ['the guides', guides],
])('%s', (title, sources) => {
  const folder = mkdtempSync(join(HERE, '.scratch-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  testBlocks(folder, sources)

  if (title === 'the README')
    test('shows what the check really prints', async () => {
      const routelock = [process.execPath, join(ROOT, 'packages/cli/bin.js')]
      await sh(folder, [...routelock, 'snapshot', 'routes.ts'])
      writeFileSync(
        join(folder, 'routes.ts'),
        readFileSync(join(folder, 'routes.ts'), 'utf8').replace('z.date()', 'z.date().nullable()'),
      )
      const printed = await sh(folder, [...routelock, 'check', 'routes.ts'], 1)
      // That line has today's date in it.
      expect(read('README.md')).toContain(printed.replace(/^In a fix.*/m, '…'))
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
  const broken = ['README.md', 'CHANGELOG.md', ...pages].flatMap((page) =>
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
