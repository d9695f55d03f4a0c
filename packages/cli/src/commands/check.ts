import { describeModule } from '../describe-module.ts'
import { isFile } from '../read-openapi/parse-file.ts'
import { printer, showsSources } from '../report/print.ts'
import { isBlocking } from '../report/report.ts'
import { changesSince, readBase, readSnapshot, records, snapshotCommand } from '../snapshot/snapshot.ts'
import { type Command, defineCommand, FILE_OPTION, FORMAT_OPTION } from './command.ts'

export const check: Command = defineCommand({
  name: 'check',
  summary: 'Fail if the contracts would break a deployed client, or the snapshot is stale',
  arguments: ['module'],
  options: {
    against: { value: 'git ref or file', help: 'The deployed version. The default is the snapshot.' },
    file: FILE_OPTION,
    format: FORMAT_OPTION,
  },
  async run([module], { against, file = 'routelock.json', format }) {
    const print = printer(format)
    const snapshot = readSnapshot(file, module)
    const describe = await describeModule(module, showsSources(format))
    const base = against ? readBase(against, file, describe) : undefined
    const changes = await changesSince(base ?? snapshot, snapshot?.accepted ?? [], describe)

    // Against a file, a project need not keep a snapshot of its own.
    const stale = snapshot ? !records(snapshot, describe) : !(against && isFile(against))
    const isBlocked = changes.some(isBlocking)
    const notes = [
      against && !base && `${against} has no ${file}, so there is no deployed version to compare with.`,
      base?.movedFrom &&
        `${against} has no ${file}, so the contracts were compared with its ${base.movedFrom}, which is gone.`,
      stale &&
        `${file} is ${snapshot ? 'stale' : 'missing'}.${isBlocked ? '' : ` Run \`${snapshotCommand(module, file)}\` and commit it.`}`,
      isBlocked &&
        `Undo what breaks clients, or run \`${snapshotCommand(module, file, base && against)} --accept "<reason>"\` and commit ${file}.`,
    ]
    const sources = describe((base ?? snapshot)?.api.format).api.code?.sources
    return print({ changes, stale, file, sources, notes: notes.filter((note) => typeof note === 'string') })
  },
})
