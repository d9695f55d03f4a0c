// What `routelock versions` says.
import { groupBy } from '../polyfills/group-by.ts'
import type { Api, History, Operation } from '../read-openapi/api.ts'
import { printable } from '../text/escapes.ts'
import { listOf } from '../text/prose.ts'
import { type Client, clientsBefore } from './clients.ts'
import { groupOf } from './lineage.ts'
import { releaseWords } from './mark-words.ts'
import { locationOfMark, operationAt } from './places.ts'
import { NO_DATE, type RecordedVersion } from './recorded.ts'
import { pastSunset } from './retiring.ts'

/** This is the JSON that users read, so its fields are public. */
export interface VersionOverview extends RecordedVersion {
  changes: { mark: string; location: string; message: string; routes: string[] }[]
  /** With `--consumers`: the clients that still need its marks. */
  olderConsumers?: string[]
  /** Whether its marks can be deleted now. */
  canGo: boolean
  reason: string
}

/** The routes as they were before a version, each with the marks of that version. */
function marksOfVersion(history: History, index: number) {
  const date = history.versions[index]?.date as string
  const [before, after] = [history.at(history.versions[index - 1]?.date ?? NO_DATE), history.at(date)]

  return before.operations.flatMap((operation) =>
    history
      .marksOf(operation)
      .filter(({ version, kind }) => version === date && kind !== 'since')
      .map((mark) => {
        const location = locationOfMark(operation, mark)
        const isReplaced = mark.kind === 'until' && !!operationAt(after, operation.label)
        return { mark, operation, location, message: releaseWords(mark, isReplaced) }
      }),
  )
}

export function overviewOf(api: Api, recorded: Api | undefined, clients: Client[] | undefined): VersionOverview[] {
  const history = api.history as History
  const shipped = recorded?.history?.versions ?? []
  const overview: VersionOverview[] = []
  for (const [index, version] of history.versions.entries()) {
    const { date, olderSunset } = version
    const marks = marksOfVersion(history, index)
    const routes = [...new Set(marks.map(({ operation }) => operation))]
    const labels = routes.map(({ label }) => label)
    const older = clients && clientsBefore(clients, date, labels)
    const sunsets = routes.map((route) => pastSunset(shipped, history.marksOf(route), date))
    const isFree = (route: Operation, at: number) =>
      sunsets[at] || (clients && !clientsBefore(clients, date, [route.label]).length)
    const first = overview.find(
      ({ canGo, changes }) => !canGo && changes.some((own) => own.routes.some((route) => labels.includes(route))),
    )

    function verdict(): [canGo: boolean, reason: string] {
      const isNewest = index === history.versions.length - 1
      if (!marks.length)
        return isNewest
          ? [false, 'It has no marks, but the newest version stays for good.']
          : [true, 'It has no marks.']
      const stays = isNewest ? ' The version itself stays, as the newest.' : ''
      if (first) return [false, `Versions retire oldest first, and ${first.date} is still needed.`]
      if (routes.every(isFree))
        return [true, (sunsets.every(Boolean) ? `Its sunset was on ${sunsets[0]}.` : 'No client needs them.') + stays]
      if (older?.length)
        return [
          false,
          `${listOf(older)} ${older.length > 1 ? 'need' : 'needs'} its marks${olderSunset ? `, until ${olderSunset}` : ''}.`,
        ]
      if (!olderSunset)
        return [false, 'It has no olderSunset. Give it one, or show with --consumers that no client is older.']
      const isRecorded = shipped.some((own) => own.date === date && own.olderSunset === olderSunset)
      return [
        false,
        isRecorded
          ? `Older callers are served until ${olderSunset}.`
          : `The snapshot does not record its sunset on ${olderSunset} yet.`,
      ]
    }
    const [canGo, reason] = verdict()
    const changes = [...groupBy(marks, ({ mark, location }) => groupOf(mark, location)).values()].map((uses) => {
      const { mark, location, message } = (uses.find((use) => !use.location.startsWith(use.operation.label)) ??
        uses[0]) as (typeof marks)[number]
      return { mark: mark.kind, location, message, routes: [...new Set(uses.map(({ operation }) => operation.label))] }
    })
    overview.push({ ...version, changes, ...(older && { olderConsumers: older }), canGo, reason })
  }
  return overview
}

export function formatOverview(overview: VersionOverview[]): string {
  if (!overview.length) return 'The contracts have no version. Export one that is made with defineVersion().'
  const blocks = overview.map(({ date, olderSunset, link, changes, olderConsumers, canGo, reason }) => {
    const rows = [
      ...changes.map(({ mark, location, message, routes }) => [
        mark,
        `${location}  ${message}${routes.length > 1 ? ` (${routes.length} routes)` : ''}`,
      ]),
      ['sunset', olderSunset],
      ['link', link],
      ['older', changes.length > 0 && olderConsumers && (olderConsumers.join(', ') || 'no client')],
      [canGo ? 'can go' : 'stays', reason],
    ]
    return [
      date,
      ...rows.flatMap(([label, text]) => (text ? `  ${`${label}`.padEnd(10)}${printable(`${text}`)}` : [])),
    ].join('\n')
  })
  return blocks.join('\n\n')
}
