// Changes in a schema after which a value still passes, but may stand for something else.
import { listOf } from '../../text/prose.ts'
import { type BySender, changeKind, type Describe, type Judgement, type WasNow } from './change-kind.ts'
import { andStrict, type GoneField } from './values.ts'

const DROPPED: BySender = {
  client: 'Deployed clients still send it, and the server now ignores it',
  server: 'Deployed clients that read it never get it now',
}

const OTHER_DEFAULT: BySender = {
  client: 'Deployed clients that leave it out now get another value than they expect',
  server: 'When the server leaves it out, deployed clients do not fill in what it means',
}

const CONVERTED: BySender = {
  client: 'The server may now read what deployed clients send differently',
  server: 'Deployed clients may read what the server sends differently than it is meant',
}

const OTHER_MEMBER: BySender = {
  client: 'The server may get another value than deployed clients mean',
  server: 'Deployed clients may get another value than the server means',
}

type Steps = { dropped: string[]; added: string[] }

function stepsInWords({ dropped, added }: Steps): string {
  if (dropped.length && added.length) return `Its ${listOf([...new Set([...dropped, ...added])])} changed`
  if (dropped.length) return `Its ${listOf(dropped)} was removed`
  return added.length ? `Its ${listOf(added)} is new` : 'Its conversions were rearranged'
}

export const fieldRemoved: Describe<GoneField> = changeKind({
  name: 'field-removed',
  verdict: 'review',
  what: (facts) => andStrict(facts.only ? `Now ${facts.only}-only` : 'Removed', facts),
  effect: DROPPED,
})

export const unlistedKeysStripped: Describe = changeKind({
  name: 'unlisted-keys-stripped',
  verdict: 'review',
  what: 'Keys that it does not list were kept, and are now stripped',
  effect: DROPPED,
})

export const defaultChanged: Describe<WasNow> = changeKind({
  name: 'default-changed',
  verdict: 'review',
  what: ([was, now]) => `Its default was ${was}, now ${now}`,
  effect: OTHER_DEFAULT,
})

export const itemDefaultChanged: Describe<{ index: number }> = changeKind({
  name: 'item-default-changed',
  verdict: 'review',
  what: ({ index }) => `The default of its item ${index} has changed`,
  effect: OTHER_DEFAULT,
})

export const conversionChanged: Describe<Steps> = changeKind({
  name: 'conversion-changed',
  verdict: 'review',
  mayReject: true,
  what: stepsInWords,
  effect: CONVERTED,
})

export const contentKeywordChanged: Describe<[was: string | undefined, now: string | undefined]> = changeKind({
  name: 'content-keyword-changed',
  verdict: 'review',
  mayReject: true,
  what: ([was = 'no content keyword', now = 'none']) => `Was read with ${was}, now with ${now}`,
  effect: CONVERTED,
})

export const keyConversionChanged: Describe = changeKind({
  name: 'key-conversion-changed',
  verdict: 'review',
  mayReject: true,
  what: 'Its keys are converted differently',
  effect: CONVERTED,
})

export const enumRenumbered: Describe<[name: string, ...WasNow][]> = changeKind({
  name: 'enum-renumbered',
  verdict: 'review',
  what: (moved) => `In its enum, ${listOf(moved.map(([name, was, now]) => `${name} was ${was} and is now ${now}`))}`,
  effect: {
    client: 'The server takes what deployed clients send for another member',
    server: 'Deployed clients take what the server sends for another member',
  },
})

export const unionMemberMistaken: Describe<{ sent: string; read: string; isSameType: boolean }> = changeKind({
  name: 'union-member-mistaken',
  verdict: 'review',
  mayReject: true,
  what: ({ sent, read, isSameType }) =>
    `What is sent as ${sent} may now be read as ${read}${isSameType ? ', and converted differently' : ''}`,
  effect: OTHER_MEMBER,
})

/** The member is not named where the union lies further out. */
export const unionMemberStripsField: Describe<{ member: string | undefined }> = changeKind({
  name: 'union-member-strips-field',
  verdict: 'review',
  mayReject: true,
  what: ({ member }) =>
    member
      ? `Another member of its union, ${member}, now takes the value and strips this field`
      : 'Another member of a union around it now takes the value, and strips this field',
  effect: OTHER_MEMBER,
})

/** Code that is the same on both sides gives the same answer only if it gets the same value. */
export const codeInputChanged: Describe<Record<'code' | 'subject' | 'alters', string>> = changeKind({
  name: 'code-input-changed',
  verdict: 'review',
  mayReject: true,
  what: ({ code, subject, alters }) =>
    `It has ${code}, which is unchanged but gets another value: ${subject} ${alters}`,
  effect: {
    client: 'The server may now reject or misread what deployed clients send',
    server: 'It may fail in deployed clients although it passed on the server',
  },
})

export const memberNowUnknown: Describe<Judgement> = changeKind({
  name: 'member-now-unknown',
  verdict: 'review',
  what: ({ what }) => what,
  effect: {
    client: 'The server no longer knows what deployed clients send, and takes it as unknown',
    server: 'Deployed clients take it as unknown',
  },
})

export const extensibleMemberReplaced: Describe<Judgement> = changeKind({
  name: 'extensible-member-replaced',
  verdict: 'review',
  what: ({ what }) => what,
  effect:
    'If it was renamed, deployed clients read the new name as unknown, and no longer do what they did for the old one',
})

export const fallbackMemberReplaced: Describe<Judgement> = changeKind({
  name: 'fallback-member-replaced',
  verdict: 'review',
  what: ({ what }) => what,
  effect: {
    client: 'If it was renamed, the server still takes the old name, but no longer as that member',
    server: 'If it was renamed, deployed clients read the new name as their fallback, and not as that member',
  },
})

export const updateFillsField: Describe<{ fallback: string }> = changeKind({
  name: 'update-fills-field',
  verdict: 'review',
  isAddition: true,
  what: ({ fallback }) => `Added to an update, and read as ${fallback} where it is left out`,
  effect: 'Deployed clients never send it, so each of their updates resets it. Make it optional, with no default',
})

export const memberMovedToField: Describe<{ what: string; lost: string; key: string }> = changeKind({
  name: 'member-moved-to-field',
  verdict: 'review',
  what: ({ what, key }) => `${what}, while the field ${JSON.stringify(key)} is new beside it`,
  effect: 'If that field now says it, deployed clients take such a value for another member',
})

/** Many documents have a `oneOf` whose objects overlap. Real senders send them all the same. */
export const overlappingMembersChanged: Describe<Judgement> = changeKind({
  name: 'overlapping-members-changed',
  verdict: 'review',
  what: ({ what }) => what,
  effect: 'The members overlap, so that strictly no value is valid, and they cannot be compared',
})

/** Every change would be safe for a schema that contradicts itself, though its author meant it to have values. */
export const emptySchemaChanged: Describe<Judgement> = changeKind({
  name: 'empty-schema-changed',
  verdict: 'review',
  what: ({ what }) => what,
  effect: 'The schema contradicts itself and accepts nothing, so no change to it can be judged',
})
