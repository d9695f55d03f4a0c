import { printable } from '../text/escapes.ts'
import { detailsOf, notesOf, placesAside } from './details.ts'
import { byWeight, type Change, labelOf, type Report, summaryOf } from './report.ts'

/** A GitHub comment holds 65,536 characters. */
const BUDGET = 60_000

/** Entities cannot start markup. The zero-width space keeps a name from becoming a mention or a link. */
export const prose = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]<>|~&$]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/@|#(?=\d+\b(?!;))|:(?=\/\/)|www(?=\.)/g, '$&&#8203;')

export function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return fence.length > 1 ? `${fence} ${printable(text)} ${fence}` : fence + printable(text) + fence
}

function item(change: Change): string {
  const asides = [labelOf(change) === 'safe' && placesAside(change), change.serverFirst && 'server first']
  const aside = asides.filter(Boolean).join(', ')
  const heading = `- **${labelOf(change)}** ${code(change.location)}: ${prose(change.message)}${aside && ` (${aside})`}`
  const details = labelOf(change) === 'safe' ? [] : [...detailsOf(change), ['id', change.id]]
  return [heading, ...details.map(([label, text = '']) => `  - ${label}: ${code(text)}`)].join('\n')
}

export function formatMarkdown(report: Report): string {
  let left = BUDGET
  const fitting = (items: string[]) => {
    const shown = items.filter((text) => {
      left -= text.length + 1
      return left >= 0
    })
    return [
      ...shown,
      ...(shown.length < items.length
        ? [`- … and ${items.length - shown.length} more. Use \`--format json\` for all of them.`]
        : []),
    ].join('\n')
  }
  const safe = report.changes.filter(({ verdict }) => verdict === 'safe')
  const notes = fitting(notesOf(report).map((note) => `- ${prose(note)}`))
  const sections = [
    `### Routelock: ${summaryOf(report)}`,
    report.remedy && prose(report.remedy),
    fitting(
      report.changes
        .filter(({ verdict }) => verdict !== 'safe')
        .toSorted(byWeight)
        .map(item),
    ),
    safe.length
      ? `<details><summary>Safe changes (${safe.length})</summary>\n\n${fitting(safe.map(item))}\n\n</details>`
      : '',
    notes && `---\n\n${notes}`,
  ]
  return sections.filter(Boolean).join('\n\n')
}
