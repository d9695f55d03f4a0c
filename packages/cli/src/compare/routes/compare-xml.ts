// How the values of an XML body are spelt: as which element or attribute, and in which namespace.
import { type Linked, membersOf, withBases } from '../../read-openapi/linked.ts'
import { styleChanged } from '../changes/parts.ts'
import type { Both, RouteFindings } from './route-findings.ts'

/** The schemas directly inside one, by the step to each. The members of a union go by their names. */
function stepsFrom(schema: Linked): Map<string, Linked> {
  const steps = withBases(schema).flatMap((part) => [
    ...Object.entries(part.properties ?? {}).map(([key, field]) => [`.${key}`, field] as const),
    ...(part.items ? [['[]', part.items] as const] : []),
    ...(membersOf(part) ?? []).map((member, index) => [` (${member.$ref?.name ?? index})`, member] as const),
  ])
  return new Map(steps.reverse())
}

export function compareXml(findings: RouteFindings, part: string, roots: Both<Linked>): void {
  const seen = new Map<Linked, Set<Linked>>()
  const pairs: [string, ...Both<Linked>][] = [[part, ...roots]]
  for (const [place, before, after] of pairs) {
    const known = seen.get(before) ?? new Set()
    if (known.has(after)) continue
    seen.set(before, known.add(after))
    const [was, now] = [before, after].map((schema) => withBases(schema).find(({ xml }) => xml)?.xml ?? 'plain XML')
    if (was !== now) findings.add(place, styleChanged([`${was}`, `${now}`]))
    const theirs = stepsFrom(after)
    for (const [step, child] of stepsFrom(before)) {
      const other = theirs.get(step)
      if (other) pairs.push([place + step, child, other])
    }
  }
}
