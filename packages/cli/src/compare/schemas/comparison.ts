import { and, exactly, itemAt, memberOf, narrow, not, withItem, withMember } from '../../value-sets/algebra.ts'
import { overlapping } from '../../value-sets/overlap.ts'
import { ANY, type Branch, isContainer, NEVER, type Patch, type Rule, type Term, union } from '../../value-sets/term.ts'
import { isOpen } from '../../value-sets/views.ts'
import { violationsOf } from '../../value-sets/violations.ts'
import { differenceOf, wordsFor } from '../kinds/describe-values.ts'
import { keywordDifference } from '../kinds/keyword-difference.ts'
import { type Breaking, compareField, defaultChange, keepsUnlisted, placeOf, sideOf } from './compare-fields.ts'
import { areEqual, type Cause, type Edge, inOrder, type Setting } from './difference.ts'
import { adviceFor, extensibilityChange, maySendUnknown, NOW_EXTENSIBLE } from './extensibility.ts'
import { partnersOf } from './matching-branches.ts'
import { codeOf, defaultOf, effectChange, keyEffectsOf, labelChange } from './meaning.ts'
import { type Reader, readersOf } from './readers.ts'

/** The way from a container to one of its members. */
interface Way extends Pick<Edge, 'sender' | 'receiver' | 'step' | 'keyIn'> {
  place(member: Term): Patch
}

const keysOf = (...branches: Branch[]) =>
  new Set(branches.flatMap(({ fields, required = [] }) => [...(fields?.keys() ?? []), ...required]))

const ruleForOthers = ({ each }: Branch): Rule | undefined =>
  each?.find(({ opens, value }) => opens === 'additional' && value !== NEVER)

const anyOf = (branch: Branch | undefined) => (branch ? union(branch) : NEVER)

function waysToItems(branch: Branch, partner: Branch): Way[] {
  if (branch.type !== 'array') return []
  const length = Math.max(branch.prefix?.length ?? 0, partner.prefix?.length ?? 0)
  return Array.from({ length: Math.min(length + 1, branch.max, partner.max) }, (_, index) => ({
    sender: itemAt(branch, index),
    receiver: itemAt(partner, index),
    step: index < length ? `[${index}]` : '[]',
    place: (member) => withItem(index, member),
    keyIn: () => index,
  }))
}

function waysToOthers(branch: Branch, partner: Branch): Way[] {
  const [ours, theirs] = [ruleForOthers(branch), ruleForOthers(partner)]
  if (!ours || !theirs) return []
  const keys = keysOf(branch, partner)
  const name = and(ours.name, theirs.name, not(exactly([...keys])))
  const keyIn = (object: unknown) => Object.keys(object as object).find((key) => !keys.has(key)) ?? ''
  return [
    { sender: ours.value, receiver: theirs.value, step: '.*', place: (value) => ({ some: [{ name, value }] }), keyIn },
  ]
}

/** Compares two terms one level deep. Deeper differences are behind the edges. */
export class Pair {
  readonly causes: Cause[] = []
  readonly edges: Edge[] = []
  /** The receiver's code that gets the whole value, in words. */
  code: string | undefined
  /** How the receiver's value differs from the sender's own at this level, where no cause says so. */
  alters: string | undefined
  private readonly sender: Term
  private readonly receiver: Term
  private readonly setting: Setting

  constructor(sender: Term, receiver: Term, setting: Setting) {
    this.sender = sender
    this.receiver = receiver
    this.setting = setting
    if (areEqual(sender, receiver)) return

    const versions = inOrder(setting, sender, receiver)
    const partners = partnersOf(sender, receiver, setting.solver)
    const rejected = sender.branches().flatMap((branch) => this.compareBranch(branch, partners.get(branch)))
    const what = differenceOf(...versions, setting.isMixed)
    const isUnknown = maySendUnknown(sender, receiver, setting)
    const somehow = () => what ?? keywordDifference(...versions)
    if (rejected.length)
      this.causes.push({
        what: somehow(),
        rejected: union(...rejected),
        advice: adviceFor(rejected, receiver, setting),
      })
    else if (sender.branches().some((branch) => this.isHiddenByOverlap(branch, partners.get(branch), !!what)))
      this.causes.push({ what: somehow(), doubt: 'overlap' })
    else if (this.acceptsNothing()) this.causes.push({ what: keywordDifference(...versions), doubt: 'nothing' })
    else if (setting.senderIsOld && isUnknown) this.causes.push({ what: what ?? NOW_EXTENSIBLE, doubt: 'unknown' })
    else if (what) this.causes.push({ what })
    if (isUnknown) this.alters ??= 'may be a member that is not known'

    const opening = extensibilityChange(...versions)
    if (opening) this.causes.push({ what: opening })

    const conversion = effectChange(...versions)
    if (conversion) this.causes.push({ what: conversion, doubt: 'conversion', alters: 'is converted differently' })
    const renaming = labelChange(...versions)
    if (renaming) this.causes.push({ what: renaming, doubt: 'renamed' })
    if (setting.exact)
      for (const branch of sender.branches()) this.compareReaders(branch, partners.get(branch), !!conversion)
  }

  private get solver(): Setting['solver'] {
    return this.setting.solver
  }

  /** Every change would be safe for a schema that contradicts itself, though its author meant it to have values. */
  private acceptsNothing(): boolean {
    const isContradiction = (term: Term) => {
      const declared = term.origin.declared ?? term
      const { allOf, required, $ref } = declared.origin.schema ?? {}
      return !!(allOf || required || $ref) && this.solver.solve(declared) === 'empty'
    }
    return isContradiction(this.sender) && (!this.setting.senderIsOld || isContradiction(this.receiver))
  }

  /**
   * Many documents have a `oneOf` whose objects overlap, so that strictly no value is valid. Real
   * senders send them all the same, so a change to one must not pass as safe.
   */
  private isHiddenByOverlap(branch: Branch, partner: Branch | undefined, isChanged: boolean): boolean {
    const alone = ({ nots: _, ...member }: Branch) => member
    if (!branch.fields || !branch.nots || this.solver.isPossible(branch) || !this.solver.isPossible(alone(branch)))
      return false
    return isChanged || !partner || this.solver.isPossible(narrow(alone(branch), { nots: [union(alone(partner))] }))
  }

  /** Gives the parts of a sender's branch that are rejected at this level. */
  private compareBranch(branch: Branch, partner: Branch | undefined): Branch[] {
    const outside = narrow(branch, { nots: [this.receiver] })
    const isBroken = this.solver.isPossible(outside)
    if (!partner || !outside) return outside && isBroken ? [outside] : []

    // With one candidate, falling outside it is all it takes, and saying so twice only costs time.
    const base = overlapping(branch, this.receiver).some((other) => other !== partner) ? outside : branch
    const breaking: Breaking = (patch) => {
      const narrowed = isBroken ? narrow(base, patch) : undefined
      return this.solver.isPossible(narrowed) ? narrowed : undefined
    }
    const ways = [
      ...waysToItems(branch, partner),
      ...this.waysToFields(branch, partner, breaking),
      ...waysToOthers(branch, partner),
    ]
    for (const { place, ...way } of ways) {
      if (areEqual(way.sender, way.receiver)) continue
      const harmless = !breaking(place(not(way.receiver)))
      this.edges.push({ ...way, harmless, holding: (member) => anyOf(narrow(harmless ? branch : base, place(member))) })
    }
    if (!isBroken) return []

    const [ours, theirs] = [ruleForOthers(branch), ruleForOthers(partner)]
    const unlistedKeys = not(exactly([...keysOf(branch, partner)]))
    return [...violationsOf(partner, branch)].flatMap(({ patch, key, inside }) => {
      if (key !== undefined || inside === 'item' || (ours && inside && inside === theirs)) return []
      // Listed keys have been reported one by one.
      return (
        breaking(inside ? { some: [{ name: and(inside.name, unlistedKeys), value: not(inside.value) }] } : patch) ?? []
      )
    })
  }

  private wayTo(key: string, branch: Branch, partner: Branch): Way {
    return {
      sender: memberOf(branch, key),
      receiver: memberOf(partner, key),
      step: placeOf(key, branch, partner, this.setting),
      place: (member) => withMember(key, member),
      keyIn: () => key,
    }
  }

  private waysToFields(branch: Branch, partner: Branch, breaking: Breaking): Way[] {
    return [...keysOf(branch, partner)].flatMap((key) => {
      const { causes, isShared } = compareField(key, [branch, partner], breaking, this.setting)
      for (const cause of causes) this.causes.push({ ...cause, field: placeOf(key, branch, partner, this.setting) })
      return isShared ? this.wayTo(key, branch, partner) : []
    })
  }

  /** Acceptance is not enough: each member that may get a branch's values has to make the same of them. */
  private compareReaders(branch: Branch, partner: Branch | undefined, isConversionKnown: boolean): void {
    const readers = readersOf(branch, this.sender, this.receiver, this.setting)
    const isOwnKind = (other: Branch) => other.type === branch.type && other.noun === branch.noun
    const hasOwnKind = this.receiver.branches().some((other) => !other.implied && isOwnKind(other))
    if (!readers.length && !hasOwnKind) this.alters ??= 'has another type'
    for (const { reader, taken } of readers) {
      this.code ??= codeOf(reader, this.setting)
      if (!isOwnKind(reader)) this.alters ??= 'has another type'
      // In text, a list reads a single value as its item.
      const isItem = reader.type === 'array' && branch.type !== 'array'
      const converters = isItem ? itemAt(reader, 0).branches() : [reader]
      const isConverted = !isConversionKnown && converters.some(({ effects }) => `${branch.effects}` !== `${effects}`)
      // A bigint drops the zeros that digits may start with.
      const isMistaken = !isOwnKind(reader) && (hasOwnKind || (reader.noun === 'a bigint' && branch.type === 'string'))
      if (isConverted || isMistaken) {
        const what = `What is sent as ${wordsFor(branch)} may now be read as ${wordsFor(reader)}`
        this.causes.push({ what: isMistaken ? what : `${what}, and converted differently`, doubt: 'other member' })
      }
      if (reader.type !== branch.type || !isContainer(branch)) continue
      this.compareKeeping(branch, reader)
      if (reader !== partner) this.compareDetour(branch, { reader, taken }, partner)
    }
  }

  /** What a reader does with a container beyond its listed fields. */
  private compareKeeping(branch: Branch, reader: Branch): void {
    if (branch.type === 'array') {
      for (const [index, item] of (reader.prefix ?? []).entries()) {
        const [meant, filled] = [itemAt(branch, index), item].map(({ origin }) => defaultOf(origin.schema))
        if (index >= branch.min && meant !== filled)
          this.causes.push({
            what: `The default of its item ${index} has changed`,
            doubt: 'default',
            alters: 'gets another default',
          })
      }
      return
    }
    const [sent, read] = [branch.declared ?? branch, reader.declared ?? reader]
    if (keyEffectsOf(sent) !== keyEffectsOf(read))
      this.causes.push({ what: 'Its keys are converted differently', doubt: 'conversion', alters: 'has other keys' })
    if (!isOpen(sent) || isOpen(read)) return
    this.alters ??= 'loses its unlisted keys'
    if (this.setting.senderIsOld && !read.each?.some(({ allows }) => allows))
      this.causes.push({ what: 'Keys that it does not list were kept, and are now stripped', doubt: 'dropped field' })
  }

  /** Compares a container with a member of the receiver's union that is not its counterpart, but gets its values. */
  private compareDetour(branch: Branch, { reader, taken }: Reader, partner: Branch | undefined): void {
    const ways = [...waysToItems(branch, reader), ...waysToOthers(branch, reader)]
    for (const key of keysOf(branch, reader)) {
      const [sent, read] = [sideOf(branch, key), sideOf(reader, key)]
      const field = placeOf(key, branch, reader, this.setting)
      const fallback = sent.field && defaultChange(sent, read, this.setting)
      if (fallback?.doubt) this.causes.push({ ...fallback, field })
      else if (!sent.field && read.fallback) this.alters ??= 'has a field filled in'
      if (!this.solver.isPossible(narrow(taken, withMember(key, ANY)))) continue
      if (read.has || keepsUnlisted(reader, key)) ways.push(this.wayTo(key, branch, reader))
      else if (this.setting.senderIsOld || (partner && sideOf(partner, key).has))
        this.causes.push({
          what: `Another member of its union, ${wordsFor(reader)}, now takes the value and strips this field`,
          doubt: 'other member',
          field,
        })
      else this.alters ??= 'has a field stripped'
    }
    const detour = partner ? 'beside its counterpart' : 'for want of a counterpart'
    for (const { place, ...way } of ways)
      if (!areEqual(way.sender, way.receiver))
        this.edges.push({ ...way, detour, harmless: true, holding: (member) => anyOf(narrow(branch, place(member))) })
  }
}
