import { parseArgs } from 'node:util'
import { InputError, messageOf } from '../io/input-error.ts'
import { withProgress } from '../io/progress.ts'

interface Option {
  /** What the option takes. Without it, the option is a switch. */
  value?: string
  multiple?: true
  help: string
}

type Values<Options> = {
  [Name in keyof Options]?: Options[Name] extends { multiple: true }
    ? string[]
    : Options[Name] extends { value: string }
      ? string
      : boolean
}

export interface Command {
  summary: string
  /** Parses the arguments, does the work and gives the exit code. */
  run(args: string[]): Promise<number>
}

export const FORMAT_OPTION = { value: 'format', help: 'text (the default), json, markdown, github or sarif' } as const
export const ALL_OPTION = { help: 'List safe changes however many there are.' } as const
export const CONSUMERS_OPTION = {
  value: 'folder',
  help: 'Block only what breaks the clients whose snapshots are here.',
} as const
export const OVERLAY_OPTION = {
  value: 'file',
  multiple: true,
  help: 'An OpenAPI Overlay that corrects the document first.',
} as const
export const FILE_OPTION = { value: 'file', help: 'The snapshot. The default is routelock.json.' } as const

export function defineCommand<
  const Names extends readonly string[],
  const Options extends Record<string, Option>,
>(definition: {
  name: string
  summary: string
  arguments: Names
  options: Options
  /** Whether it reports on its own work, or waits, so that it needs no progress line. */
  isSelfReporting?(values: Values<Options>): boolean
  run(positionals: { [Index in keyof Names]: string }, values: Values<Options>): Promise<number>
}): Command {
  const { name, summary, options } = definition
  const usage = `routelock ${name} ${definition.arguments.map((argument) => `<${argument}>`).join(' ')}`
  const lines = Object.entries(options).map(
    ([flag, { value, help }]) => `  ${`--${flag}${value ? ` <${value}>` : ''}`.padEnd(28)}${help}`,
  )
  const types = Object.entries(options).map(([flag, { value, multiple = false }]) => [
    flag,
    { type: value ? 'string' : 'boolean', multiple },
  ])

  function parse(args: string[]): { positionals: string[]; values: Record<string, unknown> } {
    try {
      return parseArgs({
        args,
        allowPositionals: true,
        options: { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } },
      })
    } catch (error) {
      throw new InputError(`${messageOf(error).replace(/\. To specify.*/s, '')}. See \`routelock ${name} --help\`.`)
    }
  }
  return {
    summary,
    async run(args) {
      const { positionals, values } = parse(args)
      if (values.help) {
        process.stdout.write(`${summary}\n\nUsage: ${usage} [options]\n\n${lines.join('\n')}\n`)
        return 0
      }
      if (positionals.length !== definition.arguments.length)
        throw new InputError(`Usage: ${usage} [options]. See \`routelock ${name} --help\`.`)
      const blank = Object.keys(values).find((flag) => typeof values[flag] === 'string' && !values[flag].trim())
      if (blank) throw new InputError(`--${blank} needs a ${options[blank]?.value}`)
      // `parseArgs` has checked the values against the options that these types come from.
      const run = () => definition.run(positionals as never, values as never)
      return definition.isSelfReporting?.(values as never) ? run() : withProgress(run)
    },
  }
}
