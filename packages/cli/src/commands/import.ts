import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../input-error.ts'
import { loadDocumentApi } from '../load-api.ts'
import { listOf } from '../prose.ts'
import { printable } from '../report/details.ts'
import { writeFiles } from '../write-contracts/write-files.ts'
import { writeAtomically } from '../write-file.ts'
import { type Command, defineCommand } from './command.ts'

export const importCommand: Command = defineCommand({
  name: 'import',
  summary: 'Write contracts for an OpenAPI file, and list what they could not carry over',
  arguments: ['openapi file'],
  options: {
    out: { value: 'folder', help: 'Where to write. index.ts there exports the routes.' },
    force: { help: 'Overwrite files that exist.' },
    format: { value: 'format', help: 'text (the default) or json' },
  },
  async run([file], { out, force, format = 'text' }) {
    if (!out) throw new InputError('--out <folder> is required')
    if (format !== 'text' && format !== 'json')
      throw new InputError(`--format ${format}: the formats are text and json`)
    const { files, operations } = writeFiles(loadDocumentApi(file, false))
    const paths = [...files.keys()].map((name) => join(out, name))
    const existing = paths.filter(existsSync)
    if (existing.length && !force)
      throw new InputError(
        `Nothing was written, because it would overwrite ${listOf(existing)}. Pass --force, or choose another folder.`,
      )
    for (const [name, code] of files) writeAtomically(join(out, name), code)

    const lossy = operations.filter(({ lost }) => lost.length)
    const lines = [
      ...lossy.flatMap(({ route, lost }) => [route, ...lost.map((loss) => `  ${loss}`), '']),
      `Wrote ${files.size} file${files.size === 1 ? '' : 's'} to ${out}. ${operations.length - lossy.length} of ${operations.length} operations came over with nothing lost.`,
    ]
    process.stdout.write(
      `${format === 'json' ? JSON.stringify({ files: paths, operations }, null, 2) : lines.map(printable).join('\n')}\n`,
    )
    return 0
  },
})
