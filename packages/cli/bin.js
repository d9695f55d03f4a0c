#!/usr/bin/env node
// This file exists before the build does, so a package manager can link it at install time.
import { main } from './dist/main.js'

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})
const code = await main(process.argv.slice(2))
// The contracts module may have left timers or connections open.
process.stdout.write('', () => process.exit(code))
