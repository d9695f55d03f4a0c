// A removed field and an added one that fit each other are shown as one rename.
import { findingsOf } from '../compare/finding.ts'
import { groupBy } from '../polyfills/group-by.ts'
import { byWeight, type Change, INSIDE } from '../report/report.ts'
import { digest } from '../text/digest.ts'
import { keyOf, quote } from '../write-contracts/source.ts'
import { type Field, fieldOf } from './changed-field.ts'
import type { DatedFinding } from './dated-finding.ts'

interface Half {
  change: Change
  field: Field
  isAdded: boolean
  /** Equal for two fields with one schema, which are required alike in the same objects. */
  fit: string
}

function halfOf(change: Change): Half | undefined {
  const all: DatedFinding[] = findingsOf(change)
  const findings = change[INSIDE]?.olderThan ? all : all.filter(({ olderThan }) => !olderThan)
  const own = findings.filter(({ kind }) => /^field-(added|removed|unlisted)$/.test(kind.name))
  const isAdded = own[0]?.kind.name === 'field-added'
  const fields = own.flatMap((finding) => fieldOf(finding) ?? [])
  const [field] = fields
  if (!field || fields.length < own.length || fields.some(({ key }) => key !== field.key)) return
  if (own.some(({ kind }) => (kind.name === 'field-added') !== isAdded)) return
  const uses = own.map(({ inSchema }, index) => {
    const { object, isRequired, wasRequired } = fields[index] as Field
    const hash = inSchema?.occurrence.field?.identity.split(' ').at(isAdded ? -1 : -2)
    return `${object} ${isAdded ? isRequired : wasRequired} ${hash}`
  })
  return { change, field, isAdded, fit: JSON.stringify([...new Set(uses)].sort()) }
}

function asRename(removed: Half, added: Half): Change {
  const [from, to] = [removed.field.key, added.field.key]
  const halves = [removed.change, added.change].filter(({ verdict }) => verdict !== 'safe')
  const [lead = removed.change] = halves.toSorted(byWeight)
  const inside = lead[INSIDE] as NonNullable<Change[typeof INSIDE]>
  const findings: DatedFinding[] = findingsOf(removed.change)
  const isNeeded = findings.some(({ inResponse }) => inResponse)
  const what = `Renamed to ${to}, it seems`
  const who = inside.olderThan ? `Callers from before ${inside.olderThan}` : 'Deployed clients'
  const advice = inside.olderThan && findings.find((finding) => finding.advice)?.advice
  const { locations: _, ...rest } = lead
  return {
    ...rest,
    [INSIDE]: {
      ...inside,
      whats: [inside.olderThan ? `${who} no longer have this name, which is ${to} today` : what],
      halves,
      whole: undefined,
      parts: halves.flatMap((half) => [half.id, ...(half[INSIDE]?.parts ?? [])]),
      places: () => halves.flatMap((half) => half[INSIDE]?.places() ?? []),
    },
    id: halves.length > 1 ? digest(`${halves.map(({ id }) => id)}`, 10) : lead.id,
    location: removed.change.location,
    ...(removed.change.locations && { locations: removed.change.locations }),
    routes: [...new Set(halves.flatMap(({ routes }) => routes))],
    message: `${what}. ${who} ${isNeeded ? 'need' : 'still send'} ${from}.${advice ? ` ${advice}.` : ''}`,
    ...(!inside.olderThan && { fix: `${keyOf(to)}: version.renamed(${quote(from)}, …)` }),
  }
}

export function withRenames(changes: Change[]): Change[] {
  const replaced = new Map<Change, Change[]>()
  const halves = changes.flatMap((change) => halfOf(change) ?? [])
  for (const alike of groupBy(halves, ({ fit }) => fit).values())
    for (const removed of alike.filter(({ isAdded }) => !isAdded)) {
      // Among several that fit, only the position can tell.
      const isIt = ({ isAdded, field }: Half) => isAdded && (alike.length === 2 || field.index === removed.field.index)
      const added = alike.find(isIt)
      if (!added || replaced.has(added.change) || [removed, added].every(({ change }) => change.verdict === 'safe'))
        continue
      replaced.set(removed.change, [asRename(removed, added)]).set(added.change, [])
    }
  return changes.flatMap((change) => replaced.get(change) ?? change).sort(byWeight)
}
