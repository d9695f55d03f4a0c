import { loadModuleApi } from '../load-api.ts'
import { printer } from '../report/print.ts'
import { isBlocking } from '../report/report.ts'
import { changesSince, formatSnapshot, readBase, readSnapshot, records, snapshotCommand } from '../snapshot/snapshot.ts'
import { writeAtomically } from '../write-file.ts'
import { type Command, defineCommand, FILE_OPTION, FORMAT_OPTION } from './command.ts'

export const snapshot: Command = defineCommand({
  name: 'snapshot',
  summary: 'Record the contracts in routelock.json',
  arguments: ['module'],
  options: {
    accept: { value: 'reason', help: 'Record breaking and review changes too, with this reason.' },
    against: { value: 'git ref or file', help: 'Judge changes from this version. The default is the snapshot.' },
    file: FILE_OPTION,
    format: FORMAT_OPTION,
  },
  async run([module], { accept, against, file = 'routelock.json', format }) {
    const print = printer(format)
    const existing = readSnapshot(file)
    const base = against ? readBase(against, file) : undefined
    const { api, document } = await loadModuleApi(module)
    const changes = await changesSince(base ?? existing, existing, api)
    const blocking = changes.filter(isBlocking)
    if (blocking.length && !accept) {
      const note = `${file} was not written. To ship these changes anyway, run \`${snapshotCommand(module, file, against)} --accept "<reason>"\`.`
      return print({ changes, file, notes: [note] })
    }
    if (existing && !blocking.length && records(existing, document))
      return print({ changes, file, notes: [`${file} is up to date.`] })

    const reason = accept ?? ''
    const accepted = blocking.map(({ id, location, message }) => ({ id, location, change: message, reason }))
    writeAtomically(file, formatSnapshot(document, [...(existing?.accepted ?? []), ...accepted]))
    for (const change of blocking) change.accepted = reason
    const count = `${api.operations.length} route${api.operations.length === 1 ? '' : 's'}`
    return print({ changes, file, notes: [`Wrote ${file}.`], ...(!existing && { whenEmpty: `${count}.` }) })
  },
})
