import { InputError } from '../io/input-error.ts'
import { describeModule } from '../load-contracts/describe-module.ts'
import { consumersIn } from '../snapshot/consumers.ts'
import { readSnapshot } from '../snapshot/snapshot.ts'
import { formatOverview, overviewOf } from '../versions/overview.ts'
import { type Command, defineCommand, FILE_OPTION } from './command.ts'

export const versions: Command = defineCommand({
  name: 'versions',
  summary: 'List each version with its changes, its older clients, and whether its marks can go',
  arguments: ['module'],
  options: {
    consumers: { value: 'folder', help: 'The snapshots of the deployed clients.' },
    file: FILE_OPTION,
    format: { value: 'format', help: 'text (the default) or json' },
  },
  async run([module], { consumers, file = 'routelock.json', format = 'text' }) {
    if (format !== 'text' && format !== 'json') throw new InputError(`--format must be text or json, not "${format}"`)
    const describe = await describeModule(module)
    const clients = consumers ? consumersIn(consumers, describe) : undefined
    const recorded = readSnapshot(file, module)?.api
    const overview = overviewOf(describe().api, recorded, clients)
    const text = format === 'json' ? JSON.stringify({ versions: overview }, null, 2) : formatOverview(overview)
    process.stdout.write(`${text}\n`)
    return 0
  },
})
