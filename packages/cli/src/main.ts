import { createRequire } from 'node:module'
import { check } from './commands/check.ts'
import { diff } from './commands/diff.ts'
import { importCommand } from './commands/import.ts'
import { openapi } from './commands/openapi.ts'
import { snapshot } from './commands/snapshot.ts'
import { verify } from './commands/verify.ts'
import { InputError } from './input-error.ts'
import { printable } from './report/details.ts'

const COMMANDS = new Map(Object.entries({ snapshot, check, diff, openapi, import: importCommand, verify }))

const HELP = `Usage: routelock <command> [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

A module is a TypeScript or JavaScript file, or the name of an installed package.
Exit codes: 0 for no change or only safe ones, 1 for breaking, review or a stale snapshot,
2 for a wrong call or an unreadable input.
`

/** Runs the command line and gives the exit code. */
export async function main([name = '', ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name)
  if (name === '--version') process.stdout.write(`${createRequire(import.meta.url)('../package.json').version}\n`)
  else if (/^(--help|-h|help)$/.test(name)) process.stdout.write(HELP)
  else if (command) return command.run(args).catch(reportFailure)
  else {
    process.stderr.write(`${name && `routelock: there is no command "${printable(name)}"\n\n`}${HELP}`)
    return 2
  }
  return 0
}

/** Exit code 1 is a verdict, so no failure may end with it. */
function reportFailure(error: unknown): number {
  if (error instanceof InputError) process.stderr.write(`routelock: ${printable(error.message)}\n`)
  else if (error instanceof RangeError && /call stack/.test(error.message))
    process.stderr.write('routelock: the schemas refer to each other too deeply to be followed\n')
  else console.error('routelock: an unexpected failure.', error)
  return 2
}
