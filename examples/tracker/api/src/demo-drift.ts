// Shortens the title limit in a copy of the contracts, and lets the drift check find out.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const contracts = fileURLToPath(new URL('../../contracts', import.meta.url))
const routelock = fileURLToPath(new URL('bin.js', import.meta.resolve('@routelock/cli/package.json')))

export function showDrift(): void {
  const copy = mkdtempSync(join(contracts, '.scratch-'))
  try {
    for (const name of ['src', 'routelock.json']) cpSync(join(contracts, name), join(copy, name), { recursive: true })
    const schemas = join(copy, 'src/schemas.ts')
    writeFileSync(schemas, readFileSync(schemas, 'utf8').replace('.max(120,', '.max(40,'))
    console.log(
      '\nNow someone cuts the longest title from 120 characters to 40, and CI runs:\n\n$ routelock check src/index.ts\n',
    )
    const { status } = spawnSync(process.execPath, [routelock, 'check', 'src/index.ts'], {
      cwd: copy,
      stdio: 'inherit',
    })
    if (status !== 1) throw new Error(`Expected the check to exit with 1, got ${status}`)
    console.log('\nThe check exited with 1, so the change cannot be merged.')
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}
