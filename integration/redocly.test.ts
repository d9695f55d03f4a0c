import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT, sh, tool } from './support.ts'

const OFFLINE = ['env', 'REDOCLY_TELEMETRY=off', 'REDOCLY_SUPPRESS_UPDATE_NOTICE=true']

test.each(['examples/tracker/contracts/src/index.ts', 'examples/conduit/src/contracts/index.ts'])(
  "%s passes Redocly's recommended rules",
  async (module) => {
    const folder = mkdtempSync(join(tmpdir(), 'routelock-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    await sh(folder, [
      process.execPath,
      join(ROOT, 'packages/cli/bin.js'),
      'openapi',
      join(ROOT, module),
      '--out',
      'api.json',
    ])
    const lint = [tool('redocly'), 'lint', 'api.json', '--extends', 'recommended', '--format', 'json']
    const { totals, problems } = JSON.parse(await sh(folder, [...OFFLINE, ...lint]))
    expect(totals.errors).toBe(0)
    // Routelock cannot know the API's licence, and Conduit's list of tags takes no input that could be refused.
    const warnings = problems.filter(
      ({ ruleId, location }) => ruleId !== 'info-license' && !location[0].pointer.includes('~1tags'),
    )
    expect(warnings).toEqual([])
  },
)
