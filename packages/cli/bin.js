#!/usr/bin/env node
// This file exists before the build does, so a package manager can link it at install time.
import module from 'node:module'

// Most runs of `diff` and `import` are over in a second. Optimising their code, and collecting their garbage early or in parallel,
// costs more CPU than it saves. Other versions of Node may lack the flags.
const FOR_A_SHORT_RUN = [
  '--invocation-count-for-maglev=20000',
  '--invocation-count-for-turbofan=100000',
  '--semi-space-growth-factor=16',
  '--no-parallel-scavenge',
]
if (/^(diff|import)$/.test(process.argv[2]) && /^v(22|24)\./.test(process.version))
  module
    .createRequire(import.meta.url)('node:v8')
    .setFlagsFromString(FOR_A_SHORT_RUN.join(' '))

const { main } = await import('./dist/main.js')

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})
const code = await main(process.argv.slice(2))
process.exitCode = code
// The contracts module may have left timers or connections open. Only then is the process ended by force, and after a
// pause: `process.exit` waits for V8's compiler threads, and hangs if one of them is waiting for this thread.
process.stdout.write('', () => setTimeout(() => process.exit(), 250).unref())
