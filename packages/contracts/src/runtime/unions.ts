import { isTelling } from '../issue.ts'
import { firstFound } from '../maybe-promise.ts'
import { copyData, isSame } from '../plain-data.ts'
import { type Growth, recogniser, unknownReader } from '../wire/extensible/unknown-members.ts'
import { keep, type Mode, type Place, unwritable } from '../wire/rule.ts'
import { asArriving } from '../wire/rules/arriving.ts'
import { listedReader } from '../wire/text/spelling.ts'
import type { Parsed } from '../zod/node.ts'
import { ifValid, isMatch, refusedKeys } from '../zod/run.ts'
import {
  adopt,
  attempt,
  fail,
  type Message,
  narrowable,
  type Parse,
  type Parsing,
  piped,
  whenWritten,
  wrongType,
} from './parse.ts'
import { wrapping } from './wrappers.ts'

const isNearMiss = ({ issues }: Parsed) => issues.every((issue) => issue.continue && !issue.aborted)

/** Says why no member has matched. */
function refuseAll(value: unknown, tried: Parsed[], parsing: Parsing, message: Message): unknown {
  const telling = message ? undefined : tried.flatMap(({ issues }) => issues).find(isTelling)
  if (!telling) return fail(value, parsing, { code: 'invalid_union' }, message)
  return adopt({ value, issues: [{ ...telling, continue: undefined, unwritable: false }] }, parsing)
}

/** Each round has all the members. A later one is tried only if none of the last has matched. */
export function union(rounds: Parse[][], message?: Message): Parse {
  const whole: Parse = (value, parsing) => {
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
    return closest && !rival ? adopt(closest, parsing) : refuseAll(value, tried, parsing, message)
  }
  return narrowable(whole, (by) => union(rounds.map(by.rivals), message))
}

/** Parses each object once, or each member of a recursive union would parse it again, and double the work at every level. */
export const remembering = (inner: Parse): Parse =>
  wrapping(inner, (parse) => (value, parsing) => {
    if (typeof value !== 'object') return parse(value, parsing)
    parsing.remembered ??= new Map()
    const known = parsing.remembered.get(parse) ?? new Map<unknown, Parsed>()
    parsing.remembered.set(parse, known)
    const parsed = known.get(value) ?? attempt(parse, value, parsing)
    known.set(value, parsed)
    return adopt(
      { value: parsed.value, issues: parsed.issues.slice(0, parsing.limit).map((own) => ({ ...own })) },
      parsing,
    )
  })

/** Parses a value that nobody has asked for, so code that throws on it has merely refused it. */
function tryOut(parse: Parse, value: unknown, parsing: Parsing): Parsed | undefined {
  try {
    return ifValid(attempt(parse, value, parsing))
  } catch {
    return
  }
}

/** Refuses a value whose wire form an earlier member would claim, unless that gives the receiver the same. */
export const unmistakable = (writer: Parse, earlier: Parse[], reader: Parse, place: Place = 'json'): Parse =>
  whenWritten(writer, (written, parsing) => {
    const wire = asArriving(written, { place })
    const claim = firstFound(earlier, (rival) => ifValid(attempt(rival, wire, parsing))) as Parsed | undefined
    const meant = claim && tryOut(reader, wire, parsing)
    if (claim && !(meant && isSame(claim.value, meant.value)))
      unwritable(parsing, 'This value would be read as an earlier member of its union')
    return wire
  })

/** A pipe's input that the wire would change may still travel as its `draft`, if the pipe gives the same result for that. */
export const writingAnyway =
  (writer: Parse, draft: Parse, meaning: Parse, reader: Parse, place: Place): Parse =>
  (value, parsing) => {
    const refused = attempt(writer, value, parsing)
    const meant = refused.issues.some((issue) => issue.unwritable) && tryOut(meaning, copyData(value), parsing)
    const written = meant && tryOut(draft, value, parsing)
    const read = written && tryOut(reader, copyData(asArriving(written.value, { place })), parsing)
    return adopt(read && isSame(read.value, meant.value) ? written : refused, parsing)
  }

type TaggedMember = [tags: unknown[], parse: Parse]

/** `readTag` finds the tag that a wire form stands for, where the two differ. */
export function tagged(
  key: string,
  members: TaggedMember[],
  message?: Message,
  readTag: (wire: unknown) => unknown = keep,
): Parse {
  const byTag = new Map(members.flatMap(([tags, parse]) => tags.map((tag) => [tag, parse])))
  const whole: Parse = (value, parsing) => {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return wrongType(value, parsing, 'object', message)
    const member = byTag.get(readTag(value[key]))
    if (member) return member(value, parsing)
    const issue = { code: 'invalid_union', discriminator: key, options: [...byTag.keys()], path: [key] }
    return fail(value, parsing, issue, message)
  }
  return narrowable(whole, (by) =>
    tagged(
      key,
      members.map(([tags, parse]) => [tags, by.member(parse, key)]),
      message,
      readTag,
    ),
  )
}

export const writtenTag = (tags: unknown[], mode: Mode): ((wire: unknown) => unknown) => listedReader(tags, mode)

const unless = (recognise: (value: unknown) => unknown, inner: Parse): Parse =>
  wrapping(inner, (known) => (value, parsing) => recognise(value) ?? known(value, parsing))

/** An enum or a union on an extensible route. */
export const growing = (growth: Growth, known: Parse, mode: Mode): Parse => unless(recogniser(growth, mode), known)

/** The same where a client only reads, which takes less code. */
export const readingUnknown = (growth: Growth, known: Parse, mode: Mode): Parse =>
  unless(unknownReader(growth, mode), known)

/** What `closed` refuses has to fit just one of the `others`. */
export function closedFirst(closed: Parse, others: Parse[]): Parse {
  const whole: Parse = (value, parsing) => {
    const strict = attempt(closed, value, parsing)
    const tried = strict.issues.length ? others.map((other) => attempt(other, value, parsing)) : []
    const [only, rival] = tried.filter(ifValid)
    return adopt(only && !rival ? only : strict, parsing)
  }
  return narrowable(whole, (by) => closedFirst(by.inside(closed), others.map(by.inside)))
}

/** A sender passes a codec's decoded value. With a `reader`, one of another type may be the encoded value. */
export const encoded =
  (decoded: Parse, encode: Parse, writer: Parse, reader?: Parse): Parse =>
  (value, parsing) => {
    const parsed = attempt(decoded, value, parsing)
    if (parsed.issues.every(refusedKeys)) return piped(encode, writer)(adopt(parsed, parsing), parsing)
    const mayBeEncoded = reader && parsed.issues.some((issue) => !issue.continue && !issue.format && !issue.origin)
    const written = mayBeEncoded && tryOut(writer, value, parsing)
    return written && tryOut(reader, written.value, parsing) ? written.value : adopt(parsed, parsing)
  }
