// Runs the tests that match the arguments, and again whenever a package's source or a test is saved.
import { spawnSync } from 'node:child_process'
import { globSync, watch } from 'node:fs'
import { dirname } from 'node:path'
import { startVitest } from 'vitest/node'

const run = (command: string, cwd = '.') => spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status === 0

if (!run('turbo run build --output-logs=errors-only')) process.exit(1)
const filters = process.argv.slice(2)
const vitest = await startVitest(filters, { watch: true, typecheck: { enabled: false } })

/** `mock`, `tools` and `cli` have other packages bundled in. Declarations take most of a build's time, and tests need none. */
async function rebuild(folder: string): Promise<void> {
  const folders = new Set([folder, 'packages/mock', 'packages/tools', 'packages/cli'])
  if ([...folders].every((cwd) => run('tsup --no-dts --no-clean --silent', cwd)))
    await vitest.rerunTestSpecifications(await vitest.globTestSpecifications(filters))
}

let timer: NodeJS.Timeout | undefined
for (const source of globSync('packages/*/src'))
  watch(source, { recursive: true }, () => {
    clearTimeout(timer)
    timer = setTimeout(rebuild, 100, dirname(source))
  })
