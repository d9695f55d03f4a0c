import type { Api } from '../../read-openapi/api.ts'
import type { Linked } from '../../read-openapi/linked.ts'
import { asOpened, type Certainty } from '../../read-openapi/opened.ts'
import { and, not, STRING } from '../../value-sets/algebra.ts'
import type { RunCode, Term } from '../../value-sets/term.ts'
import { asRead, type Medium } from '../../value-sets/views.ts'
import { MAKE_IT_EXTENSIBLE, MAYBE_REJECTED, UNCHECKED_INPUT } from '../changes/rejection.ts'
import { effectFor, type Finding } from '../finding.ts'
import { causeOf } from '../schemas/cause.ts'
import { ValueComparison } from '../schemas/compare-values.ts'
import { needsReview, type Occurrence, type SchemaLocation } from '../schemas/difference.ts'
import { afterOpening } from '../schemas/growth.ts'
import { withMovedMembers } from '../schemas/moved-members.ts'
import { DocumentJudge } from '../witnesses/document-judge.ts'
import { findWitness, type Side } from '../witnesses/witness.ts'
import { judgeWrite, type Write } from './writes.ts'

/** One body, or one set of parameters, in both versions. */
export interface Slot {
  route: string
  /** Such as `request body`. */
  part: string
  /** Whether deployed clients are the ones who send it. */
  clientSends: boolean
  medium: Medium
  /** Whether the route was extensible when they were built. */
  isExtensible: boolean
  /** Set for the body of a client's request. */
  write?: Write | undefined
  before: Side
  after: Side
}

const isJson = (clue: string | number) => typeof clue === 'string' || Number.isFinite(clue)

const runsCode = (term: Term) =>
  term.branches().some(({ effects }) => effects?.some((id) => /^(transform|pipe|codec)/.test(id)))

/** Whether the receiver's code gets the value at the place of a change. */
const isUnderCode = ({ edges }: Occurrence, root: Term) =>
  [root, ...edges().map(({ receiver }) => receiver)].some(runsCode)

/** Compares values across two versions of an API. */
export class ValueFindings {
  private readonly tools = new Map<boolean, { comparison: ValueComparison; judge: DocumentJudge }>()
  private readonly apis: Api[]
  private readonly run: RunCode
  /** Whether Routelock wrote both versions. */
  readonly exact: boolean
  readonly after: Api

  constructor(before: Api, after: Api, run: RunCode) {
    this.run = run
    this.after = after
    this.apis = [before, after]
    this.exact = before.exact && after.exact
  }

  of(slot: Slot): Finding[] {
    const { route, part, clientSends, medium } = slot
    const [sender, receiver] = clientSends ? [slot.before, slot.after] : [slot.after, slot.before]
    const { comparison, judge } = this.toolsFor(clientSends)
    const who = clientSends ? 'client' : 'server'

    const declared = comparison.compare(sender.schema, receiver.schema, medium)
    const mayGrow = !clientSends && this.apis[0]?.exact && declared.some(({ rejected }) => rejected)
    const asClientReads = (certainty: Certainty) => asOpened(receiver.schema, certainty, medium !== 'json')
    const grown = mayGrow
      ? afterOpening(declared, comparison.compare(sender.schema, asClientReads('surely'), medium, true))
      : []
    const isOpen = !clientSends && this.apis[0]?.exact && slot.isExtensible
    const reader = isOpen
      ? { schema: asClientReads('perhaps'), live: receiver.live && { ...receiver.live, isOpen } }
      : receiver
    const wouldPass = ({ way }: Occurrence) =>
      !!mayGrow &&
      !isOpen &&
      !grown.some(
        (other) =>
          (other.rejected ? other.way() === way() : way().startsWith(other.way())) &&
          (other.rejected || needsReview(other)),
      )

    const inOrder = ({ local, localReceiver }: Occurrence): [Term, Term] =>
      clientSends ? [local, localReceiver] : [localReceiver, local]
    const found = isOpen && mayGrow ? grown : declared

    const locationOf = ({ component, path }: SchemaLocation) => (component ?? `${route} ${part}`) + path
    const doubtAbout = (occurrence: Occurrence) =>
      isOpen && isUnderCode(occurrence, comparison.space.termOf(receiver.schema))
        ? UNCHECKED_INPUT
        : MAYBE_REJECTED[who]

    return (clientSends ? found : withMovedMembers(found)).map((occurrence: Occurrence): Finding => {
      const { rejected, identity, outcome, depth, use, isRequired } = occurrence
      const judgement = (slot.write && judgeWrite(occurrence, slot.write)) ?? occurrence
      const { kind, key, what } = judgement
      const find = () => {
        const clues = this.apis.flatMap(({ code }) => [...(code?.fingerprints.clues ?? [])]).filter(isJson)
        return findWitness(occurrence, { sender, receiver: reader, comparison, judge, clues, medium })
      }
      return {
        route,
        kind,
        key,
        what,
        outcome,
        isRequired,
        location: locationOf(occurrence),
        shownAt: use && locationOf(use),
        place: () => `${part}${occurrence.way()}`,
        advice: rejected && wouldPass(occurrence) ? MAKE_IT_EXTENSIBLE : undefined,
        inSchema: { occurrence, part, before: slot.before.schema, after: slot.after.schema },
        group: identity,
        cause: () => causeOf(occurrence, inOrder(occurrence), slot.after.schema, this.exact),
        verdict: rejected ? 'review' : kind.verdict,
        effect: effectFor(judgement, who) ?? (rejected && doubtAbout(occurrence)),
        ...((rejected || kind.mayReject) && {
          witness: { at: `${route} ${part}`, depth, find, sender: who },
        }),
      }
    })
  }

  /** Whether a header's schema takes any text at all. */
  takesAnyText(schema: Linked): boolean {
    const { solver, space } = this.toolsFor(true).comparison
    return (
      solver.solve(and(STRING, not(asRead(space.termOf(schema), 'text')))) === 'empty' &&
      !space
        .termOf(schema)
        .branches()
        .some(({ effects }) => effects?.some((id) => /^(pipe|codec|preprocess)/.test(id)))
    )
  }

  /** Whether a client can surely send a value under a schema. */
  isSendable(schema: Linked, value: unknown): boolean {
    return this.toolsFor(true).judge.surelyAccepts(schema, value)
  }

  private toolsFor(clientSends: boolean): { comparison: ValueComparison; judge: DocumentJudge } {
    const { exact, run } = this
    // `readOnly` marks what only the server sends, which it does in a webhook's request too.
    const direction = clientSends ? 'request' : 'response'
    const tools = this.tools.get(clientSends) ?? {
      comparison: new ValueComparison(direction, clientSends, this.apis, run),
      judge: new DocumentJudge(direction, exact, run),
    }
    this.tools.set(clientSends, tools)
    return tools
  }
}
