// How one field of an object came, went, or changed its presence or its default.
import { admits } from '../../value-sets/admits.ts'
import { memberOf, not, withMember } from '../../value-sets/algebra.ts'
import { type Branch, type Field, NEVER, type Patch, union } from '../../value-sets/term.ts'
import { isOpen } from '../../value-sets/views.ts'
import type { Judgement, WasNow } from '../changes/change-kind.ts'
import { defaultChanged, fieldRemoved } from '../changes/meanings.ts'
import {
  fieldAdded,
  fieldNowOptional,
  fieldNowRequired,
  fieldUnlisted,
  unusedDefaultChanged,
} from '../changes/values.ts'
import { type ComparisonOptions, type Difference, type FieldPlace, inOrder } from './difference.ts'
import { defaultOf } from './meaning.ts'

/** The sender's values that fit a patch and that the receiver rejects, if there may be any. */
export type Breaking = (patch: Patch) => Branch | undefined

interface FieldSide {
  field: Field | undefined
  required: boolean
  has: boolean
  fallback: string | undefined
}

export function sideOf(branch: Branch, key: string): FieldSide {
  const declared = branch.declared ?? branch
  const field = declared.fields?.get(key)
  const required = declared.required?.includes(key) ?? false
  const has = field ? !field.withheld && field.term.branches().length > 0 : required
  // A form's reader takes a checkbox that is absent for `false`.
  const unchecked = required && !branch.required?.includes(key) ? 'false' : undefined
  return { field, required, has, fallback: unchecked ?? (field && defaultOf(field.term.origin.schema)) }
}

/** Whether an object keeps a key that it does not list. */
export function keepsUnlisted(branch: Branch, key: string): boolean {
  const declared = branch.declared ?? branch
  const isPatterned = declared.each?.some(
    ({ opens, name }) => opens === 'pattern' && name.branches().some((names) => admits(names, key)),
  )
  return (isOpen(declared) || !!isPatterned) && memberOf(branch, key) !== NEVER
}

export function placeOf(key: string, branch: Branch, matching: Branch, options: ComparisonOptions): FieldPlace {
  const [before, after] = inOrder(options, branch, matching).map((side) => sideOf(side, key).field)
  const newSide = inOrder(options, branch, matching)[1]
  // A field that is gone from a component is that component's change only if the component is still used here.
  const isOwnerKept = () => [...(newSide.fields?.values() ?? [])].some(({ owner }) => owner === before?.owner)
  const owner = after ? after.owner : isOwnerKept() ? before?.owner : newSide.name
  return { key, owner, identity: `${key} ${before?.term.origin.hash} ${after?.term.origin.hash}` }
}

/** The sender leaves a field out to mean one thing, and the receiver fills in another. */
export function defaultChange(sent: FieldSide, read: FieldSide, options: ComparisonOptions): Difference | undefined {
  if (sent.fallback === read.fallback || (sent.required && read.required)) return
  const [before, after] = inOrder(options, sent, read)
  const defaults: WasNow = [before.fallback ?? 'absent', after.fallback ?? 'absent']
  // In another tool's document, a default that is new may only write down what the server has always done.
  const isMeant = options.exact || sent.fallback !== undefined
  const isMisread = isMeant && !sent.required && (!read.required || read.fallback === 'false')
  return isMisread ? { ...defaultChanged(defaults), alters: 'gets another default' } : unusedDefaultChanged(defaults)
}

function changesOfKept(
  sent: FieldSide,
  read: FieldSide,
  missing: Branch | undefined,
  options: ComparisonOptions,
): Difference[] {
  const isRequired = inOrder(options, sent, read)[1].required
  const change = { ...(isRequired ? fieldNowRequired() : fieldNowOptional()), isRequired }
  const presence =
    missing || sent.required !== read.required ? [{ ...change, ...(missing && { rejected: union(missing) }) }] : []
  const [was, now] = inOrder(options, sent.fallback ?? 'absent', read.fallback ?? 'absent')
  const unused = !options.isMixed && sent.required && read.required && was !== now && !/false/.test(was + now)
  return [...presence, defaultChange(sent, read, options) ?? (unused ? unusedDefaultChanged([was, now]) : [])].flat()
}

function oneSidedChange(
  after: FieldSide,
  isLost: boolean,
  isForbidden: boolean,
  { senderIsOld }: ComparisonOptions,
): Judgement {
  const [receiver, unsent] = senderIsOld ? (['server', 'read'] as const) : (['client', 'write'] as const)
  const forbiddenBy = isForbidden ? receiver : undefined
  if (after.has) return fieldAdded({ isRequired: after.required, forbiddenBy })
  return (isLost ? fieldRemoved : fieldUnlisted)({ only: after.field?.withheld ? unsent : undefined, forbiddenBy })
}

/** It may still hold no value, because its schema contradicts itself. */
const isDeclared = ({ field }: FieldSide) => !!field && !field.withheld

/** The changes to a field, and whether both sides have it, so that its values are to be compared too. */
export function compareField(
  key: string,
  [branch, matching]: [Branch, Branch],
  breaking: Breaking,
  options: ComparisonOptions,
): { differences: Difference[]; isShared: boolean } {
  const [sent, read] = [sideOf(branch, key), sideOf(matching, key)]
  const mayMiss = matching.required?.includes(key) && !branch.required?.includes(key)
  const missing = mayMiss ? breaking({ fields: new Map([[key, { term: NEVER }]]) }) : undefined
  if (sent.has && read.has) return { differences: changesOfKept(sent, read, missing, options), isShared: true }

  const wrong = breaking(withMember(key, not(memberOf(matching, key))))
  const rejected = [missing, wrong].filter((part) => part !== undefined)
  const isFilled = read.fallback !== undefined && !sent.has
  if (!sent.has && !read.has && !rejected.length && sent.fallback === read.fallback)
    return { differences: [], isShared: isDeclared(sent) && isDeclared(read) }
  const [before, after] = inOrder(options, sent, read)
  // A handler gets the default of a field even if no client can send it.
  const wasGot = before.has || (options.exact && options.senderIsOld && before.fallback !== undefined)
  const isLost = wasGot && !!before.field && !keepsUnlisted(inOrder(options, branch, matching)[1], key)
  const isStripped = sent.has && !keepsUnlisted(matching, key)
  const isForbidden = !!wrong && !read.field && memberOf(matching, key) === NEVER
  // A field may hold nothing on one side, or be unlisted there, and still be meant to have its default.
  const isKnown = read.field || (options.exact && keepsUnlisted(matching, key))
  // A server may leave out a key that it keeps unlisted, and an older client then fills in its own default.
  const mayBeLeftOut = sent.field || (options.exact && !options.senderIsOld && keepsUnlisted(branch, key))
  const fallback = mayBeLeftOut && isKnown ? defaultChange(sent, read, options) : undefined
  const difference: Difference = {
    ...oneSidedChange(after, isLost, isForbidden, options),
    ...(isForbidden && { ifAllowed: oneSidedChange(after, isLost, false, options) }),
    isStripped,
    isRequired: after.has ? after.required : undefined,
    filledWith: isFilled ? read.fallback : undefined,
    ...(rejected.length && { rejected: union(...rejected) }),
    ...((isStripped || isFilled) && { alters: isStripped ? 'is stripped' : 'is filled in' }),
  }
  // Where one side lists the key and the other keeps it unlisted, the two may convert it differently.
  const isShared = options.exact && (sent.has ? keepsUnlisted(matching, key) : read.has && keepsUnlisted(branch, key))
  return { differences: fallback ? [difference, fallback] : [difference], isShared }
}
