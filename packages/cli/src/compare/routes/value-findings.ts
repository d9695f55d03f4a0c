import type { Api } from '../../read-openapi/api.ts'
import type { Linked } from '../../read-openapi/linked.ts'
import { asOpened, type Certainty } from '../../read-openapi/opened.ts'
import { and, not, STRING } from '../../value-sets/algebra.ts'
import type { Direction } from '../../value-sets/space.ts'
import type { Term } from '../../value-sets/term.ts'
import { asRead, type Medium } from '../../value-sets/views.ts'
import { MAKE_IT_EXTENSIBLE, MAYBE_REJECTED } from '../changes/rejection.ts'
import { effectFor, type Finding } from '../finding.ts'
import { causeOf } from '../schemas/cause.ts'
import { ValueComparison } from '../schemas/compare-values.ts'
import { needsReview, type Occurrence } from '../schemas/difference.ts'
import { afterOpening } from '../schemas/growth.ts'
import { withMovedMembers } from '../schemas/moved-members.ts'
import { DocumentJudge, type RunCode } from '../witnesses/document-judge.ts'
import { findWitness, type Side } from '../witnesses/witness.ts'

/** One body, or one set of parameters, in both versions. */
export interface Slot {
  route: string
  /** Such as `request body`. */
  part: string
  direction: Direction
  /** Whether deployed clients are the ones who send it. */
  clientSends: boolean
  medium: Medium
  /** Whether the route was extensible when they were built. */
  isExtensible: boolean
  before: Side
  after: Side
}

const isJson = (clue: string | number) => typeof clue === 'string' || Number.isFinite(clue)

/** Compares values across two versions of an API. */
export class ValueFindings {
  private readonly tools = new Map<string, { comparison: ValueComparison; judge: DocumentJudge }>()
  private readonly apis: Api[]
  private readonly run: RunCode
  /** Whether Routelock wrote both versions. */
  readonly exact: boolean

  constructor(before: Api, after: Api, run: RunCode) {
    this.run = run
    this.apis = [before, after]
    this.exact = before.exact && after.exact
  }

  of(slot: Slot): Finding[] {
    const { route, part, direction, clientSends, medium } = slot
    const [sender, receiver] = clientSends ? [slot.before, slot.after] : [slot.after, slot.before]
    const { comparison, judge } = this.toolsFor(direction, clientSends)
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

    return (clientSends ? found : withMovedMembers(found)).map((occurrence: Occurrence): Finding => {
      const { kind, key, what, rejected, component, path, identity, outcome, depth } = occurrence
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
        location: (component ?? `${route} ${part}`) + path,
        place: () => `${part}${occurrence.way()}`,
        advice: rejected && wouldPass(occurrence) ? MAKE_IT_EXTENSIBLE : undefined,
        group: identity,
        cause: () => causeOf(occurrence, inOrder(occurrence), slot.after.schema, this.exact),
        verdict: rejected ? 'review' : kind.verdict,
        effect: effectFor(occurrence, who) ?? (rejected && MAYBE_REJECTED[who]),
        ...((rejected || kind.mayReject) && {
          witness: { at: `${route} ${part}`, depth, find, sender: who },
        }),
      }
    })
  }

  /** Whether a header's schema takes any text at all. */
  takesAnyText(schema: Linked): boolean {
    const { solver, space } = this.toolsFor('request', true).comparison
    return (
      solver.solve(and(STRING, not(asRead(space.termOf(schema), 'text')))) === 'empty' &&
      !space
        .termOf(schema)
        .branches()
        .some(({ effects }) => effects?.some((id) => /^(pipe|codec|preprocess)/.test(id)))
    )
  }

  private toolsFor(direction: Direction, clientSends: boolean): { comparison: ValueComparison; judge: DocumentJudge } {
    const { exact, run } = this
    const tools = this.tools.get(direction + clientSends) ?? {
      comparison: new ValueComparison(direction, clientSends, this.apis),
      judge: new DocumentJudge(direction, exact, run),
    }
    this.tools.set(direction + clientSends, tools)
    return tools
  }
}
