// The line that would let a blocked change ship. `…` stands for the schema as it is now. What only the user can know is a
// gap in angle brackets, so the line does not compile until that is filled in.
import { findingsOf } from '../compare/finding.ts'
import { isPartial } from '../compare/routes/writes.ts'
import { stepTo } from '../compare/schemas/difference.ts'
import type { Api } from '../read-openapi/api.ts'
import { defaultHolder } from '../read-openapi/linked.ts'
import { type Change, INSIDE, isBlocking } from '../report/report.ts'
import { keyOf } from '../write-contracts/source.ts'
import { type Field, fieldOf } from './changed-field.ts'
import type { DatedFinding } from './dated-finding.ts'
import { dateAfter, newestOf } from './dates.ts'
import { AS_IT_WAS, olderSource } from './older-source.ts'
import { operationAt } from './places.ts'
import { withRenames } from './renames.ts'

const ENDING = new Set(['route-removed', 'route-falls-through'])
const REPLACING =
  /^(success-status-added|error-status-moved|status-merged|(re\w+-)?body-|media-type-|download-|event-removed)/

function isInUpdate(finding: DatedFinding, api: Api): boolean {
  const operation = operationAt(api, finding.route)
  return (
    !!operation && !operation.outgoing && !!finding.inSchema?.part.startsWith('request body') && isPartial(operation)
  )
}

/** The older schema has to keep its marks, which only its source has. */
function hasMarks(finding: DatedFinding, key: string | undefined, api: Api): boolean {
  const operation = operationAt(api, finding.route)
  const marks = (operation && api.history?.marksOf(operation)) ?? []
  return marks.some(
    ({ part, path, newName }) =>
      !!part &&
      finding.inSchema?.part.startsWith(part) &&
      (key === undefined || newName === key || path.includes(stepTo({ key }))),
  )
}

function markFor(all: DatedFinding[], unsafe: DatedFinding[], before: Api): string | undefined {
  const fields = all.map(fieldOf)
  const [first] = unsafe.map(fieldOf)
  const [inRequest, inResponse] = [false, true].map((side) => all.some((own) => !!own.inResponse === side))
  // A schema that several fields share is marked where it is defined.
  const isShared = unsafe.some(({ inSchema }) => inSchema?.occurrence.component && !inSchema.occurrence.path)
  const field = !isShared && fields.every((own) => own?.key === first?.key) ? first : undefined
  const newMarks = unsafe.flatMap((finding) => finding.newMarks ?? [])
  const name = field ? `${keyOf(newMarks.find(({ newName }) => newName)?.newName ?? field.key)}: ` : ''
  const wrongMark = newMarks.find(({ kind }) => kind !== 'renamed')
  // A fallback would reset the field with each update, as a default does.
  if (field && !field.was.length && all.some((finding) => isInUpdate(finding, before)))
    return `${name}version.required(…).optional()`
  if (field && !field.was.length) return `${name}version.required(…${inRequest ? ', { fallback: <value> }' : ''})`
  if (!field && unsafe.some(({ inSchema }) => inSchema?.part === 'params' && !inSchema.occurrence.way())) return

  const { inSchema, inResponse: isReply } = unsafe[0] as DatedFinding
  const local = inSchema?.occurrence[isReply ? 'localReceiver' : 'local'].origin.schema
  const isRequired = !field || (fields as Field[]).some((own) => own.wasRequired)
  // An absent field stays absent, as it has to where `partial()` is what makes it optional.
  const staysOptional =
    !!field &&
    !isRequired &&
    fields.every((own) => own?.now.length && !own.isRequired && ![...own.was, ...own.now].some(defaultHolder))
  const was = all.some((finding) => hasMarks(finding, field?.key, before))
    ? AS_IT_WAS.replace('>', ', with its marks>')
    : olderSource(field ? field.was : local ? [local] : [], isRequired || staysOptional)
  if (field && !field.now.length && wrongMark?.kind !== 'required')
    return inResponse ? `${name}version.removed(${was}, { fill: <value or function> })` : undefined
  // The subscriber of a webhook upgrades what the server has downgraded.
  const isUpgraded = inRequest || all.some((finding) => operationAt(before, finding.route)?.outgoing)
  const functions = [isUpgraded && 'upgrade: <function>', inResponse && 'downgrade: <function>'].filter(Boolean)
  const now = wrongMark ? `<the schema without its new ${wrongMark.kind}()>` : '…'
  return `${name}version.changed(${now}, { was: ${was}, ${functions.join(', ')} })${staysOptional ? '.optional()' : ''}`
}

function fixFor(change: Change, before: Api): string | undefined {
  const all: DatedFinding[] = findingsOf(change)
  const unsafe = all.filter(({ verdict }) => verdict !== 'safe')
  const isAll = (test: (finding: DatedFinding) => unknown) => unsafe.length > 0 && unsafe.every(test)
  if (change[INSIDE]?.olderThan || unsafe.some(({ kind }) => kind.name === 'update-fills-field')) return
  if (isAll(({ kind }) => ENDING.has(kind.name))) return 'defineRoute({ <the route as it was>, until: version })'
  // A webhook has no `until`.
  if (isAll((finding) => REPLACING.test(finding.kind.name) && !operationAt(before, finding.route)?.outgoing))
    return 'defineRoute({ <the route as it was>, until: version }), and since: version in this one'
  const latest = (findings: DatedFinding[]) => findings.filter(({ inSchema, olderThan }) => inSchema && !olderThan)
  return isAll(({ inSchema }) => inSchema) ? markFor(latest(all), latest(unsafe), before) : undefined
}

/** Says which version the fixes mean. `deployed` is what the contracts were compared with. */
export function aboutFixes(changes: Change[], deployed: Api | undefined, api: Api): string[] {
  if (
    !deployed ||
    !changes.some((change) => isBlocking(change) && /version[. ,]/.test(change.fix?.replace(/^export.*/, '') ?? ''))
  )
    return []
  const [was, now] = [newestOf(deployed), newestOf(api)]
  const version =
    now > was
      ? `your new version of ${now}`
      : `a new one, such as \`export const version = defineVersion('${dateAfter(was)}')\``
  return [`In a fix, \`…\` is the schema as it is now, and \`version\` is ${version}.`]
}

/** Only contracts can be given marks. */
export function withFixes(changes: Change[], before: Api, after: Api): Change[] {
  if (!before.exact || !after.history) return changes
  const merged = withRenames(changes)
  for (const change of merged) {
    const fix = change.fix ?? fixFor(change, before)
    if (fix) change.fix = fix
  }
  return merged
}
