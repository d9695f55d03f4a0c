import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../io/input-error.ts'
import { writeAtomically } from '../io/write-file.ts'
import { warnOfIgnored } from '../read-openapi/ignored.ts'
import { readCorrected } from '../read-openapi/overlay.ts'
import { readApi } from '../read-openapi/read-api.ts'
import { printable } from '../text/escapes.ts'
import { listOf } from '../text/prose.ts'
import { lossesAsData, lossesInWords } from '../write-contracts/loss-report.ts'
import { staleFiles } from '../write-contracts/own-files.ts'
import { importChecked } from '../write-contracts/self-check.ts'
import { type Command, defineCommand, OVERLAY_OPTION } from './command.ts'

export const importCommand: Command = defineCommand({
  name: 'import',
  summary: 'Write contracts for an OpenAPI file, and list what they could not carry over',
  arguments: ['openapi file'],
  options: {
    out: { value: 'folder', help: 'Where to write. index.ts there exports the routes.' },
    force: { help: 'Overwrite files that exist, and remove those that an earlier import left.' },
    overlay: OVERLAY_OPTION,
    tolerant: { help: 'Read what real servers send, and keep what the document has forgotten.' },
    dates: { help: 'Write z.date() for a date-time, so that callers pass and get a Date.' },
    'short-names': { help: 'Take from operation ids what their generator has added.' },
    extension: { value: 'js, ts or none', help: 'What the files import each other as. Node runs ts directly.' },
    format: { value: 'format', help: 'text (the default) or json' },
  },
  async run(
    [file],
    {
      out,
      force,
      overlay,
      tolerant = false,
      dates = false,
      'short-names': shortNames = false,
      extension = 'js',
      format = 'text',
    },
  ) {
    if (!out) throw new InputError('--out <folder> is required')
    if (format !== 'text' && format !== 'json')
      throw new InputError(`--format ${format}: the formats are text and json`)
    if (!/^(js|ts|none)$/.test(extension))
      throw new InputError(`--extension ${extension}: the choices are js, ts and none`)
    const options = { tolerant, dates, shortNames, extension: extension === 'none' ? '' : `.${extension}` }
    const api = readApi(readCorrected(file, overlay), file, tolerant ? 'tolerant' : 'permissive')
    warnOfIgnored(api.ignored)
    const { files, operations } = await importChecked(api, options)
    const paths = [...files.keys()].map((name) => join(out, name))
    const existing = paths.filter(existsSync)
    if (existing.length && !force)
      throw new InputError(
        `Nothing was written, because it would overwrite ${listOf(existing)}. Pass --force, or choose another folder.`,
      )
    for (const stale of force ? staleFiles(out, files) : []) rmSync(stale)
    for (const [name, code] of files) writeAtomically(join(out, name), code)

    const lossy = operations.filter(({ losses }) => losses.size)
    const bases = [...new Set(api.operations.flatMap(({ servers }) => servers[0] || []))]
    const lines = [
      ...lossesInWords(operations),
      ...(bases.length ? [`Paths start at the document's base URL, so give that to wretch: ${listOf(bases)}`] : []),
      `Wrote ${files.size} file${files.size === 1 ? '' : 's'} to ${out}. ${operations.length - lossy.length} of ${operations.length} operations came over with nothing lost.`,
    ]
    process.stdout.write(
      `${format === 'json' ? JSON.stringify({ files: paths, operations: operations.map(lossesAsData) }, null, 2) : lines.map(printable).join('\n')}\n`,
    )
    return 0
  },
})
