// A snapshot in which git has left the markers of a merge conflict.
import type { Acceptance } from './acceptance.ts'

/** The file as each side of the merge has it. */
export function sidesOf(text: string): [ours: string, theirs: string] {
  const sides = { '<': [] as string[], '=': [] as string[] }
  let section = '>'
  for (const line of text.split(/\r\n?|\n/)) {
    const marker = /^([<|=>])\1{6,}( |$)/.exec(line)?.[1]
    section = marker ?? section
    for (const [side, lines] of Object.entries(sides))
      if (!marker && (section === side || section === '>')) lines.push(line)
  }
  return [sides['<'].join('\n'), sides['='].join('\n')]
}

const TEXT = String.raw`"(?:[^"\\]|\\.)*"`
const FIELD = String.raw`\s*"(?:id|location|change|reason|pending|route)"\s*:\s*(?:${TEXT}|true)\s*`

/** A merge can leave a side that is not valid JSON, or has a key twice, so these are picked out of the text. */
export function acceptancesIn(side: string): Acceptance[] {
  const entries = Array.from(side.matchAll(new RegExp(`\\{${FIELD}(?:,${FIELD}){3,5}\\}`, 'g')), ([entry]) =>
    JSON.parse(entry),
  )
  return entries.filter(({ id, reason }) => typeof id === 'string' && typeof reason === 'string')
}

/** Each entry of either side, and once if both have it. */
export function mergeAcceptances(ours: Acceptance[], theirs: Acceptance[]): Acceptance[] {
  const unshared = [...theirs]
  for (const { id, reason } of ours) {
    const index = unshared.findIndex((other) => other.id === id && other.reason === reason)
    if (index >= 0) unshared.splice(index, 1)
  }
  return [...ours, ...unshared]
}
