import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from './support/cli.ts'

const sources = new Map(
  globSync('packages/*/src/**/*.ts', { cwd: ROOT }).map((file) => [file, readFileSync(join(ROOT, file), 'utf8')]),
)

const importsOf = (file) =>
  Array.from(sources.get(file).matchAll(/^(?:import|export|\}).* from '(\.[^']*\.ts)'$/gm), ([, path]) =>
    join(dirname(file), path),
  )

test('imports run one way, types included', () => {
  const cleared = new Set()
  const cycles = []
  function follow(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    else if (!cleared.has(file)) for (const next of importsOf(file)) follow(next, [...trail, file])
    cleared.add(file)
  }
  for (const file of sources.keys()) follow(file, [])
  expect(cleared.size).toBeGreaterThan(100)
  expect(cycles).toEqual([])
})

test("only one folder reads zod's internals", () => {
  const readers = [...sources].filter(([, text]) => /\._zod\b|\{ _zod[ ,}]/.test(text)).map(([file]) => dirname(file))
  expect([...new Set(readers)]).toEqual(['packages/contracts/src/zod'])
})
