import { existsSync } from 'node:fs'
import { buildOutput } from '../compile/build-output.ts'
import { type Files, staleFiles, writeOutput } from '../compile/output-folder.ts'
import { compileOnChange } from '../compile/watch.ts'
import { InputError } from '../io/input-error.ts'
import { printable } from '../text/escapes.ts'
import { type Command, defineCommand } from './command.ts'

const say = (...lines: string[]) => process.stdout.write(`${lines.map(printable).join('\n')}\n`)

async function compileOnce(
  module: string,
  out: string,
  isStrict: boolean,
  onBuilt?: (files: Files) => void,
): Promise<boolean> {
  const { files, notes, summary } = await buildOutput(module, out, isStrict)
  if (files) onBuilt?.(files)
  if (files) await writeOutput(out, files)
  say(...notes, files ? `Wrote ${out}. ${summary}` : 'Nothing was written, because of --strict.')
  return !!files
}

async function isFresh(module: string, out: string, isStrict: boolean): Promise<boolean> {
  const { files, notes } = await buildOutput(module, out, isStrict)
  const stale = files && staleFiles(out, files)
  if (!stale) say(...notes, 'That fails, because of --strict.')
  else if (!stale.length) say(`${out} is up to date.`)
  else say(`${out} is stale: ${stale.join(', ')} would change. Run \`routelock compile ${module} --out ${out}\`.`)
  return stale?.length === 0
}

export const compile: Command = defineCommand({
  name: 'compile',
  summary: 'Write the routes in a form that a browser can call without zod',
  arguments: ['module'],
  options: {
    out: { value: 'folder', help: 'Where to write index.js, index.d.ts and what they import.' },
    strict: { help: 'Fail if a route would have to load its original definition.' },
    check: { help: 'Write nothing, and fail if the folder is not what would be written.' },
    watch: { help: 'Compile again whenever a source file changes, or the output is removed.' },
  },
  isSelfReporting: ({ watch }) => !!watch,
  async run([module], { out, strict = false, check, watch }) {
    if (!out) throw new InputError('--out <folder> is required')
    if (watch && check) throw new InputError('--check writes nothing, so it cannot go with --watch')
    if (watch && !existsSync(module)) throw new InputError(`--watch needs a file, and there is none at ${module}`)
    if (watch) return compileOnChange(module, out, (onBuilt) => compileOnce(module, out, strict, onBuilt))
    return (await (check ? isFresh : compileOnce)(module, out, strict)) ? 0 : 1
  },
})
