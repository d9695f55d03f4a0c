import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, run } from './support/cli.ts'

test('the public API is as recorded. If a change is meant, run `pnpm api-report`', async () => {
  const { stdout, stderr } = await run(process.execPath, [join(ROOT, 'scripts/api-report.ts')])
  expect(stdout, stderr).toBe(readFileSync(join(ROOT, 'docs/api-report.md'), 'utf8'))
})
