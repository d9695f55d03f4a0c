// Where things stand in a snapshot. Git merges two changes only if a line that neither has touched lies between them.
import type { Document } from '@routelock/openapi/internal'
import { ACCEPTED, END, FORMERLY } from '../read-openapi/unfold.ts'
import { digest } from '../text/digest.ts'
import type { Acceptance } from './acceptance.ts'
import { fold } from './fold.ts'
import { formatJson, GAPS } from './format.ts'
import type { Snapshot } from './snapshot.ts'

/** A smaller API reads better in alphabetical order, and has too few routes to keep changes apart. */
const SPREAD_FROM = 12
const SLOTS = 96

type Members = Record<string, Record<string, unknown>>

const slotOf = (key: string) => Number.parseInt(digest(key, 8), 16) % SLOTS

/** Each member goes to a slot by its name, and each slot ends in a blank line. A last member spares the others' commas. */
function spread(members: object, last: string): object {
  const keys = Object.keys(members).sort((a, b) => slotOf(a) - slotOf(b) || (a < b ? -1 : 1))
  const slots = [...keys.map(slotOf), SLOTS]
  const gaps = new Map([...keys, last].map((key, index) => [key, (slots[index] as number) - (slots[index - 1] ?? 0)]))
  return { ...Object.fromEntries(keys.map((key) => [key, members[key as keyof object]])), [last]: false, [GAPS]: gaps }
}

/** Puts a reason at the top of its route, or of what is left of that. */
function place(paths: Members, { route = '', ...entry }: Acceptance): void {
  const [, method = '', path = ''] = /^(\S+) (.*)/s.exec(route) ?? []
  const item = paths[path] ?? {}
  const key = method.toLowerCase()
  const withEntry = (holder: object, own: object) =>
    Object.assign({ [ACCEPTED]: [] }, holder, { [ACCEPTED]: [...(Object(holder)[ACCEPTED] ?? []), own] })
  paths[path] = item[key]
    ? { ...item, [key]: withEntry(item[key] as object, entry) }
    : withEntry(item, { ...entry, route })
}

export function formatSnapshot({ document, accepted, names, formerly }: Omit<Snapshot, 'api'>): string {
  const { format } = document['x-routelock'] as { format: number }
  const folded: Document = format > 2 ? fold(document, names) : document
  const { paths, components } = folded as { paths: Members; components: Members }
  const isSpread = format > 2 && Object.values(paths).flatMap(Object.keys).length >= SPREAD_FROM
  const isPlaced = ({ route }: Acceptance) => isSpread && /^[A-Z]+ \//.test(`${route}`)
  const listed = accepted.filter((entry) => !isPlaced(entry)).map(({ route: _, ...entry }) => entry)
  const placed = { ...paths }
  for (const entry of accepted.filter(isPlaced)) place(placed, entry)
  return `${formatJson({
    ...folded,
    'x-routelock': { format, ...(listed.length && { accepted: listed }) },
    ...(isSpread && {
      paths: spread(placed, END.paths),
      components: { ...components, schemas: spread(components.schemas ?? {}, END.schemas) },
    }),
    ...(Object.keys(formerly).length && { [FORMERLY]: formerly }),
  })}\n`
}
