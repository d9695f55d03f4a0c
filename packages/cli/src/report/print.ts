import { InputError } from '../io/input-error.ts'
import { formatChangelog } from './changelog.ts'
import { formatGithub } from './github.ts'
import { formatMarkdown } from './markdown.ts'
import { exitCodeOf, type Report, verdictOf } from './report.ts'
import { formatSarif } from './sarif.ts'
import { formatText } from './text.ts'

function formatJsonReport(report: Report): string {
  const { changes, stale, unverified, unused, remedy } = report
  const notes = [...(report.notes ?? []), ...(remedy ? [remedy] : [])]
  return JSON.stringify(
    {
      verdict: verdictOf(report),
      changes,
      stale: stale || undefined,
      unverified,
      unused,
      notes: notes.length ? notes : undefined,
    },
    null,
    2,
  )
}

const FORMATS = new Map([
  ['text', formatText],
  ['json', formatJsonReport],
  ['markdown', formatMarkdown],
  ['github', formatGithub],
  ['sarif', formatSarif],
  ['changelog', formatChangelog],
])

/** Whether a format shows where routes are defined, which takes time to find out. */
export const showsSources = (name: string | undefined): boolean => name === 'github' || name === 'sarif'

/** Checks the format before any work is done. What it returns prints a report and gives its exit code. */
export function printer(name = 'text', hasRelease = false): (report: Report) => number {
  if (name === 'changelog' && !hasRelease) throw new InputError('--format changelog: only `routelock diff` writes one')
  const format = FORMATS.get(name)
  if (!format) throw new InputError(`--format ${name}: the formats are ${[...FORMATS.keys()].join(', ')}`)
  return (report) => {
    process.stdout.write(`${format(report)}\n`)
    return exitCodeOf(report)
  }
}
