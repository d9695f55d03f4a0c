import { styleText } from 'node:util'
import { detailsOf, notesOf, printable } from './details.ts'
import { labelOf, type Report, summaryOf } from './report.ts'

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
  const blocks = report.changes.map((change) => {
    const label = labelOf(change)
    const heading = `${paint([COLOURS[label], 'bold'], label.padEnd(INDENT.length))}${paint('bold', printable(change.location))}`
    const asides = [change.routes.length > 1 && `${change.routes.length} routes`, change.serverFirst && 'server first']
    const aside = asides.filter(Boolean).join(', ')
    if (label === 'safe') return `${heading}  ${printable(change.message)}${aside && paint('dim', ` (${aside})`)}`
    const details = detailsOf(change).map(([name, text]) => `${INDENT}${paint('dim', name.padEnd(9))}${text}`)
    return [`${heading}  ${paint('dim', change.id)}`, INDENT + printable(change.message), ...details, ''].join('\n')
  })
  const body = blocks.join('\n').trimEnd()
  return [...(body ? [body, ''] : []), paint('bold', summaryOf(report)), ...notesOf(report)].join('\n')
}
