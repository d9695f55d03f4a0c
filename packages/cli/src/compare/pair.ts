import type { Json } from '@routelock/sample'
import { admits } from '../value-sets/admits.ts'
import { and, exactly, itemAt, memberOf, narrow, not, withItem, withMember } from '../value-sets/algebra.ts'
import type { Solver } from '../value-sets/solver.ts'
import { type Branch, isContainer, NEVER, type Patch, type Term, union } from '../value-sets/term.ts'
import { isOpen } from '../value-sets/views.ts'
import { violationsOf } from '../value-sets/violations.ts'
import { defaultOf, effectChange } from './meaning.ts'
import { declaredBranches, differenceOf } from './wording.ts'

/** One difference between what a sender may send and what a receiver accepts. */
export interface Cause {
  what: string
  /** The values that the receiver may reject because of it. Without them, it changes no value's fate. */
  rejected?: Term
  /** Set if values that pass may still be misread or ignored. */
  doubt?: 'conversion' | 'default' | 'dropped field' | 'overlap'
  field?: FieldPlace
}

export interface FieldPlace {
  key: string
  owner: string | undefined
  /** Identifies the change to the field, wherever it occurs. */
  identity: string
}

/** Leads from a pair of containers to a pair of their members. */
export interface Edge {
  sender: Term
  receiver: Term
  step: FieldPlace | string
  /** Whether a difference inside cannot make the container fail. */
  harmless: boolean
  /** The containers that hold a value of `member` here. */
  holding(member: Term): Term
  keyIn(container: Json): string | number
}

/** Compares two terms one level deep. Deeper differences are behind the edges. */
export class Pair {
  readonly causes: Cause[] = []
  readonly edges: Edge[] = []
  private readonly solver: Solver
  private readonly senderIsOld: boolean

  constructor(sender: Term, receiver: Term, solver: Solver, senderIsOld: boolean) {
    this.solver = solver
    this.senderIsOld = senderIsOld
    if (sender.origin.hash && sender.origin.hash === receiver.origin.hash) return

    const rejected = sender.branches().flatMap((branch) => this.compareBranch(branch, sender, receiver))
    const what = differenceOf(...this.inOrder(sender, receiver))
    if (rejected.length) this.causes.push({ what: what ?? 'Its rules changed', rejected: union(...rejected) })
    else if (sender.branches().some((branch) => this.isHiddenByOverlap(branch, receiver, !!what)))
      this.causes.push({ what: what ?? 'A member of its oneOf changed', doubt: 'overlap' })
    else if (what) this.causes.push({ what })
    const conversion = effectChange(...this.inOrder(sender, receiver))
    if (conversion) this.causes.push({ what: conversion, doubt: 'conversion' })
  }

  private inOrder<T>(sender: T, receiver: T): [before: T, after: T] {
    return this.senderIsOld ? [sender, receiver] : [receiver, sender]
  }

  private isPossible(...branches: (Branch | undefined)[]): boolean {
    return branches.some((branch) => branch && this.solver.solve(union(branch)) !== 'empty')
  }

  /**
   * Many documents have a `oneOf` whose objects overlap, so that strictly no value is valid. Real
   * senders send them all the same, so a change to one must not pass as safe.
   */
  private isHiddenByOverlap(branch: Branch, receiver: Term, isChanged: boolean): boolean {
    const alone = ({ nots: _, ...member }: Branch) => member
    if (!branch.fields || !branch.nots || this.isPossible(branch) || !this.isPossible(alone(branch))) return false
    const partner = this.partnerOf(alone(branch), false, receiver)
    return isChanged || !partner || this.isPossible(narrow(alone(branch), { nots: [union(alone(partner))] }))
  }

  /** Gives the parts of a sender's branch that are rejected at this level. */
  private compareBranch(branch: Branch, sender: Term, receiver: Term): Branch[] {
    const isAlone = sender.branches().every((other) => other === branch || other.type !== branch.type)
    const outside = narrow(branch, { nots: [receiver] })
    const partner = isContainer(branch) ? this.partnerOf(branch, isAlone, receiver) : undefined
    const isBroken = this.isPossible(outside)
    if (!partner || !outside) return outside && isBroken ? [outside] : []

    // With one candidate, falling outside it is all it takes, and saying so twice only costs time.
    const hasRivals = receiver.branches().some((other) => other !== partner && other.type === branch.type)
    const base = hasRivals ? outside : branch
    const breaking = (patch: Patch) => {
      const narrowed = isBroken ? narrow(base, patch) : undefined
      return narrowed && this.isPossible(narrowed) ? narrowed : undefined
    }
    const link = (
      sender: Term,
      receiver: Term,
      step: Edge['step'],
      place: (member: Term) => Patch,
      keyIn: Edge['keyIn'],
    ) => {
      if (sender.origin.hash && sender.origin.hash === receiver.origin.hash) return
      const harmless = !breaking(place(not(receiver)))
      const holding = (member: Term) => union(...[narrow(harmless ? branch : base, place(member)) ?? []].flat())
      this.edges.push({ sender, receiver, step, harmless, holding, keyIn })
    }

    if (branch.type === 'array') {
      const length = Math.max(branch.prefix?.length ?? 0, partner.prefix?.length ?? 0)
      for (let index = 0; index <= length && index < Math.min(branch.max, partner.max); index++)
        link(
          itemAt(branch, index),
          itemAt(partner, index),
          index < length ? `[${index}]` : '[]',
          (member) => withItem(index, member),
          () => index,
        )
    }
    const keys = new Set(
      [branch, partner].flatMap(({ fields, required = [] }) => [...(fields?.keys() ?? []), ...required]),
    )
    for (const key of keys) {
      const field = this.compareField(key, branch, partner, breaking)
      if (field)
        link(
          memberOf(branch, key),
          memberOf(partner, key),
          field,
          (member) => withMember(key, member),
          () => key,
        )
    }
    const [ours, theirs] = [branch, partner].map(({ each }) =>
      each?.find(({ opens, value }) => opens === 'additional' && value !== NEVER),
    )
    const unlistedKeys = not(exactly([...keys]))
    if (ours && theirs) {
      const name = and(ours.name, theirs.name, unlistedKeys)
      link(
        ours.value,
        theirs.value,
        '.*',
        (value) => ({ some: [{ name, value }] }),
        (object) => Object.keys(object as object).find((key) => !keys.has(key)) ?? '',
      )
    }

    return [...violationsOf(partner)].flatMap(({ patch, key, inside }) => {
      if (key !== undefined || inside === 'item' || (ours && inside && inside === theirs)) return []
      // Listed keys have been reported one by one.
      return (
        breaking(inside ? { some: [{ name: and(inside.name, unlistedKeys), value: not(inside.value) }] } : patch) ?? []
      )
    })
  }

  /** Records how a field came, went or changed its presence. Gives its place if both sides have it. */
  private compareField(
    key: string,
    branch: Branch,
    partner: Branch,
    breaking: (patch: Patch) => Branch | undefined,
  ): FieldPlace | undefined {
    const sides = [branch, partner].map((side) => {
      const field = (side.declared ?? side).fields?.get(key)
      const required = side.required?.includes(key) ?? false
      return {
        field,
        required,
        has: field ? !field.withheld && field.term.branches().length > 0 : required,
        fallback: field && defaultOf(field.term),
      }
    })
    const [sent, read] = sides as [(typeof sides)[number], (typeof sides)[number]]
    const [before, after] = this.inOrder(sent, read)
    const identity = `${key} ${before.field?.term.origin.hash} ${after.field?.term.origin.hash}`
    const newSide = this.inOrder(branch, partner)[1]
    // A field that is gone from a component is that component's change only if the component is still used here.
    const isOwnerKept = [...(newSide.fields?.values() ?? [])].some(({ owner }) => owner === before.field?.owner)
    const field = {
      key,
      owner: after.field ? after.field.owner : isOwnerKept ? before.field?.owner : newSide.name,
      identity,
    }
    const missing = read.required ? breaking({ fields: new Map([[key, { term: NEVER }]]) }) : undefined

    if (sent.has && read.has) {
      const what = after.required ? 'Now required' : 'Now optional'
      if (missing || sent.required !== read.required)
        this.causes.push({ what, field, ...(missing && { rejected: union(missing) }) })
      if (sent.fallback !== read.fallback) {
        // The sender leaves the field out to mean its own default, and the receiver fills in another.
        const isMisread = sent.fallback !== undefined && !sent.required && !read.required
        this.causes.push({
          what: `Its default was ${before.fallback ?? 'absent'}, now ${after.fallback ?? 'absent'}`,
          field,
          ...(isMisread && { doubt: 'default' }),
        })
      }
      return field
    }
    const rejected = [missing, breaking(withMember(key, not(memberOf(partner, key))))].filter(
      (part) => part !== undefined,
    )
    if (!sent.has && !read.has && !rejected.length) return
    const newRules = (newSide.declared ?? newSide).each ?? []
    const isPatterned = newRules.some(
      ({ opens, name }) => opens === 'pattern' && name.branches().some((names) => admits(names, key)),
    )
    const isCovered = (isOpen(newSide.declared ?? newSide) || isPatterned) && memberOf(newSide, key) !== NEVER
    const isLost = before.has && !!before.field && !isCovered
    const what = after.has
      ? `Added as ${after.required ? 'a required' : 'an optional'} field`
      : after.field?.withheld
        ? `Now ${this.senderIsOld ? 'read' : 'write'}-only`
        : isLost
          ? 'Removed'
          : 'No longer listed'
    this.causes.push({
      what,
      field,
      ...(rejected.length && { rejected: union(...rejected) }),
      ...(isLost && { doubt: 'dropped field' }),
    })
  }

  /** The receiver's branch that is most likely the same thing in the other version. */
  private partnerOf(branch: Branch, isAlone: boolean, receiver: Term): Branch | undefined {
    const candidates = receiver
      .branches()
      .filter((other) => other.type === branch.type && !other.implied && other.noun === branch.noun)
    if (candidates.length === 1 && isAlone) return candidates[0]
    const keysOf = (side: Branch) => [...(side.fields?.keys() ?? [])]
    const likeness = (other: Branch) => {
      const shared = keysOf(other).filter((key) => branch.fields?.has(key)).length
      const covers = !this.isPossible(narrow(branch, { nots: [union(other)] }))
      return (
        (covers ? 1 : 0) +
        (branch.name && branch.name === other.name ? 4 : 0) +
        (2 * (shared + 1)) / (keysOf(other).length + keysOf(branch).length - shared + 1)
      )
    }
    const plausible = candidates.filter(
      (other) => (branch.name && branch.name === other.name) || !differInTag(branch, other),
    )
    return plausible.length > 1
      ? plausible.map((other) => ({ other, score: likeness(other) })).sort((a, b) => b.score - a.score)[0]?.other
      : plausible[0]
  }
}

/** Whether both require a key whose few possible values are all different. */
function differInTag(a: Branch, b: Branch): boolean {
  const valuesAt = (side: Branch, key: string) => {
    const branches = memberOf(side, key).branches()
    return branches.length && branches.every(({ values }) => values)
      ? branches.flatMap(({ values = [] }) => values)
      : undefined
  }
  return (a.required ?? []).some((key) => {
    const [ours, theirs] = [valuesAt(a, key), valuesAt(b, key)]
    return ours && theirs && !ours.some((value) => theirs.includes(value))
  })
}

/** The name of the component that a term is, apart from null. */
export function nameOf(term: Term): string | undefined {
  const names = new Set(
    declaredBranches(term)
      .filter(({ type }) => type !== 'null')
      .map(({ name }) => name),
  )
  return term.origin.schema?.name ?? (names.size === 1 ? [...names][0] : undefined)
}
