import type { Verdict } from '../../report/report.ts'
import { keyOfChange } from './change-keys.ts'

export interface ChangeKind {
  /** It stands in reports as `kind`, so it never changes. */
  name: string
  /** A change in a schema has a worse one if the receiver may now reject a value: see `rejection.ts`. */
  verdict: Verdict
  /** Whether the receiver's code may reject what its schema lets through, so that a witness is worth looking for. */
  mayReject?: true
  /** Whether release notes list it under "Added". */
  isAddition?: true
}

/** Words that depend on who sends the value. */
export type BySender = Record<'client' | 'server', string>

/** One change of some kind. `what` and `effect` are only ever shown, so they can be reworded freely. */
export interface Judgement {
  kind: ChangeKind
  /** Equal for two judgements that say the same. */
  key: string
  what: string
  /** Who breaks and how. */
  effect?: string | BySender | undefined
}

type Words<Facts, Result> = Result | ((facts: Facts) => Result)

interface Definition<Facts> extends ChangeKind {
  what: Words<Facts, string>
  effect?: Words<Facts, string | BySender>
}

/** Puts a change of one kind into words. */
export type Describe<Facts = void> = ((facts: Facts) => Judgement) & { kind: ChangeKind }

export function changeKind<Facts = void>({ what, effect, ...kind }: Definition<Facts>): Describe<Facts> {
  const describe = (facts: Facts): Judgement => ({
    kind,
    key: keyOfChange(kind.name, facts),
    what: typeof what === 'function' ? what(facts) : what,
    effect: typeof effect === 'function' ? effect(facts) : effect,
  })
  return Object.assign(describe, { kind })
}

/** What most changes are described by. */
export type WasNow = [was: string, now: string]
