import type { Json } from '@routelock/openapi/internal-json-schema'
import type { Solver } from '../../value-sets/solver.ts'
import type { Term, Terms } from '../../value-sets/term.ts'
import type { Judgement } from '../changes/change-kind.ts'

/** One difference between what a sender may send and what a receiver makes of it. */
export interface Difference extends Judgement {
  /** The values that the receiver may reject because of this difference, if there are any. */
  rejected?: Term
  /** The same change, for a receiver that allows other keys after all. Set if this one's object forbids the field. */
  ifAllowed?: Judgement
  field?: FieldPlace
  /** Set if the field is new or has another presence: whether it is required now. */
  isRequired?: boolean | undefined
  /** Set if the field is sent and the receiver strips it. */
  isStripped?: boolean
  /** Set if the sender lacks the field: what the receiver fills in for it, in words. */
  filledWith?: string | undefined
  /** How the value that the receiver's code gets differs from the sender's own, if it does. */
  alters?: string
}

/** Whether a value may be misread or ignored because of it, even one that passes. */
export const needsReview = ({ kind }: Judgement): boolean => kind.verdict === 'review'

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
  /** Set if the receiver's container is not the sender's in another version, but a member of a union that takes its values. */
  fallbackMember?: 'besideCounterpart' | 'withoutCounterpart'
  /** The containers that hold a value of `member` here. */
  holding(member: Term): Term
  keyIn(container: Json): string | number
}

/** The settings and tools that all steps of one comparison share. */
export interface ComparisonOptions {
  solver: Solver
  space: Terms
  senderIsOld: boolean
  /** Whether both sides are Routelock's, whose ways of stripping keys and trying members are known. */
  exact: boolean
  /** Whether just one side is Routelock's. A keyword that only one side can write is then no change. */
  isMixed: boolean
  isText: boolean
}

export const inOrder = <T>({ senderIsOld }: ComparisonOptions, sender: T, receiver: T): [before: T, after: T] =>
  senderIsOld ? [sender, receiver] : [receiver, sender]

export const areEqual = (a: Term, b: Term): boolean => !!a.origin.hash && a.origin.hash === b.origin.hash

/** One step of a path, as a report shows it. */
export function stepTo(step: Pick<FieldPlace, 'key'> | string): string {
  if (typeof step === 'string') return step
  return /^[\w$-]+$/.test(step.key) ? `.${step.key}` : `[${JSON.stringify(step.key)}]`
}

export interface SchemaLocation {
  /** The component in which it lies, if any, and the way from there or from the root. */
  component: string | undefined
  path: string
  /** The same for every occurrence of one change. Absent if the change is known by its location. */
  identity: string | undefined
}

/** A difference, as it is reached from one body or set of parameters. */
export interface Occurrence extends SchemaLocation, Difference {
  /** Tells this change from a later one at the same place. */
  outcome: string
  /** Set if a component is unchanged but is used in another way: where that use is. Ids go on hashing the component. */
  use?: SchemaLocation | undefined
  /** The schemas at the place of the change. */
  local: Term
  localReceiver: Term
  /** The edges from the root to the difference. */
  edges(): Edge[]
  /** Those edges as a path, such as `.items[].id`, without any component's name. */
  way(): string
  depth: number
}
