import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ALL, manifestOf, NPM_INSTALL, OTHERS, project, tarball } from './projects.ts'
import { ROOT } from './support.ts'

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8')
const [, lowest] = /You need Node (\d+\.\d+) or later/.exec(readme)

test('every package asks for the Node that the README names', () => {
  expect(ALL.map((name) => manifestOf(name).engines.node)).toEqual(ALL.map(() => `>=${lowest}`))
})

test('on that Node, the packages load both ways, a call is served, and the CLI runs', async () => {
  const app = project('lowest-node')
  await app.sh([...NPM_INSTALL, ...ALL.map(tarball), ...OTHERS, 'msw', `node@${lowest}.0`])
  const node = (...args) => app.sh([join(app.path, 'node_modules/node/bin/node'), ...args])
  expect(await node('--version')).toBe(`v${lowest}.0\n`)
  for (const name of ALL.filter((name) => name !== 'cli').map((name) => `'@routelock/${name}'`))
    await node('--eval', `require(${name}); import(${name})`)
  for (const file of ['contracts.ts', 'main.ts'])
    app.write(
      file,
      readFileSync(join(ROOT, 'integration/consumer', file), 'utf8').replace('contracts.js', 'contracts.ts'),
    )
  expect(await node('main.ts')).toBe('1970 a\n')
  for (const [command, ...options] of [['snapshot'], ['check'], ['openapi'], ['compile', '--out', 'compiled']])
    await node('node_modules/.bin/routelock', command, 'contracts.ts', ...options)
})
