import { printable } from '../text/escapes.ts'
import { notesWithRemedy, textOf } from './details.ts'
import { placesIn } from './places.ts'
import { labelOf, type Report, shownOf, summaryOf } from './report.ts'

const LEVELS = {
  breaking: 'error',
  review: 'warning',
  accepted: 'notice',
  unstable: 'notice',
  unused: 'notice',
  safe: 'notice',
}

const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent)
const property = (text: string) => data(text).replace(/[:,]/g, encodeURIComponent)

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(report: Report): string {
  const placeOf = placesIn(report)
  const { shown, folded } = shownOf(report)
  const annotations = shown.map((change) => {
    const source = placeOf(change)
    const place = source ? `file=${property(source.file)},line=${source.line},` : ''
    const text = textOf(change)
    return `::${LEVELS[labelOf(change)]} ${place}title=${property(`${labelOf(change)}: ${printable(change.location)}`)}::${data(text)}`
  })
  const notes = [...notesWithRemedy(report), ...folded].map((note) => {
    const isAboutSnapshot = report.stale && [...(report.notes ?? []), report.remedy ?? ''].map(printable).includes(note)
    return `::${isAboutSnapshot ? 'error' : 'notice'} title=Routelock::${data(note)}`
  })
  // GitHub shows only the first ten annotations of each level.
  return [...notes, ...annotations, summaryOf(report)].join('\n')
}
