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

/** Code that is written for one kind of schema at a time. Whatever walks a schema of any kind asks `zod/`. */
const PER_KIND =
  /^packages\/(contracts\/src\/(zod|compile|versions|wire\/(rules|extensible|observe))|openapi\/src\/describe)\//

const OTHER_READERS = {
  'packages/cli/src/load-contracts/closure.ts': "fingerprints the user's functions",
  'packages/cli/src/load-contracts/run-code.ts': "runs the user's functions",
  'packages/contracts/src/inspect.ts': 'hands definitions to the packages below',
  'packages/contracts/src/internal.ts': 'exports defOf',
  'packages/openapi/src/document/parameters.ts': 'picks a style for each kind of parameter',
  'packages/server-adapter/src/reply/serializer.ts': 'has a writer for each kind',
}

test("a schema's definition is read only by zod/, and by code for one kind of schema", () => {
  const readers = [...sources]
    .filter(([, text]) => /\bdefOf\b|\)\.(core|alternatives)\b/.test(text))
    .map(([file]) => file)
  expect(readers.filter((file) => !PER_KIND.test(file)).sort()).toEqual(Object.keys(OTHER_READERS))
})
