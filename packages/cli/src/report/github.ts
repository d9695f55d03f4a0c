import { relative, resolve } from 'node:path'
import { decodeFile, isFile, readBytes } from '../read-openapi/parse-file.ts'
import { detailsOf, notesOf, printable } from './details.ts'
import { type Change, labelOf, type Report, summaryOf } from './report.ts'

const LEVELS = { breaking: 'error', review: 'warning', accepted: 'notice', safe: 'notice' }

const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent)
const property = (text: string) => data(text).replace(/[:,]/g, encodeURIComponent)

/** The line on which a change's component or path is declared. */
function lineOf({ location, routes: [route = ''] }: Change, lines: string[]): number {
  const key = location.startsWith(route) ? route.replace(/^\S+ /, '') : (location.split(/[.[]/)[0] as string)
  return (
    Math.max(
      lines.findIndex((line) => line.trimStart().replace(/["']/g, '').startsWith(`${key}:`)),
      0,
    ) + 1
  )
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(report: Report): string {
  const file = report.file && isFile(report.file) ? report.file : undefined
  const lines = file ? decodeFile(readBytes(file), file).split('\n') : []
  const path = file && relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(file)).replaceAll('\\', '/')
  const annotations = report.changes.map((change) => {
    const place = path ? `file=${property(path)},line=${lineOf(change, lines)},` : ''
    const text = [printable(change.message), ...detailsOf(change).map(([label, detail]) => `${label}: ${detail}`)].join(
      '\n',
    )
    return `::${LEVELS[labelOf(change)]} ${place}title=${property(`${labelOf(change)}: ${printable(change.location)}`)}::${data(text)}`
  })
  const notes = notesOf(report).map((note) => `::${report.stale ? 'error' : 'notice'} title=Routelock::${data(note)}`)
  return [...annotations, ...notes, summaryOf(report)].join('\n')
}
