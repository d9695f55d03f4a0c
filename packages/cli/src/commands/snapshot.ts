import { lookalikesIn } from '../compare/routes/webhook-tags.ts'
import { InputError } from '../io/input-error.ts'
import { warn } from '../io/warn.ts'
import { writeAtomically } from '../io/write-file.ts'
import { describeModule } from '../load-contracts/describe-module.ts'
import { groupBy } from '../polyfills/group-by.ts'
import type { Api } from '../read-openapi/api.ts'
import { printer, showsSources } from '../report/print.ts'
import { type Change, INSIDE, isBlocking } from '../report/report.ts'
import type { Acceptance } from '../snapshot/acceptance.ts'
import { consumersIn, forConsumers } from '../snapshot/consumers.ts'
import { formerNames } from '../snapshot/former-names.ts'
import { formatSnapshot } from '../snapshot/layout.ts'
import { readBase, records, snapshotCommand } from '../snapshot/snapshot.ts'
import { changesFrom, startingPoint } from '../snapshot/starting-point.ts'
import { aboutFixes } from '../versions/fixes.ts'
import { ALL_OPTION, CONSUMERS_OPTION, type Command, defineCommand, FILE_OPTION, FORMAT_OPTION } from './command.ts'

/** Marks the changes that the reason is given for, and gives their entries for the snapshot. */
function accept(changes: Change[], reason: string | undefined, only: string[] | undefined): Acceptance[] {
  if (reason === undefined) return []
  const ids = only?.flatMap((list) => list.split(',').map((id) => id.trim())).filter(Boolean)
  if (ids?.length === 0) throw new InputError('--only needs the ids of changes')
  const unknown = ids?.find((id) => !changes.some((change) => change.id === id && change.verdict !== 'safe'))
  if (unknown) throw new InputError(`--only ${unknown}: no breaking or review change has this id. Nothing was written.`)
  const chosen = changes.filter((change) => isBlocking(change) && (ids?.includes(change.id) ?? true))
  for (const change of chosen) change.accepted = reason
  // Reasons that stand with different routes merge without a conflict.
  const routeFor = ({ id, routes }: Change) => routes.toSorted()[Number.parseInt(id, 16) % routes.length]
  return chosen.map((change) => ({
    id: change.id,
    location: change.location,
    change: change.message,
    reason,
    route: routeFor(change),
  }))
}

/** Once the contracts are recorded, a pending acceptance is spent like any other, or was for a change that was undone. */
const settled = (accepted: Acceptance[], changes: Change[]): Acceptance[] =>
  accepted.flatMap(({ pending, ...entry }) =>
    pending && !changes.some((change) => change.id === entry.id || change[INSIDE]?.parts.includes(entry.id))
      ? []
      : entry,
  )

/** Such as `3 routes and 1 webhook`. */
function countOf({ operations }: Api): string {
  const kinds = groupBy(operations, ({ outgoing }) => (outgoing ? 'webhook' : 'route'))
  return (
    [...kinds].map(([kind, { length }]) => `${length} ${kind}${length === 1 ? '' : 's'}`).join(' and ') || '0 routes'
  )
}

export const snapshot: Command = defineCommand({
  name: 'snapshot',
  summary: 'Record the contracts in routelock.json',
  arguments: ['module'],
  options: {
    accept: { value: 'reason', help: 'Record breaking and review changes too, with this reason.' },
    only: { value: 'ids', multiple: true, help: 'Accept just these changes, separated by commas.' },
    against: { value: 'git ref or file', help: 'Judge changes from this version. The default is the snapshot.' },
    consumers: CONSUMERS_OPTION,
    overwrite: { help: "Do not judge changes from the file's old version, as for a client's snapshot." },
    file: FILE_OPTION,
    all: ALL_OPTION,
    format: FORMAT_OPTION,
  },
  async run([module], { accept: reason, only, against, all, consumers, overwrite, file = 'routelock.json', format }) {
    const print = printer(format)
    if (only && !reason) throw new InputError('--only needs --accept "<reason>"')
    const { versions, accepted, isConflicted } = startingPoint(file)
    const describe = await describeModule(module, showsSources(format))
    const clients = consumers ? consumersIn(consumers, describe) : undefined
    const base = against ? readBase(against, file, describe) : undefined
    const since = await changesFrom(base ? [base] : overwrite ? [] : versions, accepted, describe, clients)
    const deployed = { snapshot: base ?? versions[0], accepted, changes: since }
    const { changes } = clients ? await forConsumers(clients, deployed, describe) : deployed
    const added = accept(changes, reason, only)
    const { api, document } = describe()
    for (const [one, other] of lookalikesIn(api.operations))
      warn(`No literal field tells ${one.label} from ${other.label}, so a subscriber may mix them up.`)
    const report = {
      changes,
      file,
      listsAll: all,
      sources: api.code?.sources,
      notes: aboutFixes(changes, deployed.snapshot?.api, api),
    }
    const [existing] = versions

    if (changes.some(isBlocking)) {
      const advice = `run \`${snapshotCommand(module, file, { against, consumers })} --accept "<reason>"\`.`
      const recorded = existing ?? base
      if (!added.length || !recorded?.api.exact)
        return print({ ...report, remedy: `${file} was not written. To ship these changes anyway, ${advice}` })
      // Recording the contracts now would hide the changes that remain.
      writeAtomically(
        file,
        formatSnapshot({
          ...recorded,
          accepted: [...accepted, ...added.map((entry) => ({ ...entry, pending: true as const }))],
        }),
      )
      return print({
        ...report,
        remedy: `Wrote the reason to ${file}, which still records the old contracts. To ship the other changes too, ${advice}`,
      })
    }
    const isSettled = !isConflicted && !added.length && !accepted.some(({ pending }) => pending)
    if (isSettled && existing && existing.api.format === api.format && records(existing, describe))
      return print({ ...report, notes: [`${file} is up to date.`] })

    writeAtomically(
      file,
      formatSnapshot({
        document,
        accepted: [...settled(accepted, changes), ...added],
        names: existing?.names ?? new Map(),
        formerly: formerNames(existing, describe),
      }),
    )
    const count = countOf(api)
    return print({ ...report, notes: [`Wrote ${file}.`], ...((!existing || overwrite) && { whenEmpty: `${count}.` }) })
  },
})
