import { printable } from '../text/escapes.ts'
import { notesWithRemedy, textOf } from './details.ts'
import { placesIn, shown } from './places.ts'
import { type Change, isBlocking, type Report } from './report.ts'

const RULES = {
  breaking: { level: 'error', text: 'A change that breaks deployed clients' },
  review: { level: 'warning', text: 'A change that cannot be proved safe' },
  safe: { level: 'note', text: 'A change that is proved compatible' },
  stale: { level: 'error', text: 'A snapshot that does not record the contracts' },
}

/** In a SARIF message, brackets make links and braces placeholders. */
const message = (text: string) => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') })

const locationOf = (file: string, line: number) => ({
  physicalLocation: {
    artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
    region: { startLine: line },
  },
})

/** SARIF 2.1.0, which code scanning tools read. */
export function formatSarif(report: Report): string {
  const placeOf = placesIn(report)
  function resultFor(change: Change): object {
    const { verdict, id, kind, accepted, unstable, location } = change
    const source = placeOf(change)
    return {
      ruleId: verdict,
      // GitHub ignores suppressions, so what does not block has to be a note.
      level: isBlocking(change) ? RULES[verdict].level : 'note',
      message: message(`${printable(location)}: ${textOf(change)}`),
      locations: source && [locationOf(source.file, source.line)],
      properties: kind && { kind, unstable },
      partialFingerprints: { 'routelock/v1': id },
      suppressions:
        accepted === undefined ? undefined : [{ kind: 'external', status: 'accepted', justification: accepted }],
    }
  }
  const stale = {
    ruleId: 'stale',
    level: 'error',
    message: message(notesWithRemedy(report).join('\n')),
    locations: [locationOf(shown(report.file ?? '.'), 1)],
  }
  const rules = Object.entries(RULES).map(([id, { level, text }]) => ({
    id,
    shortDescription: { text },
    defaultConfiguration: { level },
  }))
  const results = [...report.changes.map(resultFor), ...(report.stale ? [stale] : [])]
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json'
  return JSON.stringify(
    { $schema, version: '2.1.0', runs: [{ tool: { driver: { name: 'Routelock', rules } }, results }] },
    null,
    2,
  )
}
