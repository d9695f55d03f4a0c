import type { Api } from '../../read-openapi/api.ts'
import type { Linked } from '../../read-openapi/linked.ts'
import { and, not, STRING } from '../../value-sets/algebra.ts'
import type { Direction } from '../../value-sets/space.ts'
import { asRead, type Medium } from '../../value-sets/views.ts'
import type { Finding } from '../finding.ts'
import { ValueComparison } from '../schemas/compare-values.ts'
import type { Doubt } from '../schemas/difference.ts'
import type { Occurrence } from '../schemas/walk.ts'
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
  before: Side
  after: Side
}

const UNDECIDED = {
  overlap: 'The members overlap, so that strictly no value is valid, and they cannot be compared',
  nothing: 'The schema contradicts itself and accepts nothing, so no change to it can be judged',
}

const EFFECTS: Record<'client' | 'server', Record<Doubt | 'proved' | 'rejected', string>> = {
  client: {
    ...UNDECIDED,
    proved: 'Deployed clients can send a value that the server now rejects',
    rejected: 'The server may now reject what deployed clients send, but no such value could be confirmed',
    conversion: 'The server may now read what deployed clients send differently',
    default: 'Deployed clients that leave it out now get another value than they expect',
    'dropped field': 'Deployed clients still send it, and the server now ignores it',
    'other member': 'The server may get another value than deployed clients mean',
    unknown: 'The server no longer knows what deployed clients send, and takes it as unknown',
    renamed: 'The server takes what deployed clients send for another member',
    code: 'The server may now reject or misread what deployed clients send',
  },
  server: {
    ...UNDECIDED,
    proved: 'The server can now send a value that deployed clients reject',
    rejected: 'Deployed clients may reject what the server now sends, but no such value could be confirmed',
    conversion: 'Deployed clients may read what the server sends differently than it is meant',
    default: 'When the server leaves it out, deployed clients do not fill in what it means',
    'dropped field': 'Deployed clients that read it never get it now',
    'other member': 'Deployed clients may get another value than the server means',
    unknown: 'Deployed clients take it as unknown',
    renamed: 'Deployed clients take what the server sends for another member',
    code: 'It may fail in deployed clients although it passed on the server',
  },
}

/** Code may reject a value that the schemas alone would let through, so a witness is worth looking for. */
const MAY_REJECT = new Set<Doubt | undefined>(['conversion', 'code', 'other member'])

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
    const effects = EFFECTS[clientSends ? 'client' : 'server']

    return comparison.compare(sender.schema, receiver.schema, medium).map((occurrence: Occurrence): Finding => {
      const { what, rejected, doubt, component, path, identity, outcome, depth, advice } = occurrence
      const find = () => {
        const clues = this.apis.flatMap(({ code }) => [...(code?.fingerprints.clues ?? [])]).filter(isJson)
        return findWitness(occurrence, { sender, receiver, comparison, judge, clues, medium })
      }
      return {
        route,
        what,
        outcome,
        location: (component ?? `${route} ${part}`) + path,
        place: () => `${part}${occurrence.way()}`,
        advice,
        group: identity,
        verdict: rejected || doubt ? 'review' : 'safe',
        effect: doubt ? effects[doubt] : rejected && effects.rejected,
        ...((rejected || MAY_REJECT.has(doubt)) && {
          witness: { at: `${route} ${part}`, depth, find, effect: effects.proved },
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
