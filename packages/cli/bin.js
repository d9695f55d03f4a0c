#!/usr/bin/env node
// This file exists before the build does, so a package manager can link it at install time.
import module from 'node:module'

// Most runs of `diff` are over in a second, and of `import` in a few. Optimising their code early, and collecting their garbage
// early or in parallel, costs more CPU than it saves. Other versions of Node may lack the flags.
const CALLS_BEFORE_OPTIMISING = new Map([
  ['diff', 20_000],
  ['import', 2000],
])
const calls = CALLS_BEFORE_OPTIMISING.get(process.argv[2])
if (calls && /^v(22|24)\./.test(process.version))
  module
    .createRequire(import.meta.url)('node:v8')
    .setFlagsFromString(
      `--invocation-count-for-maglev=${calls} --invocation-count-for-turbofan=100000 --semi-space-growth-factor=16 --no-parallel-scavenge`,
    )
// Other commands run the user's code from a new file each time, which would only fill the cache.
if (process.argv[2] === 'diff' && process.argv.slice(3, 5).every((file) => /\.(json|ya?ml)$/.test(file)))
  module.enableCompileCache?.()

const { main } = await import('./dist/main.js')

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})
const code = await main(process.argv.slice(2))
process.exitCode = code
// The contracts module may have left timers or connections open. Only then is the process ended by force, and after a
// pause: `process.exit` waits for V8's compiler threads, and hangs if one of them is waiting for this thread.
process.stdout.write('', () => setTimeout(() => process.exit(), 250).unref())
