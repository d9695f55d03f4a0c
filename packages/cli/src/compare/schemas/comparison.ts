import { groupBy } from '../../polyfills/group-by.ts'
import { isNothing, type Linked, mapChildren, withBases } from '../../read-openapi/linked.ts'
import { hashOf } from '../../read-openapi/schema-hash.ts'
import { and, exactly, itemAt, memberOf, narrow, not, withItem, withMember } from '../../value-sets/algebra.ts'
import { overlapping } from '../../value-sets/overlap.ts'
import {
  ANY,
  type Branch,
  isContainer,
  type KeyRule,
  NEVER,
  type Patch,
  type Term,
  union,
} from '../../value-sets/term.ts'
import { isOpen } from '../../value-sets/views.ts'
import { violationsOf } from '../../value-sets/violations.ts'
import { declaredBranches, differenceOf, wordsFor } from '../changes/describe-values.ts'
import { keywordDifference } from '../changes/keyword-difference.ts'
import {
  emptySchemaChanged,
  extensibleMemberReplaced,
  fallbackMemberReplaced,
  itemDefaultChanged,
  keyConversionChanged,
  memberNowUnknown,
  overlappingMembersChanged,
  unionMemberMistaken,
  unionMemberStripsField,
  unlistedKeysStripped,
} from '../changes/meanings.ts'
import { nowExtensible } from '../changes/values.ts'
import { alternativesOf, hasUnsureXor, hasUntypedMember } from './alternatives.ts'
import { type Breaking, compareField, defaultChange, keepsUnlisted, placeOf, sideOf } from './compare-fields.ts'
import { areEqual, type ComparisonOptions, type Difference, type Edge, inOrder, needsReview } from './difference.ts'
import { holdsConversion } from './effects.ts'
import { extensibilityChange, hasLostMember, maySendUnknown, swapsMembers } from './extensibility.ts'
import { matchingBranches } from './matching-branches.ts'
import { codeOf, effectChange, fillingOf, keyEffectsOf, labelChange, mergeChange } from './meaning.ts'
import { dropsEmptyText, type Reader, readersOf, readsAsOtherKind } from './readers.ts'

/** One member of a container, on both sides. */
interface Member extends Pick<Edge, 'sender' | 'receiver' | 'step' | 'keyIn'> {
  place(value: Term): Patch
}

const MAY_OVERLAP = 'A member has code or takes anything, so a value may fit two, which z.xor refuses'

const keysOf = (...branches: Branch[]) =>
  new Set(branches.flatMap(({ fields, required = [] }) => [...(fields?.keys() ?? []), ...required]))

const ruleForOthers = ({ each }: Branch): KeyRule | undefined =>
  each?.find(({ opens, value }) => opens === 'additional' && value !== NEVER)

const anyOf = (branch: Branch | undefined) => (branch ? union(branch) : NEVER)

/** In text, a list of one is written as its item, so beside a single value it is the item that counts. */
const beside = (branch: Branch, other: Branch): Branch[] =>
  branch.type === 'array' && other.type !== 'array' ? itemAt(branch, 0).branches() : [branch]

function itemsOf(branch: Branch, matching: Branch): Member[] {
  if (branch.type !== 'array') return []
  const length = Math.max(branch.prefix?.length ?? 0, matching.prefix?.length ?? 0)
  return Array.from({ length: Math.min(length + 1, branch.max, matching.max) }, (_, index) => ({
    sender: itemAt(branch, index),
    receiver: itemAt(matching, index),
    step: index < length ? `[${index}]` : '[]',
    place: (value) => withItem(index, value),
    keyIn: () => index,
  }))
}

function unlistedMembersOf(branch: Branch, matching: Branch): Member[] {
  const ours = ruleForOthers(branch)
  if (!ours) return []
  const { schema } = ours.value.origin
  // A receiver that takes anything keeps what the sender has converted as it came.
  const isUnconverted = () => schema && isOpen(matching.declared ?? matching) && holdsConversion(schema)
  const theirs = ruleForOthers(matching) ?? (isUnconverted() ? { name: ANY, value: ANY } : undefined)
  if (!theirs) return []
  const keys = keysOf(branch, matching)
  const name = and(ours.name, theirs.name, not(exactly([...keys])))
  const keyIn = (object: unknown) => Object.keys(object as object).find((key) => !keys.has(key)) ?? ''
  return [
    { sender: ours.value, receiver: theirs.value, step: '.*', place: (value) => ({ some: [{ name, value }] }), keyIn },
  ]
}

const holdsMembers = (schema: Linked) => withBases(schema).some(({ properties, items }) => properties || items)

/** Two schemas with one outline differ only further down. */
const outlineOf = (schema: Linked) => JSON.stringify(mapChildren(schema, () => 0))

/** Compares two terms one level deep. Deeper differences are behind the edges. */
export class SchemaComparison {
  readonly differences: Difference[] = []
  readonly edges: Edge[] = []
  /** The receiver's code that gets the whole value, in words. */
  code: string | undefined
  /** How the receiver's value differs from the sender's own at this level, where no difference says so. */
  alters: string | undefined
  private readonly sender: Term
  private readonly receiver: Term
  private readonly options: ComparisonOptions
  /** For each container of the receiver, those of the sender that it is the counterpart of. */
  private counterparts = new Map<Branch, [Branch, Branch][]>()

  constructor(sender: Term, receiver: Term, options: ComparisonOptions) {
    this.sender = sender
    this.receiver = receiver
    this.options = options
    if (areEqual(sender, receiver)) return

    const matches = matchingBranches(sender, receiver, options.solver)
    this.counterparts = groupBy(matches, ([, matching]) => matching)
    const rejected = sender.branches().flatMap((branch) => this.compareBranch(branch, matches.get(branch)))
    const isUnknown = maySendUnknown(sender, receiver, options)
    if (isUnknown) this.alters ??= 'may be a member that is not known'

    const versions = inOrder(options, sender, receiver)
    const conversion = effectChange(...versions)
    const found = [
      this.compareValues(matches, rejected, isUnknown),
      extensibilityChange(...versions),
      conversion && { ...conversion, alters: 'is converted differently' },
      labelChange(...versions),
      options.exact ? mergeChange(...versions) : undefined,
    ]
    this.differences.push(...found.filter((difference) => difference !== undefined))
    if (options.exact)
      for (const branch of sender.branches()) this.compareReaders(branch, matches.get(branch), !!conversion)
  }

  /** How the values themselves differ at this level, if they do. */
  private compareValues(matches: Map<Branch, Branch>, rejected: Branch[], isUnknown: boolean): Difference | undefined {
    const { sender, receiver, options } = this
    const versions = inOrder(options, sender, receiver)
    const change = differenceOf(...versions, options.isMixed)
    if (rejected.length) return { ...(change ?? keywordDifference(...versions)), rejected: union(...rejected) }
    if (sender.branches().some((branch) => this.isHiddenByOverlap(branch, matches.get(branch), !!change)))
      return overlappingMembersChanged(change ?? keywordDifference(...versions))
    if (options.exact && versions.some(({ origin }) => hasUnsureXor(origin.schema)))
      return { ...overlappingMembersChanged(change ?? keywordDifference(...versions)), effect: MAY_OVERLAP }
    if (this.acceptsNothing()) return emptySchemaChanged(keywordDifference(...versions))
    if (!isUnknown)
      return change && options.exact && swapsMembers(sender, receiver) ? fallbackMemberReplaced(change) : change
    if (options.senderIsOld) return memberNowUnknown(change ?? nowExtensible())
    return change && hasLostMember(sender, receiver) ? extensibleMemberReplaced(change) : change
  }

  private get solver(): ComparisonOptions['solver'] {
    return this.options.solver
  }

  /** Whether the sender's schema, or a member of its union that has changed, contradicts itself. */
  private acceptsNothing(): boolean {
    const { space, senderIsOld } = this.options
    const [sent = [], read = []] = [this.sender, this.receiver].map(({ origin }) =>
      alternativesOf((origin.declared?.origin ?? origin).schema),
    )
    const isEmpty = (part: Linked) => !isNothing(part) && this.solver.solve(space.termOf(part)) === 'empty'
    const isContradiction = (whole?: Linked) =>
      !!whole && !!(whole.allOf || whole.required || whole.$ref) && isEmpty(whole)
    if (isContradiction(sent[0]) && (!senderIsOld || isContradiction(read[0]))) return true
    const changedIn = (own: Linked[], others: Linked[]) => {
      const known = new Set(others.map(hashOf))
      return own.filter((part) => !known.has(hashOf(part)) && holdsMembers(part) && isEmpty(part)).map(outlineOf)
    }
    const outlines = changedIn(sent, read)
    return outlines.length > 0 && changedIn(read, sent).some((outline) => outlines.includes(outline))
  }

  /** Whether a branch has changed that has values only apart from the other members of its `oneOf`. */
  private isHiddenByOverlap(branch: Branch, matching: Branch | undefined, isChanged: boolean): boolean {
    const alone = ({ nots: _, ...member }: Branch) => member
    if (!branch.fields || !branch.nots || this.solver.isPossible(branch) || !this.solver.isPossible(alone(branch)))
      return false
    return isChanged || !matching || this.solver.isPossible(narrow(alone(branch), { nots: [union(alone(matching))] }))
  }

  /** Gives the parts of a sender's branch that are rejected at this level. */
  private compareBranch(branch: Branch, matching: Branch | undefined): Branch[] {
    const outside = narrow(branch, { nots: [this.receiver] })
    const isBroken = this.solver.isPossible(outside)
    if (!matching || !outside) return outside && isBroken ? [outside] : []

    // With one candidate, falling outside it is all it takes, and saying so twice only costs time.
    const base = overlapping(branch, this.receiver).some((other) => other !== matching) ? outside : branch
    const breaking: Breaking = (patch) => {
      const narrowed = isBroken ? narrow(base, patch) : undefined
      return this.solver.isPossible(narrowed) ? narrowed : undefined
    }
    const members = [
      ...itemsOf(branch, matching),
      ...this.fieldsOf(branch, matching, breaking),
      ...unlistedMembersOf(branch, matching),
    ]
    // Where an object's fields do not depend on each other, the question is about the field alone, and is asked once.
    const isPlain = base === branch && !!branch.fields && !branch.nots && !branch.some && branch.max === Infinity
    const mayFail = ({ place, sender, receiver, step }: Member) =>
      isPlain && typeof step !== 'string'
        ? isBroken && this.solver.solve(and(sender, not(receiver))) !== 'empty'
        : !!breaking(place(not(receiver)))
    for (const whole of members.filter(({ sender, receiver }) => !areEqual(sender, receiver))) {
      const { place, ...member } = whole
      const harmless = !mayFail(whole)
      this.edges.push({
        ...member,
        harmless,
        holding: (value) => anyOf(narrow(harmless ? branch : base, place(value))),
      })
    }
    if (!isBroken) return []

    const [ours, theirs] = [ruleForOthers(branch), ruleForOthers(matching)]
    const unlistedKeys = not(exactly([...keysOf(branch, matching)]))
    return [...violationsOf(matching, branch)].flatMap(({ patch, key, inside }) => {
      if (key !== undefined || inside === 'item' || (ours && inside && inside === theirs)) return []
      // Listed keys have been reported one by one.
      return (
        breaking(inside ? { some: [{ name: and(inside.name, unlistedKeys), value: not(inside.value) }] } : patch) ?? []
      )
    })
  }

  private fieldAt(key: string, branch: Branch, matching: Branch): Member {
    return {
      sender: memberOf(branch, key),
      receiver: memberOf(matching, key),
      step: placeOf(key, branch, matching, this.options),
      place: (value) => withMember(key, value),
      keyIn: () => key,
    }
  }

  private fieldsOf(branch: Branch, matching: Branch, breaking: Breaking): Member[] {
    return [...keysOf(branch, matching)].flatMap((key) => {
      const { differences, isShared } = compareField(key, [branch, matching], breaking, this.options)
      for (const difference of differences)
        this.differences.push({ ...difference, field: placeOf(key, branch, matching, this.options) })
      return isShared && !this.isSplitTag(key, matching) ? this.fieldAt(key, branch, matching) : []
    })
  }

  /** Whether the sender has a member for each value that one object of the receiver lists under a key, and for no other. */
  private isSplitTag(key: string, matching: Branch): boolean {
    const members = this.counterparts.get(matching)?.map(([own]) => own) ?? []
    const isPlain = (own: Branch) =>
      memberOf(own, key)
        .branches()
        .every(({ values, effects, tests, labels, implied }) => implied || (values && !effects && !tests && !labels))
    if (members.length < 2 || ![...members, matching].every(isPlain)) return false
    const tagsOf = (own: Branch) => declaredBranches(memberOf(own, key)).flatMap(({ values = [] }) => values)
    const [sent, read] = [new Set(members.flatMap(tagsOf)), new Set(tagsOf(matching))]
    return sent.size === read.size && [...sent].every((tag) => read.has(tag))
  }

  /** Acceptance is not enough: each member that may get a branch's values has to make the same of them. */
  private compareReaders(branch: Branch, matching: Branch | undefined, isConversionKnown: boolean): void {
    const readers = readersOf(branch, this.sender, this.receiver, this.options)
    const isOwnKind = (other: Branch) => other.type === branch.type && other.subtype === branch.subtype
    const hasOwnKind = this.receiver.branches().some((other) => !other.implied && isOwnKind(other))
    // In text, a schema that takes anything gets a number or a boolean as a string.
    const staysText =
      this.options.isText && /number|boolean/.test(branch.type) && hasUntypedMember(this.receiver.origin.schema)
    if ((!readers.length && !hasOwnKind) || staysText) this.alters ??= 'has another type'
    for (const { reader, taken } of readers) {
      this.code ??= codeOf(reader, this.options)
      if (!isOwnKind(reader)) this.alters ??= 'has another type'
      const differs = (own: Branch) => beside(reader, branch).some(({ effects }) => `${own.effects}` !== `${effects}`)
      const isConverted = !isConversionKnown && beside(branch, reader).some(differs)
      // A bigint drops the zeros that digits may start with.
      const isMistaken = !isOwnKind(reader) && (hasOwnKind || (reader.subtype === 'bigint' && branch.type === 'string'))
      if (isConverted || isMistaken)
        this.differences.push(
          unionMemberMistaken({ sent: wordsFor(branch), read: wordsFor(reader), isSameType: !isMistaken }),
        )
      if (reader.type !== branch.type || !isContainer(branch)) continue
      this.compareKeeping(branch, reader)
      if (reader !== matching) this.compareFallbackMember(branch, { reader, taken }, matching)
    }
  }

  /** What a reader does with a container beyond its listed fields. */
  private compareKeeping(branch: Branch, reader: Branch): void {
    if (branch.type === 'array') {
      for (const [index, item] of (reader.prefix ?? []).entries()) {
        const [meant, filled] = [itemAt(branch, index), item].map(fillingOf)
        // In text, an empty list is not written, and is read as one all the same.
        if (index >= (branch.declared ?? branch).min && meant !== filled)
          this.differences.push({
            ...itemDefaultChanged({ index }),
            alters: 'gets another default',
          })
      }
      return
    }
    const [sent, read] = [branch.declared ?? branch, reader.declared ?? reader]
    if (keyEffectsOf(sent) !== keyEffectsOf(read))
      this.differences.push({
        ...keyConversionChanged(),
        alters: 'has other keys',
      })
    if (!isOpen(sent) || isOpen(read)) return
    this.alters ??= 'loses its unlisted keys'
    if (this.options.senderIsOld && !read.each?.some(({ allows }) => allows))
      this.differences.push(unlistedKeysStripped())
  }

  /** Compares a container with a member of the receiver's union that is not its counterpart, but gets its values. */
  private compareFallbackMember(branch: Branch, { reader, taken }: Reader, matching: Branch | undefined): void {
    const members = [...itemsOf(branch, reader), ...unlistedMembersOf(branch, reader)]
    const siblings = declaredBranches(this.sender).filter(({ fields }) => fields)
    const isNew = !siblings.some(({ source }) => source && source === reader.source)
    let gainsRivalsField = false
    for (const key of keysOf(branch, reader)) {
      const [sent, read] = [sideOf(branch, key), sideOf(reader, key)]
      const field = placeOf(key, branch, reader, this.options)
      const fallback = sent.field && defaultChange(sent, read, this.options)
      if (fallback && needsReview(fallback)) this.differences.push({ ...fallback, field })
      else if (!sent.field && read.fallback) {
        this.alters ??= 'has a field filled in'
        // The field that told two members apart is now in the values of both.
        gainsRivalsField ||= siblings.some((sibling) => sideOf(sibling, key).has)
      }
      if (!this.solver.isPossible(narrow(taken, withMember(key, ANY)))) continue
      const isDropped = isNew && this.options.isText && dropsEmptyText(branch, reader, key)
      if (!isDropped && (read.has || keepsUnlisted(reader, key))) members.push(this.fieldAt(key, branch, reader))
      else if (this.options.senderIsOld || (matching && sideOf(matching, key).has))
        this.differences.push({
          ...unionMemberStripsField({ member: wordsFor(reader) }),
          field,
        })
      else this.alters ??= 'has a field stripped'
    }
    const isRetyped = ({ sender, receiver }: Member) => readsAsOtherKind(sender, receiver, this.options.isText)
    if (isNew && (gainsRivalsField || (matching && members.some(isRetyped))))
      this.differences.push(unionMemberMistaken({ sent: wordsFor(branch), read: wordsFor(reader), isSameType: true }))
    const fallbackMember = matching ? 'besideCounterpart' : 'withoutCounterpart'
    for (const { place, ...member } of members)
      if (!areEqual(member.sender, member.receiver))
        this.edges.push({
          ...member,
          fallbackMember,
          harmless: true,
          holding: (value) => anyOf(narrow(branch, place(value))),
        })
  }
}
