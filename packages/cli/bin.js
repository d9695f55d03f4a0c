#!/usr/bin/env node
// This file exists before the build does, so a package manager can link it at install time.
import module from 'node:module'

// Most runs are over in a second, and optimising their code costs more CPU than it saves. Other versions lack the flags.
if (/^v(22|24)\./.test(process.version))
  module
    .createRequire(import.meta.url)('node:v8')
    .setFlagsFromString('--invocation-count-for-maglev=20000 --invocation-count-for-turbofan=100000')

const { main } = await import('./dist/main.js')

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})
const code = await main(process.argv.slice(2))
// The contracts module may have left timers or connections open.
process.stdout.write('', () => process.exit(code))
