import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../../../../test/support/cli.ts'

test("the manual's table has each kind of change once, with its verdict", async () => {
  const files = globSync(join(ROOT, 'packages/cli/src/compare/**/*.ts'))
  const defining = files.filter((file) => readFileSync(file, 'utf8').includes('= changeKind('))
  const modules = await Promise.all(defining.map((file) => import(file)))
  const kinds = modules.flatMap(Object.values).flatMap(({ kind }) => (kind ? `${kind.name} ${kind.verdict}` : []))
  const rows = readFileSync(join(ROOT, 'docs/change-kinds.md'), 'utf8').matchAll(/^\| `([\w-]+)` +\| (\w+)/gm)
  expect(Array.from(rows, ([, name, verdict]) => `${name} ${verdict}`).sort()).toEqual(kinds.sort())
  expect(new Set(kinds.map((kind) => kind.split(' ')[0])).size).toBe(kinds.length)
  expect(defining.filter((file) => !file.includes('/changes/'))).toEqual([])
})
