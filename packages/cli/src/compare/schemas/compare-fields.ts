// How one field of an object came, went, or changed its presence or its default.
import { admits } from '../../value-sets/admits.ts'
import { memberOf, not, withMember } from '../../value-sets/algebra.ts'
import { type Branch, type Field, NEVER, type Patch, union } from '../../value-sets/term.ts'
import { isOpen } from '../../value-sets/views.ts'
import { type Cause, type FieldPlace, inOrder, type Setting } from './difference.ts'
import { defaultOf } from './meaning.ts'

/** The sender's values that fit a patch and that the receiver rejects, if there may be any. */
export type Breaking = (patch: Patch) => Branch | undefined

interface Side {
  field: Field | undefined
  required: boolean
  has: boolean
  fallback: string | undefined
}

export function sideOf(branch: Branch, key: string): Side {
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

export function placeOf(key: string, branch: Branch, partner: Branch, setting: Setting): FieldPlace {
  const [before, after] = inOrder(setting, branch, partner).map((side) => sideOf(side, key).field)
  const newSide = inOrder(setting, branch, partner)[1]
  // A field that is gone from a component is that component's change only if the component is still used here.
  const isOwnerKept = () => [...(newSide.fields?.values() ?? [])].some(({ owner }) => owner === before?.owner)
  const owner = after ? after.owner : isOwnerKept() ? before?.owner : newSide.name
  return { key, owner, identity: `${key} ${before?.term.origin.hash} ${after?.term.origin.hash}` }
}

/** The sender leaves a field out to mean one thing, and the receiver fills in another. */
export function defaultChange(sent: Side, read: Side, setting: Setting): Cause | undefined {
  if (sent.fallback === read.fallback || (sent.required && read.required)) return
  const [before, after] = inOrder(setting, sent, read)
  const what = `Its default was ${before.fallback ?? 'absent'}, now ${after.fallback ?? 'absent'}`
  // In another tool's document, a default that is new may only write down what the server has always done.
  const isMeant = setting.exact || sent.fallback !== undefined
  const isMisread = isMeant && !sent.required && (!read.required || read.fallback === 'false')
  return isMisread ? { what, doubt: 'default', alters: 'gets another default' } : { what }
}

function changesOfKept(sent: Side, read: Side, missing: Branch | undefined, setting: Setting): Cause[] {
  const what = inOrder(setting, sent, read)[1].required ? 'Now required' : 'Now optional'
  const presence =
    missing || sent.required !== read.required ? [{ what, ...(missing && { rejected: union(missing) }) }] : []
  const [was, now] = inOrder(setting, sent.fallback ?? 'absent', read.fallback ?? 'absent')
  const unused = !setting.isMixed && sent.required && read.required && was !== now && !/false/.test(was + now)
  return [
    ...presence,
    defaultChange(sent, read, setting) ?? (unused ? { what: `Its default was ${was}, now ${now}` } : []),
  ].flat()
}

function wordsForOneSided(after: Side, isLost: boolean, { senderIsOld }: Setting): string {
  if (after.has) return `Added as ${after.required ? 'a required' : 'an optional'} field`
  if (after.field?.withheld) return `Now ${senderIsOld ? 'read' : 'write'}-only`
  return isLost ? 'Removed' : 'No longer listed'
}

/** The changes to a field, and whether both sides have it, so that its values are to be compared too. */
export function compareField(
  key: string,
  [branch, partner]: [Branch, Branch],
  breaking: Breaking,
  setting: Setting,
): { causes: Cause[]; isShared: boolean } {
  const [sent, read] = [sideOf(branch, key), sideOf(partner, key)]
  const mayMiss = partner.required?.includes(key) && !branch.required?.includes(key)
  const missing = mayMiss ? breaking({ fields: new Map([[key, { term: NEVER }]]) }) : undefined
  if (sent.has && read.has) return { causes: changesOfKept(sent, read, missing, setting), isShared: true }

  const wrong = breaking(withMember(key, not(memberOf(partner, key))))
  const rejected = [missing, wrong].filter((part) => part !== undefined)
  const isFilled = read.fallback !== undefined && !sent.has
  if (!sent.has && !read.has && !rejected.length && sent.fallback === read.fallback)
    return { causes: [], isShared: false }
  const [before, after] = inOrder(setting, sent, read)
  const isLost = before.has && !!before.field && !keepsUnlisted(inOrder(setting, branch, partner)[1], key)
  const isStripped = sent.has && !keepsUnlisted(partner, key)
  const isForbidden = wrong && !read.field && memberOf(partner, key) === NEVER
  const who = setting.senderIsOld ? 'the server allows' : 'deployed clients allow'
  const what =
    wordsForOneSided(after, isLost, setting) +
    (isForbidden ? `, and ${who} no other keys (additionalProperties: false)` : '')
  // A field may hold nothing on one side, or be unlisted there, and still be meant to have its default.
  const isKnown = read.field || (setting.exact && keepsUnlisted(partner, key))
  const fallback = sent.field && isKnown ? defaultChange(sent, read, setting) : undefined
  const cause: Cause = {
    what,
    isStripped,
    ...(rejected.length && { rejected: union(...rejected) }),
    ...(isLost && { doubt: 'dropped field' }),
    ...((isStripped || isFilled) && { alters: isStripped ? 'is stripped' : 'is filled in' }),
  }
  // Where one side lists the key and the other keeps it unlisted, the two may convert it differently.
  const isShared = setting.exact && (sent.has ? keepsUnlisted(partner, key) : read.has && keepsUnlisted(branch, key))
  return { causes: fallback ? [cause, fallback] : [cause], isShared }
}
