import { expect, test } from 'vitest'
import { BIN, routeModule, run, scratch } from '../../../test/support/cli.ts'

test.each([['snapshot'], ['openapi'], ['compile', '--out', 'compiled']])(
  '%s prints the warnings about definitions',
  async (command, ...flags) => {
    const folder = scratch()
    folder.write('api.ts', routeModule("path: '/issues/:id'"))
    expect(await folder.cli(command, 'api.ts', ...flags)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^warning: Route route, POST \/issues\/:id: a placeholder.*\n$/),
    })
  },
)

// `script` gives the command a terminal. Its options differ on other systems.
test.runIf(process.platform === 'linux')('a slow command shows its stage on a terminal, and nowhere else', async () => {
  const folder = scratch()
  folder.write('api.ts', routeModule('', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000)'))
  const [onTerminal, piped] = await Promise.all([
    run('script', ['-qec', `'${process.execPath}' '${BIN}' snapshot api.ts`, '/dev/null'], { cwd: folder.path }),
    folder.executable('snapshot', 'api.ts', '--file', 'other.json'),
  ])
  const lines = onTerminal.stdout.split('\r\x1b[2K')
  expect(lines).toContainEqual(expect.stringMatching(/^Loading the contracts… \d s$/))
  expect([lines.at(-1), piped.stderr]).toEqual([expect.stringContaining('routelock.json'), ''])
})
