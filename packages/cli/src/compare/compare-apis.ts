import { groupBy } from '../group-by.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import type { Change } from '../report/report.ts'
import { admits } from '../value-sets/admits.ts'
import { Space } from '../value-sets/space.ts'
import { OperationComparison } from './compare-operation.ts'
import { type Finding, toChanges } from './finding.ts'
import { ValueFindings } from './value-findings.ts'

/** A path with its params' names taken out. */
function shapeOf({ method, path, params, outgoing }: Operation): string {
  const shape = outgoing ? path : path.replace(/\{[^}]*\}/g, '{}')
  return `${method} ${params.list.at(-1)?.rest ? shape.replace(/\{\}$/, '{*}') : shape}`
}

/** Whether a new route takes over requests that deployed clients mean for an old one. */
function shadows(added: Operation, old: Operation, space: Space): boolean {
  const [ours, theirs] = [added, old].map((operation) => shapeOf(operation).split('/')) as [string[], string[]]
  const isRest = theirs.at(-1) === '{*}'
  if (isRest ? ours.length < theirs.length : ours.length !== theirs.length) return false
  let param = 0
  let wins: boolean | undefined
  const overlaps = theirs.every((segment, index) => {
    const other = ours[index] as string
    const schema = segment.includes('{') ? old.params.list[param++]?.schema : undefined
    if (segment === other) return true
    // At the first difference, the router prefers the segment with more fixed text.
    wins ??= !!schema && other !== '{*}' && (segment === '{*}' || !other.includes('{') || other.length > segment.length)
    if (!schema || segment === '{*}') return !!schema || other.includes('{')
    const [before = '', after = ''] = segment.split('{}')
    if (!other.startsWith(before) || !other.endsWith(after)) return other.startsWith('{') && other.endsWith('}')
    const text = other.slice(before.length, other.length - after.length)
    const branches = space.termOf(schema).branches()
    // The client encodes a param, so only text that encoding leaves alone can be mistaken for a path.
    if (text.includes('{'))
      return (
        /^[\w.~-]*$/.test(text.replace('{}', '')) && branches.some(({ type, values }) => type === 'string' && !values)
      )
    return (
      encodeURIComponent(text) === text &&
      branches.some((branch) =>
        [text, Number(text)].some((value) => !Number.isNaN(value) && admits(branch, value) !== false),
      )
    )
  })
  return overlaps && !!wins
}

/** Every change between two versions of an API, judged by whether a client of the old one still works. */
export function compareApis(before: Api, after: Api): Promise<Change[]> {
  const values = new ValueFindings(before, after)
  const space = new Space('request', before.exact)
  const unmatched = groupBy(after.operations, shapeOf)
  const findings: Finding[] = []
  const note = ({ label }: Operation, finding: Pick<Finding, 'verdict' | 'what' | 'effect'>) =>
    findings.push({ ...finding, route: label, location: label, outcome: finding.what })

  for (const operation of before.operations) {
    const candidates = unmatched.get(shapeOf(operation)) ?? []
    const [current] = candidates.splice(
      Math.max(
        candidates.findIndex(({ path }) => path === operation.path),
        0,
      ),
      1,
    )
    if (current) {
      const versions = [
        { operation, code: before.code?.routes.get(operation.label) },
        { operation: current, code: after.code?.routes.get(current.label) },
      ] as const
      for (const finding of new OperationComparison([...versions], values).findings) findings.push(finding)
    } else if (operation.outgoing)
      note(operation, {
        verdict: 'review',
        what: 'No longer sent',
        effect: 'Deployed clients that wait for it never get it',
      })
    else
      note(operation, {
        verdict: 'breaking',
        what: 'The route was removed',
        effect: 'Deployed clients that call it no longer reach it',
      })
  }
  for (const operation of [...unmatched.values()].flat()) {
    const hidden = operation.outgoing
      ? undefined
      : before.operations.find((old) => !old.outgoing && shadows(operation, old, space))
    if (hidden)
      note(operation, {
        verdict: 'review',
        what: 'A new route',
        effect: `It takes over some requests that deployed clients mean for ${hidden.label}`,
      })
    else note(operation, { verdict: 'safe', what: 'A new route' })
  }
  return toChanges(findings)
}
