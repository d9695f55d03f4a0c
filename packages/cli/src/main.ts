import { createRequire } from 'node:module'
import type { Command } from './commands/command.ts'
import { InputError } from './io/input-error.ts'
import { inSpareThread, mayFillHeap } from './io/spare-thread.ts'
import { printable } from './text/escapes.ts'

/** Each is loaded when it is called, so that a diff of two documents does not wait for zod. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['snapshot', async () => (await import('./commands/snapshot.ts')).snapshot],
  ['check', async () => (await import('./commands/check.ts')).check],
  ['diff', async () => (await import('./commands/diff.ts')).diff],
  ['versions', async () => (await import('./commands/versions.ts')).versions],
  ['compile', async () => (await import('./commands/compile.ts')).compile],
  ['openapi', async () => (await import('./commands/openapi.ts')).openapi],
  ['import', async () => (await import('./commands/import.ts')).importCommand],
  ['verify', async () => (await import('./commands/verify.ts')).verify],
])

const summaries = () =>
  Promise.all([...COMMANDS].map(async ([name, load]) => `  ${name.padEnd(10)}${(await load()).summary}`))

const help = async () => `Usage: routelock <command> [options]

${(await summaries()).join('\n')}

A module is a TypeScript or JavaScript file, or the name of an installed package.
Exit codes: 0 for no change or only safe ones, 1 for breaking, review or a stale snapshot,
2 for a wrong call or an unreadable input.
`

/** Runs the command line and gives the exit code. */
export async function main([name = '', ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name)
  if (name === '--version') process.stdout.write(`${createRequire(import.meta.url)('../package.json').version}\n`)
  else if (/^(--help|-h|help)$/.test(name)) process.stdout.write(await help())
  else if (/^(diff|import|verify)$/.test(name) && mayFillHeap(args))
    return inSpareThread([name, ...args]).catch(reportFailure)
  else if (command)
    return command()
      .then(({ run }) => run(args))
      .catch(reportFailure)
  else {
    process.stderr.write(`${name && `routelock: there is no command "${printable(name)}"\n\n`}${await help()}`)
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
