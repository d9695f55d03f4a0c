#!/usr/bin/env node
// This file exists before the build does, so a package manager can link it at install time.
import module from 'node:module'

// Most runs of `diff` are over in a second. Optimising their code, and collecting their garbage early or in parallel,
// costs more CPU than it saves. Other versions of Node may lack the flags.
const FOR_A_SHORT_RUN = [
  '--invocation-count-for-maglev=20000',
  '--invocation-count-for-turbofan=100000',
  '--semi-space-growth-factor=16',
  '--no-parallel-scavenge',
]
if (process.argv[2] === 'diff' && /^v(22|24)\./.test(process.version))
  module
    .createRequire(import.meta.url)('node:v8')
    .setFlagsFromString(FOR_A_SHORT_RUN.join(' '))

const { main } = await import('./dist/main.js')

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})
const code = await main(process.argv.slice(2))
// The contracts module may have left timers or connections open.
process.stdout.write('', () => process.exit(code))
