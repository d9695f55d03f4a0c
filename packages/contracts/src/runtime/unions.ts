import { isTelling } from '../issue.ts'
import { isSame } from '../plain-data.ts'
import { type Growth, recogniser, unknownReader } from '../wire/extensible/unknown-members.ts'
import { type Mode, unwritable } from '../wire/rule.ts'
import type { Parsed } from '../zod/node.ts'
import { isMatch } from '../zod/run.ts'
import { adopt, attempt, fail, type Message, type Parse, piped, wrongType } from './parse.ts'

const isNearMiss = ({ issues }: Parsed) => issues.every((issue) => issue.continue && !issue.aborted)

/** Each round has all the members. A later one is tried only if none of the last has matched. */
export const union =
  (rounds: Parse[][], message?: Message): Parse =>
  (value, parsing) => {
    let tried: Parsed[] = []
    for (const members of rounds) {
      tried = []
      for (const member of members) {
        const parsed = attempt(member, value, parsing)
        if (isMatch(parsed)) return adopt(parsed, parsing)
        tried.push(parsed)
      }
    }
    const [closest, rival] = tried.filter(isNearMiss)
    if (closest && !rival) return adopt(closest, parsing)
    const telling = message ? undefined : tried.flatMap(({ issues }) => issues).find(isTelling)
    if (!telling) return fail(value, parsing, { code: 'invalid_union' }, message)
    return adopt({ value, issues: [{ ...telling, continue: undefined, unwritable: false }] }, parsing)
  }

/** Refuses a value whose wire form an earlier member would claim, unless that gives the receiver the same. */
export const unmistakable = (writer: Parse, earlier: Parse[], reader: Parse): Parse =>
  piped(writer, (written, parsing) => {
    const wire = written === undefined ? written : JSON.parse(JSON.stringify(written))
    const claim = earlier.map((rival) => attempt(rival, wire, parsing)).find(({ issues }) => !issues.length)
    const meant = claim && attempt(reader, wire, parsing)
    if (claim && (meant?.issues.length || !isSame(claim.value, meant?.value)))
      unwritable(parsing, 'This value would be read as an earlier member of its union')
    return written
  })

export function tagged(key: string, members: [tags: unknown[], parse: Parse][], message?: Message): Parse {
  const byTag = new Map(members.flatMap(([tags, parse]) => tags.map((tag) => [tag, parse])))
  return (value, parsing) => {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return wrongType(value, parsing, 'object', message)
    const member = byTag.get(value[key])
    if (member) return member(value, parsing)
    const issue = { code: 'invalid_union', discriminator: key, options: [...byTag.keys()], path: [key] }
    return fail(value, parsing, issue, message)
  }
}

const unless =
  (recognise: (value: unknown) => unknown, known: Parse): Parse =>
  (value, parsing) =>
    recognise(value) ?? known(value, parsing)

/** An enum or a union on an extensible route. */
export const growing = (growth: Growth, known: Parse, mode: Mode): Parse => unless(recogniser(growth, mode), known)

/** The same where a client only reads, which takes less code. */
export const readingUnknown = (growth: Growth, known: Parse, mode: Mode): Parse =>
  unless(unknownReader(growth, mode), known)

/** What `closed` refuses has to fit just one of the `others`. */
export const closedFirst =
  (closed: Parse, others: Parse[]): Parse =>
  (value, parsing) => {
    const strict = attempt(closed, value, parsing)
    const tried = strict.issues.length ? others.map((other) => attempt(other, value, parsing)) : []
    const [only, rival] = tried.filter(({ issues }) => !issues.length)
    return adopt(only && !rival ? only : strict, parsing)
  }

/** A sender passes a codec's decoded value. One of another type may be the encoded value. */
export const encoded =
  (decoded: Parse, encode: Parse, writer: Parse, reader: Parse): Parse =>
  (value, parsing) => {
    const parsed = attempt(decoded, value, parsing)
    if (parsed.issues.every(({ code, path }) => code === 'unrecognized_keys' && !path))
      return piped(encode, writer)(adopt(parsed, parsing), parsing)
    try {
      const mayBeEncoded = parsed.issues.some((issue) => !issue.continue && !issue.format && !issue.origin)
      const written = mayBeEncoded && attempt(writer, value, parsing)
      if (written && !written.issues.length && !attempt(reader, written.value, parsing).issues.length)
        return written.value
    } catch {
      // Code that throws on a value which nobody has asked for has merely refused it.
    }
    return adopt(parsed, parsing)
  }
