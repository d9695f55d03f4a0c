import type { TransformFailure } from 'esbuild'
import { InputError, messageOf } from '../io/input-error.ts'
import { esbuild } from '../io/on-demand.ts'
import { fitsInMemory, MOST_DEPTH, tooDeep, tooLarge } from './limits.ts'
import { SNAPSHOT_INFO } from './snapshot-version.ts'

const BYTES_EACH = 40

/** Of a key that stands twice, the last value counts. */
export function parseAsNodeDoes(text: string, label: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    let place = ''
    let cause = messageOf(error)
    try {
      // The engine does not always say where the mistake is.
      esbuild().transformSync(text, { loader: 'json', logLevel: 'silent' })
    } catch (failure) {
      const [first] = (failure as TransformFailure).errors ?? []
      if (first?.location) [place, cause] = [`:${first.location.line}:${first.location.column + 1}`, first.text]
    }
    throw new InputError(`${label}${place}: not valid JSON: ${cause}`)
  }
}

/** It checks the depth on the way, and gives a count below 0 if that is too great. */
function countKeys(value: object, depth = 0): number {
  if (depth >= MOST_DEPTH) return -Infinity
  const members = Object.values(value)
  let count = Array.isArray(value) ? 0 : members.length
  for (let index = 0; index < members.length; index++) {
    const member: unknown = members[index]
    if (typeof member === 'object' && member) count += countKeys(member, depth + 1)
  }
  return count
}

/** The first keys on the way to the part that is too deep. */
function deepPath(value: object, depth = 0): string[] {
  const [key, member] =
    Object.entries(value).find(([, own]) => own && typeof own === 'object' && countKeys(own, depth + 1) < 0) ?? []
  return key === undefined || depth > 5 ? [] : [key, ...deepPath(member, depth + 1)]
}

/** Where the string that starts at an index ends. */
function endOfString(text: string, start: number): number {
  let at = start + 1
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at + 1
}

function expectUniqueKeys(text: string, label: string): void {
  const open: Set<string>[] = []
  const marks = /["{}]/g
  const colon = /\s*:/y
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '{') open.push(new Set())
    else if (mark[0] === '}') open.pop()
    else {
      marks.lastIndex = colon.lastIndex = endOfString(text, mark.index)
      if (!colon.test(text)) continue
      const key: string = JSON.parse(text.slice(mark.index, marks.lastIndex))
      const keys = open.at(-1) as Set<string>
      if (keys.has(key)) {
        const lines = text.slice(0, mark.index).split(/\r\n?|\n/)
        throw keyTwice(`${label}:${lines.length}:${(lines.at(-1) as string).length + 1}`, key)
      }
      keys.add(key)
    }
  }
}

export const keyTwice = (place: string, key: string): InputError =>
  new InputError(`${place}: the key ${JSON.stringify(key)} stands twice in one object. Join the two, or remove one.`)

export function parseJson(text: string, label: string): unknown {
  if (!fitsInMemory(text, BYTES_EACH)) throw tooLarge(label)
  const value = parseAsNodeDoes(text, label)
  const count = countKeys(Object(value))
  if (count < 0) throw tooDeep(label, deepPath(Object(value)))
  // A merge can leave a key twice in a snapshot, which is then stale, and is written anew.
  const isSnapshot = Object(value).info?.version === SNAPSHOT_INFO.version && 'x-routelock' in Object(value)
  // Each key ends like this, and little else does. If the counts agree, no key has been lost.
  const ends = text.match(/"(?<![^\\]\\")\s*:/g)?.length ?? 0
  if (ends !== count && !isSnapshot) expectUniqueKeys(text, label)
  return value
}
