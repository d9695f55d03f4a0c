import { loadModuleApi } from '../load-api.ts'
import { isFile } from '../read-openapi/parse-file.ts'
import { printer } from '../report/print.ts'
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
    const snapshot = readSnapshot(file)
    const base = against ? readBase(against, file) : undefined
    const { api, document } = await loadModuleApi(module)
    const changes = await changesSince(base ?? snapshot, snapshot, api)

    // Against a file, a project need not keep a snapshot of its own.
    const stale = snapshot ? !records(snapshot, document) : !(against && isFile(against))
    const isBlocked = changes.some(isBlocking)
    const notes = [
      against && !base && `${against} has no ${file}, so there is no deployed version to compare with.`,
      stale &&
        `${file} is ${snapshot ? 'stale' : 'missing'}.${isBlocked ? '' : ` Run \`${snapshotCommand(module, file)}\` and commit it.`}`,
      isBlocked &&
        `Undo what breaks clients, or run \`${snapshotCommand(module, file, base && against)} --accept "<reason>"\` and commit ${file}.`,
    ]
    return print({ changes, stale, file, notes: notes.filter((note) => typeof note === 'string') })
  },
})
