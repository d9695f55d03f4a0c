import { describeModule } from '../load-contracts/describe-module.ts'
import { isFile } from '../read-openapi/parse-file.ts'
import { printer, showsSources } from '../report/print.ts'
import { isBlocking } from '../report/report.ts'
import { consumersIn, forConsumers } from '../snapshot/consumers.ts'
import { changesSince, readBase, readSnapshot, records, snapshotCommand } from '../snapshot/snapshot.ts'
import { aboutFixes } from '../versions/fixes.ts'
import { ALL_OPTION, CONSUMERS_OPTION, type Command, defineCommand, FILE_OPTION, FORMAT_OPTION } from './command.ts'

export const check: Command = defineCommand({
  name: 'check',
  summary: 'Fail if the contracts would break a deployed client, or the snapshot is stale',
  arguments: ['module'],
  options: {
    against: { value: 'git ref or file', help: 'The deployed version. The default is the snapshot.' },
    consumers: CONSUMERS_OPTION,
    file: FILE_OPTION,
    all: ALL_OPTION,
    format: FORMAT_OPTION,
  },
  async run([module], { against, all, consumers, file = 'routelock.json', format }) {
    const print = printer(format)
    const snapshot = readSnapshot(file, module)
    const describe = await describeModule(module, showsSources(format))
    const clients = consumers ? consumersIn(consumers, describe) : undefined
    const base = against ? readBase(against, file, describe) : undefined
    const accepted = snapshot?.accepted ?? []
    const deployed = {
      snapshot: base ?? snapshot,
      accepted,
      changes: await changesSince(base ?? snapshot, accepted, describe, clients),
    }
    const { changes, unused } = clients
      ? await forConsumers(clients, deployed, describe)
      : { ...deployed, unused: undefined }

    // Against a file or its clients, a project need not keep a snapshot of its own.
    const stale = snapshot ? !records(snapshot, describe) : !(clients || (against && isFile(against)))
    const isBlocked = changes.some(isBlocking)
    const { api } = describe((base ?? snapshot)?.api.format)
    const notes = [
      ...aboutFixes(changes, deployed.snapshot?.api, api),
      against && !base && `${against} has no ${file}, so there is no deployed version to compare with.`,
      base?.movedFrom &&
        `${against} has no ${file}, so the contracts were compared with its ${base.movedFrom}, which is gone.`,
      stale &&
        `${file} is ${snapshot ? 'stale' : 'missing'}.${isBlocked ? '' : ` Run \`${snapshotCommand(module, file, { consumers })}\` and commit it.`}`,
    ]
    const command = snapshotCommand(module, file, { against: base && against, consumers })
    const remedy = isBlocked
      ? `Undo what breaks clients, or run \`${command} --accept "<reason>"\` and commit ${file}.`
      : undefined
    const sources = api.code?.sources
    return print({
      changes,
      unused,
      stale,
      remedy,
      listsAll: all,
      file,
      sources,
      notes: notes.filter((note) => typeof note === 'string'),
    })
  },
})
