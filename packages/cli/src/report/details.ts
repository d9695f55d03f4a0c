import { groupBy } from '../polyfills/group-by.ts'
import { printable } from '../text/escapes.ts'
import { listOf, shorten } from '../text/prose.ts'
import { type Change, NOT_CALLED, type Report } from './report.ts'

/** A witness for a length limit can be huge, so long parts are abridged. The JSON format has it whole. */
function preview(value: unknown): string {
  if (typeof value === 'string' && value.length > 60)
    return `${JSON.stringify(shorten(value, 24))} (${[...value].length} characters)`
  if (typeof value !== 'object' || !value) return JSON.stringify(value)
  if (Array.isArray(value))
    return value.length > 6 ? `[${preview(value[0])}, … (${value.length} items)]` : `[${value.map(preview).join(', ')}]`
  return `{${Object.entries(value)
    .map(([key, member]) => `${JSON.stringify(key)}: ${preview(member)}`)
    .join(', ')}}`
}

/** In a large witness, only the way to the change is shown. */
function focused(value: unknown, [key, ...rest]: (string | number)[]): string {
  const whole = preview(value)
  if (whole.length <= 100 || key === undefined) return shorten(whole, 240)
  const inner = focused((value as Record<string, unknown>)[key], rest)
  const others = Object.keys(value as object).length > 1 ? ', …' : ''
  return Array.isArray(value)
    ? `[${key ? '…, ' : ''}${inner}${key === value.length - 1 ? '' : others}]`
    : `{${JSON.stringify(key)}: ${inner}${others}}`
}

/** The other places of a change. One that several routes have is named once. */
export function otherPlacesOf({ routes, location, locations = [] }: Change): string[] {
  const inRoute = (place: string) => {
    const route = routes.find((own) => place.startsWith(`${own} `))
    return route ? place.slice(route.length + 1) : routes.includes(place) ? '' : place
  }
  const others = locations.filter((place) => inRoute(place) && inRoute(place) !== inRoute(location))
  const named = routes.length > 1 ? others : others.map(inRoute)
  return [...groupBy(named, inRoute).values()].map(([first]) => first as string)
}

/** For a change that is told in one line. */
export function placesAside(change: Change): string | false {
  const { length } = otherPlacesOf(change)
  return length > 0 && `${length + 1} places`
}

/** The labelled lines under a change, the same in every format. */
export function detailsOf(change: Change): [label: string, text: string][] {
  const { routes, location, witnessFor, accepted, curl, consumers, serverFirst } = change
  const isNamedInLocation = routes.length === 1 && location.startsWith(routes[0] as string)
  const elsewhere = otherPlacesOf(change)
  const lines: [string, string | false | undefined][] = [
    [
      'witness',
      'witness' in change &&
        `${focused(change.witness, change.witnessPath ?? [])}${location.startsWith(witnessFor ?? '') ? '' : ` as ${witnessFor}`}`,
    ],
    ['fix', change.fix],
    ['request', curl],
    ['overlay', change.overlay && `- ${JSON.stringify(change.overlay)}`],
    ['also at', elsewhere.length > 0 && listOf(elsewhere)],
    ['routes', !isNamedInLocation && listOf(routes)],
    ['clients', consumers && (consumers.join(', ') || 'none')],
    ['deploy', serverFirst && 'the server first'],
    ['accepted', accepted],
    ['unstable', change.unstable && `would be ${change.verdict} on a stable route`],
  ]
  return lines.flatMap(([label, text]) => (text ? [[label, printable(text)]] : []))
}

function deployOrder({ changes }: Report): string[] {
  if (!changes.length || changes.some(({ serverFirst }) => serverFirst === undefined)) return []
  return changes.some(({ serverFirst }) => serverFirst)
    ? ['Deploy the server first. Once new clients are out, rolling it back may break them.']
    : ['Deploy in any order. New clients work with the old server too, so it can be rolled back.']
}

function unusedRoutes({ unused = [], listsAll }: Report): string[] {
  if (listsAll || !unused.length) return unused.map((route) => `No client uses ${route}`)
  return [`No client uses ${unused.length} of the routes. Add --all to see ${unused.length > 1 ? 'them' : 'it'}.`]
}

export function notesOf(report: Report): string[] {
  const { notes = [], unverified = [] } = report
  const called = unverified.filter(({ reason }) => reason !== NOT_CALLED)
  const skipped = unverified.length - called.length
  return [
    ...called.map(({ route, reason }) => `Never seen to succeed: ${route} (${reason})`),
    ...(skipped
      ? [`${skipped} route${skipped === 1 ? ' was' : 's were'} not called. Name more methods with --methods.`]
      : []),
    ...unusedRoutes(report),
    ...deployOrder(report),
    ...notes,
  ].map(printable)
}

/** For a format that has no opening. */
export const notesWithRemedy = (report: Report): string[] => [
  ...(report.remedy ? [printable(report.remedy)] : []),
  ...notesOf(report),
]

/** A change's message and details as plain lines. */
export const textOf = (change: Change): string =>
  [printable(change.message), ...detailsOf(change).map(([label, detail]) => `${label}: ${detail}`)].join('\n')
