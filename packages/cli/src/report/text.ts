import { styleText } from 'node:util'
import { printable } from '../text/escapes.ts'
import { detailsOf, notesOf, placesAside } from './details.ts'
import { byWeight, isBlocking, labelOf, type Report, shownOf, summaryOf } from './report.ts'

const COLOURS = {
  breaking: 'red',
  review: 'yellow',
  accepted: 'cyan',
  unstable: 'cyan',
  unused: 'cyan',
  safe: 'green',
} as const
const INDENT = ' '.repeat(10)

export function formatText(report: Report): string {
  const coloured = process.env.FORCE_COLOR
    ? process.env.FORCE_COLOR !== '0'
    : process.stdout.isTTY && process.stdout.hasColors()
  const paint = (style: Parameters<typeof styleText>[0], text: string) =>
    coloured ? styleText(style, text, { validateStream: false }) : text
  const { shown, folded } = shownOf(report)
  const blocks = shown.toSorted(byWeight).map((change) => {
    const label = labelOf(change)
    const heading = `${paint([COLOURS[label], 'bold'], label.padEnd(INDENT.length))}${paint('bold', printable(change.location))}`
    const asides = [
      placesAside(change),
      change.routes.length > 1 && `${change.routes.length} routes`,
      change.serverFirst && 'server first',
    ]
    const aside = asides.filter(Boolean).join(', ')
    if (label === 'safe') return `${heading}  ${printable(change.message)}${aside && paint('dim', ` (${aside})`)}`
    const details = detailsOf(change).map(([name, text]) => `${INDENT}${paint('dim', name.padEnd(9))}${text}`)
    return [`${heading}  ${paint('dim', change.id)}`, INDENT + printable(change.message), ...details, ''].join('\n')
  })
  const body = [...blocks, ...folded].join('\n').trimEnd()
  const blocking = report.changes.filter(isBlocking)
  const { remedy } = report
  const opening = remedy ? [paint('bold', `Blocked: ${summaryOf({ changes: blocking })}`), printable(remedy), ''] : []
  return [...opening, ...(body ? [body, ''] : []), paint('bold', summaryOf(report)), ...notesOf(report)].join('\n')
}
