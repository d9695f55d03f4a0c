// The file and line that a change is shown at: its route in the source, or else its place in the document.
import { relative, resolve } from 'node:path'
import type { SourceLine } from '../load-contracts/locate.ts'
import { decodeFile, isFile, readBytes } from '../read-openapi/parse-file.ts'
import type { Change, Report } from './report.ts'

/** The line on which a change's component or path is declared. */
function lineOf({ location, routes: [route = ''] }: Change, lines: string[]): number {
  const key = location.startsWith(route) ? route.replace(/^\S+ /, '') : (location.split(/[.[]/)[0] as string)
  const index = lines.findIndex((line) => line.startsWith(`${key}:`))
  return Math.max(index, 0) + 1
}

/** Paths start at the root of the checkout. */
export const shown = (file: string): string =>
  relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(file)).replaceAll('\\', '/')

export function placesIn({ file, sources }: Report): (change: Change) => SourceLine | undefined {
  const document = file && isFile(file) ? file : undefined
  const text = document ? decodeFile(readBytes(document), document) : ''
  const lines = text.split('\n').map((line) => line.trimStart().replace(/["']/g, ''))
  return (change) => {
    const source = sources?.get(change.routes[0] ?? '') ?? (document && { file: document, line: lineOf(change, lines) })
    return source ? { ...source, file: shown(source.file) } : undefined
  }
}
