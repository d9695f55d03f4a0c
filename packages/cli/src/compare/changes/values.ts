// Changes in a schema that say which values pass. Each is safe unless the receiver may now reject one.
import { changeKind, type Describe, type WasNow } from './change-kind.ts'

/** Who refuses the key, if the other side's object is strict. */
export type Strictness = { forbiddenBy: 'client' | 'server' | undefined }

export function andStrict(what: string, { forbiddenBy }: Strictness): string {
  const who = forbiddenBy === 'server' ? 'the server allows' : 'deployed clients allow'
  return forbiddenBy ? `${what}, and ${who} no other keys (additionalProperties: false)` : what
}

/** A field that is gone may still be declared, for the other direction only. */
export type GoneField = Strictness & { only: 'read' | 'write' | undefined }

export const valuesAdded: Describe<string> = changeKind({
  name: 'values-added',
  verdict: 'safe',
  isAddition: true,
  what: (added) => `Now also allows ${added}`,
})

export const valuesRemoved: Describe<string> = changeKind({
  name: 'values-removed',
  verdict: 'safe',
  what: (gone) => `No longer allows ${gone}`,
})

export const valuesReplaced: Describe<WasNow> = changeKind({
  name: 'values-replaced',
  verdict: 'safe',
  what: ([gone, added]) => `No longer allows ${gone}, and now allows ${added}`,
})

export const typeChanged: Describe<WasNow> = changeKind({
  name: 'type-changed',
  verdict: 'safe',
  what: ([was, now]) => `Was ${was}, now ${now}`,
})

export const refinementChanged: Describe<string> = changeKind({
  name: 'refinement-changed',
  verdict: 'safe',
  what: (rule) => `Still ${rule}, but the code of that rule, or a value that it uses, has changed`,
})

export const keywordChanged: Describe<[keyword: string, ...WasNow] | undefined> = changeKind({
  name: 'keyword-changed',
  verdict: 'safe',
  what(facts) {
    if (!facts) return 'The rules that reach it from the schemas around it have changed'
    const [keyword, was, now] = facts
    return was === now ? `Its ${keyword} has changed` : `Its ${keyword} was ${was}, now ${now}`
  },
})

export const fieldAdded: Describe<Strictness & { isRequired: boolean }> = changeKind({
  name: 'field-added',
  verdict: 'safe',
  isAddition: true,
  what: (facts) => andStrict(`Added as ${facts.isRequired ? 'a required' : 'an optional'} field`, facts),
})

export const ERASED_BY_PUT =
  'Deployed clients drop it from what they read, so their PUT erases it, unless the handler keeps it when it is absent'

export const fieldUnlisted: Describe<GoneField> = changeKind({
  name: 'field-unlisted',
  verdict: 'safe',
  what: (facts) => andStrict(facts.only ? `Now ${facts.only}-only` : 'No longer listed', facts),
})

export const fieldNowRequired: Describe = changeKind({
  name: 'field-now-required',
  verdict: 'safe',
  what: 'Now required',
})

export const fieldNowOptional: Describe = changeKind({
  name: 'field-now-optional',
  verdict: 'safe',
  what: 'Now optional',
})

export const unusedDefaultChanged: Describe<WasNow> = changeKind({
  name: 'unused-default-changed',
  verdict: 'safe',
  what: ([was, now]) => `Its default was ${was}, now ${now}`,
})

export const nowExtensible: Describe = changeKind({
  name: 'now-extensible',
  verdict: 'safe',
  what: 'Now extensible',
})

export const noLongerExtensible: Describe = changeKind({
  name: 'no-longer-extensible',
  verdict: 'safe',
  what: 'No longer extensible',
})
