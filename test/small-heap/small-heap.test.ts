import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../support/cli.ts'
import { CASES } from './cases.ts'

test.each(Object.keys(CASES))(
  'with a heap of 256 MB, %s gets its answer',
  async (name) => {
    const script = join(import.meta.dirname, 'run.ts')
    const { code, stdout, stderr } = await run(process.execPath, ['--max-old-space-size=256', script, name], {
      timeout: 100_000,
    })
    expect(code, stderr.slice(0, 2000)).toBe(0)
    expect(JSON.parse(stdout).outcome).toBe(CASES[name][0])
  },
  120_000,
)
